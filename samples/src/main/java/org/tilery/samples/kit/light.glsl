// Simple lighting, in linear light.
#include "display.glsl"
uniform vec3 uEye;
uniform vec3 uToSun = vec3(-0.54, 0.72, 0.44);

// Blinn-Phong: the share of a light's colour that reaches the eye.
vec3 reflected(vec3 albedo, vec3 position, vec3 normal, vec3 toLight) {
    vec3 halfway = normalize(toLight + normalize(uEye - position));
    float highlight = 0.5 * pow(max(dot(normal, halfway), 0.0), 70.0);
    return (albedo + highlight) * max(dot(normal, toLight), 0.0);
}

// A cool sky and a warm sun, of which a share from 0 to 1 reaches the point.
vec3 sunlit(vec3 albedo, vec3 position, vec3 normal, float share) {
    vec3 sky = mix(vec3(0.07, 0.06, 0.06), vec3(0.13, 0.18, 0.28), 0.5 + 0.5 * normal.y);
    return albedo * sky + share * vec3(1.15, 1.0, 0.8) * reflected(albedo, position, normal, uToSun);
}
