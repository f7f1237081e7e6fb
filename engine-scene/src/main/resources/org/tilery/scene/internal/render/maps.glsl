// A material's factors and textures.
//
// For each slot, SLOT_TEXEL is defined as the lookup of its texture, or as white if it has none. So the compiler folds
// away whatever a material does not use.

#ifdef UV0
in vec2 vUv0;
#endif
#ifdef UV1
in vec2 vUv1;
#endif
#ifdef COLORS
in vec4 vColor;
#endif

MAP_UNIFORMS

uniform vec4 uBaseColor;
uniform vec3 uSpecular;
uniform vec3 uEmissive;
uniform float uAlphaCutoff;
uniform float uOcclusionStrength;

vec4 baseColor() {
    vec4 color = uBaseColor * BASE_COLOR_TEXEL;
    color.a *= OPACITY_TEXEL.a;
#ifdef COLORS
    color *= vColor;
#endif
    return color;
}

// The colour of highlights, and a factor on the glossiness.
vec4 specularColor() {
#ifdef HIGHLIGHTS
    return vec4(uSpecular, 1.0) * SPECULAR_TEXEL;
#else
    return vec4(0.0, 0.0, 0.0, SPECULAR_TEXEL.a);
#endif
}

vec3 emission() {
#ifdef EMISSIVE
    return uEmissive * EMISSIVE_TEXEL.rgb;
#else
    return vec3(0.0);
#endif
}

// Turns the red of the occlusion map into the share of the environment's light that arrives.
float occlusion(float texel) {
#if defined(OCCLUSION_MAP) || defined(PACKED_OCCLUSION)
    return 1.0 + uOcclusionStrength * (texel - 1.0);
#else
    return 1.0;
#endif
}

float occlusion() {
    return occlusion(OCCLUSION_TEXEL.r);
}
