#version 330 core
#include "terrain.glsl"
in vec2 vUv;
out vec4 color;

void main() {
    color = vec4(mix(HAZE, vec3(0.45, 0.62, 0.85), smoothstep(0.72, 1.1, vUv.y)), 1.0);
}
