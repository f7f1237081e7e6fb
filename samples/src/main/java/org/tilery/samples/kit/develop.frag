#version 330 core
// Shows a texture of linear light.
#include "display.glsl"
uniform sampler2D uLight;
in vec2 vUv;
out vec4 color;

void main() {
    color = vec4(display(texture(uLight, vUv).rgb), 1.0);
}
