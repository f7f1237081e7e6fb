#version 330 core
// A tube that is several times brighter than the screen can show, and dimmer at the back.
#include "surface.glsl"
out vec4 color;

void main() {
    float brightness = 2.0 + 7.0 * smoothstep(-0.5, 0.5, vPosition.z);
    color = vec4(brightness * (hue(0.8 - 0.11 * vPosition.x) + 0.02), 1.0);
}
