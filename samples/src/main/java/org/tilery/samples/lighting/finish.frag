#version 330 core
#include "display.glsl"
uniform sampler2D uScene;
uniform sampler2D uBloom;
in vec2 vUv;
out vec4 color;

void main() {
    vec3 scene = texture(uScene, vUv).rgb;
    vec3 light = scene + 0.11 * texture(uBloom, vUv).rgb;
    light += 0.12 * max(dot(light, vec3(1.0)) - 2.0, 0.0); // The brightest light burns out to white, as on film.
    float vignette = 1.0 - 1.6 * dot(vUv - 0.5, vUv - 0.5);
    color = vec4(vUv.x < 1.0 / 3.0 ? pow(scene, vec3(1.0 / 2.2)) : display(light * vignette), 1.0);
}
