// The environment as the background.

#include "display.glsl"
#include "environment.glsl"

// From clip space to view space.
uniform mat4 uUnproject;

in vec2 vUv;
out vec4 oColor;

void main() {
#ifdef ORTHOGRAPHIC
    vec3 direction = vec3(0.0, 0.0, -1.0);
#else
    vec3 direction = normalize((uUnproject * vec4(vUv * 2.0 - 1.0, -1.0, 1.0)).xyz);
#endif
    oColor = vec4(encodeSrgb(toneMap(radiance(direction, 0.0))), 1.0);
}
