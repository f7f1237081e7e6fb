// The land and its air.
#include "noise.glsl"
const vec3 HAZE = vec3(0.93, 0.82, 0.74);

// The height of the rock. The lakes lie at 0.
float heightAt(vec2 place, int octaves) {
    float noise = fractalNoise(0.075 * place + vec2(3.1, 8.4), octaves);
    float valley = 1.0 - 0.55 * exp(-0.008 * place.x * place.x) * smoothstep(-25.0, 10.0, place.y);
    return 19.0 * noise * noise * valley - 2.6;
}
