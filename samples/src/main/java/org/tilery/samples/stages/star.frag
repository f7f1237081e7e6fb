#version 330 core
in vec2 gCorner;
flat in vec3 gLight;
out vec4 color;

void main() {
    float glow = max(1.0 - dot(gCorner, gCorner), 0.0);
    color = vec4(gLight * glow * glow * glow, 0.0);
}
