#version 330 core
#include "light.glsl"
in vec3 vPosition;
in vec3 vNormal;
in vec3 vTint;
out vec4 color;

void main() {
    color = vec4(display(sunlit(vTint, vPosition, normalize(vNormal), 1.0)), 1.0);
}
