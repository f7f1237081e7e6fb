#version 400 core
#include "display.glsl"
#include "terrain.glsl"
uniform vec3 uEye;
uniform float uInk;
in vec3 ePosition;
out vec4 color;

void main() {
    // The slope comes from the height function, so it keeps detail that the triangles lack.
    const float STEP = 0.04;
    float height = heightAt(ePosition.xz, 7);
    vec3 normal = normalize(vec3(height - heightAt(ePosition.xz + vec2(STEP, 0.0), 7), STEP,
                                 height - heightAt(ePosition.xz + vec2(0.0, STEP), 7)));

    vec3 albedo = mix(vec3(0.17, 0.13, 0.11), vec3(0.07, 0.15, 0.03), smoothstep(0.6, 0.8, normal.y - 0.04 * height));
    albedo = mix(vec3(0.45, 0.36, 0.2), albedo, smoothstep(0.05, 0.25, height));
    albedo = mix(albedo, vec3(0.9), smoothstep(7.0, 7.6, height + 3.5 * normal.y));
    float sun = max(dot(normal, vec3(-0.8, 0.5, 0.33)), 0.0);
    vec3 light = albedo * (vec3(1.6, 1.2, 0.8) * sun + vec3(0.14, 0.2, 0.34) * normal.y);
    if (height < 0.0) {
        light = mix(vec3(0.01, 0.07, 0.15), vec3(0.05, 0.24, 0.26), exp(2.5 * height));
    }
    vec3 shown = mix(display(light), vec3(0.0), uInk);
    color = vec4(mix(shown, HAZE, smoothstep(15.0, 85.0, distance(ePosition, uEye))), 1.0);
}
