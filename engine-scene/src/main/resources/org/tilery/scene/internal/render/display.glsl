// From linear light to what a display takes.

uniform float uExposure;

float brightest(vec3 color) {
    return max(color.r, max(color.g, color.b));
}

#if defined(TONE_NEUTRAL)
// The shoulder of the Khronos PBR Neutral curve: colours stay true up to a knee, then roll off and fade to white.
vec3 toneCurve(vec3 color) {
    const float KNEE = 0.76;
    const float HEADROOM = 1.0 - KNEE;
float peak = max(brightest(color), KNEE);
    float compressed = 1.0 - HEADROOM * HEADROOM / (peak + HEADROOM - KNEE);
    float saturation = 1.0 / (1.0 + 0.15 * (peak - compressed));
    return color * (saturation * compressed / peak) + compressed * (1.0 - saturation);
}
#elif defined(TONE_FILMIC)
// Narkowicz's rational fit to the ACES curve.
vec3 toneCurve(vec3 color) {
    vec3 x = 0.6 * color;
    return x * (2.51 * x + 0.03) / (x * (2.43 * x + 0.59) + 0.14);
}
#elif defined(TONE_REINHARD)
vec3 toneCurve(vec3 color) {
    return color / (1.0 + color);
}
#else
vec3 toneCurve(vec3 color) {
    return color;
}
#endif

vec3 toneMap(vec3 light) {
    return toneCurve(light * uExposure);
}

// A polynomial in the fourth root follows sRGB's power of 1/2.4 to a quarter of an 8-bit step, at a fraction of its cost.
vec3 encodeSrgb(vec3 light) {
    vec3 x = clamp(light, 0.0, 1.0);
    vec3 root = sqrt(sqrt(x));
    vec3 curve = ((-0.133071 * root + 0.943993) * root + 0.261734) * root - 0.072973;
    return mix(curve, 12.92 * x, lessThan(x, vec3(0.0031308)));
}
