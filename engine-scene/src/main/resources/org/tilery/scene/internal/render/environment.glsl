// The light that comes from all around, by direction in view space. Each kind of environment gives:
//
//   irradiance(normal)             what a white, matt surface would send back
//   radiance(direction, roughness) what a reflection shows, blurred for a roughness

#if defined(STUDIO)
// Three soft boxes between a bright ceiling and a dark floor. They move with the camera, and need no texture.
const int SOFT_BOXES = 3;
const vec3 BOX_DIRECTION[SOFT_BOXES] = vec3[](
    vec3(-0.5104, 0.5604, 0.6523),
    vec3(0.8165, 0.1021, 0.5683),
    vec3(0.3424, 0.5870, -0.7336));
const vec3 BOX_COLOR[SOFT_BOXES] = vec3[](
    vec3(0.72, 0.69, 0.65),
    vec3(0.12, 0.135, 0.16),
    vec3(0.34, 0.34, 0.36));
const float FLOOR = 0.14;
const float CEILING = 0.56;

uniform float uEnvironmentIntensity;

vec3 irradiance(vec3 normal) {
    vec3 sum = vec3(mix(FLOOR, CEILING, 0.5 + 0.5 * normal.y));
    for (int i = 0; i < SOFT_BOXES; i++) {
        sum += BOX_COLOR[i] * max(dot(normal, BOX_DIRECTION[i]), 0.0);
    }
    return sum * uEnvironmentIntensity;
}

vec3 radiance(vec3 direction, float roughness) {
    float alpha = roughness * roughness;
    float height = clamp(direction.y / (0.06 + alpha), -1.0, 1.0);
    vec3 sum = vec3(mix(FLOOR, CEILING, 0.5 + 0.3 * height + 0.2 * direction.y));
    // A box is a lobe that roughness widens and dims, so that its energy stays the same.
    float sharpness = 0.9 + 1.0 / (0.06 + 3.0 * alpha * alpha);
    for (int i = 0; i < SOFT_BOXES; i++) {
        float falloff = 1.0 / (1.0 + sharpness * (1.0 - dot(direction, BOX_DIRECTION[i])));
        sum += BOX_COLOR[i] * (sharpness * falloff * falloff * falloff);
    }
    return sum * uEnvironmentIntensity;
}

#elif defined(GRADIENT)
uniform vec3 uUp;
// The sky, the horizon and the ground.
uniform vec3 uGradient[3];

vec3 gradient(vec2 skyAndGround) {
    return uGradient[1] + (uGradient[0] - uGradient[1]) * skyAndGround.x + (uGradient[2] - uGradient[1]) * skyAndGround.y;
}

// How much of the sky's and the ground's colours a surface sees, by the height of its normal.
vec2 diffuseShares(float height) {
    vec2 open = 0.5 + vec2(0.5, -0.5) * height;
    return open * mix(open, vec2(1.0), 0.6) * vec2(0.85, 1.0);
}

vec3 irradiance(vec3 normal) {
    return gradient(diffuseShares(dot(normal, uUp)));
}

vec3 radiance(vec3 direction, float roughness) {
    float height = dot(direction, uUp);
    vec2 far = 1.0 - clamp(vec2(1.0, -1.0 / (0.15 + roughness)) * height, 0.0, 1.0);
    return gradient(mix(1.0 - far * far * far, diffuseShares(height), roughness));
}

#elif defined(PANORAMA)
uniform mat3 uViewToPanorama;
// The coefficients of irradiance as a polynomial of second degree in the normal.
uniform vec3 uIrradiance[9];
// Each level is blurred for a greater roughness.
uniform samplerCube uPanorama;
uniform float uPanoramaLevels;
uniform float uEnvironmentIntensity;

vec3 irradiance(vec3 normal) {
    vec3 n = uViewToPanorama * normal;
    vec3 sum = uIrradiance[0] + uIrradiance[1] * n.x + uIrradiance[2] * n.y + uIrradiance[3] * n.z
        + uIrradiance[4] * (n.x * n.y) + uIrradiance[5] * (n.y * n.z) + uIrradiance[6] * (n.z * n.x)
        + uIrradiance[7] * (3.0 * n.z * n.z - 1.0) + uIrradiance[8] * (n.x * n.x - n.y * n.y);
    return max(sum, 0.0) * uEnvironmentIntensity;
}

vec3 radiance(vec3 direction, float roughness) {
    float level = (uPanoramaLevels - 1.0) * sqrt(roughness);
    return textureLod(uPanorama, uViewToPanorama * direction, level).rgb * uEnvironmentIntensity;
}

#else
vec3 irradiance(vec3 normal) {
    return vec3(0.0);
}

vec3 radiance(vec3 direction, float roughness) {
    return vec3(0.0);
}
#endif
