// The colour of the sea, or of a shell of land with holes in it.
#include "display.glsl"
#include "noise.glsl"
uniform bool uLand;
uniform float uTurn;
in vec3 vNormal;

vec4 planet() {
    vec3 normal = normalize(vNormal);
    vec2 place = vec2(asin(normal.x) + uTurn, atan(normal.y, normal.z));
    float height = fractalNoise(2.6 * place + 11.0, 5) - 0.47;
    if (uLand && height < 0.0) {
        discard;
    }
    vec3 land = mix(vec3(0.75, 0.55, 0.2), vec3(0.1, 0.36, 0.07), smoothstep(0.0, 0.12, height));
    vec3 sea = mix(vec3(0.005, 0.05, 0.25), vec3(0.01, 0.17, 0.42), smoothstep(-0.12, 0.0, height));
    float sun = 0.04 + max(dot(normal, vec3(-0.5, 0.5, 0.7)), 0.0);
    vec3 air = vec3(0.1, 0.3, 0.8) * pow(1.0 - abs(normal.z), 4.0);
    return vec4(display(((uLand ? land : sea) + air) * sun), 1.0);
}
