#version 330 core
// Each instance is a light on a turning spiral.
#include "display.glsl"
uniform mat4 uViewProjection;
uniform float uSeconds;
in vec3 aPosition;
flat out vec4 vLight; // its place and its reach
flat out vec3 vColor;

void main() {
    float index = float(gl_InstanceID);
    float radius = 0.95 * sqrt(index + 0.5);
    float angle = 2.39996 * index + uSeconds / radius;
    vLight = vec4(radius * cos(angle), 0.85 + 0.4 * sin(index), radius * sin(angle), 1.9);
    vColor = 2.2 * hue(0.137 * index);
    // The flat faces of the ball must stay outside the true sphere.
    gl_Position = uViewProjection * vec4(vLight.xyz + 1.05 * vLight.w * aPosition, 1.0);
}
