#version 330 core
#include "display.glsl"
uniform mat4 uViewProjection;
uniform float uSeconds;
in vec3 aPosition;
in vec3 aNormal;
in vec2 aPolar; // one for each instance: the radius and the angle
out vec3 vPosition;
out vec3 vNormal;
out vec3 vTint;

void main() {
    float radius = aPolar.x;
    float angle = aPolar.y;
    float wave = 0.5 + 0.5 * sin(1.5 * radius + 3.0 * angle - 1.5 * uSeconds) * smoothstep(0.0, 2.0, radius);
    float height = 0.15 + 1.3 * wave * (1.0 - radius / 11.0) + 1.6 * exp(-0.3 * radius * radius);
    float up = aPosition.y + 0.5;

    mat3 turn = mat3(cos(angle), 0.0, sin(angle), 0.0, 1.0, 0.0, -sin(angle), 0.0, cos(angle));
    vPosition = turn * vec3(aPosition.x + radius, up * height, aPosition.z);
    vNormal = turn * aNormal;
    vTint = hue(0.52 + 0.25 * height) * (0.1 + 0.9 * up) * (0.25 + wave);
    gl_Position = uViewProjection * vec4(vPosition, 1.0);
}
