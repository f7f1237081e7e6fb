#version 330 core
in vec2 vUv;
out vec4 color;
uniform sampler2D uMap;

void main() {
    color = texture(uMap, vUv * 3.0);
}
