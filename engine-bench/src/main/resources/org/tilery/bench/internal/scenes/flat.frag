#version 330 core
uniform vec3 uColor;
out vec4 color;

void main() {
    color = vec4(uColor, 0.5);
}
