#version 330 core
in vec2 vUv;
in vec4 vTint;
uniform sampler2D uMap;
out vec4 color;

void main() {
    color = vTint * texture(uMap, vUv);
}
