// The glTF material: a GGX reflection over a Lambertian base, under optional layers of sheen and clear coat.

#include "lights.glsl"
#include "environment.glsl"

uniform float uMetallic;
uniform float uRoughness;
uniform float uTransmission;
// The coat's strength, its roughness, and the scale of its normal map.
uniform vec3 uClearcoat;
// The sheen's colour and roughness.
uniform vec4 uSheen;

const float DIELECTRIC = 0.04;

struct Surface {
    vec3 diffuse;
    // The reflectance head-on.
    vec3 f0;
    float roughness;
    float occlusion;
    // The share of the diffuse light that passes through instead.
    float transmission;
};

Surface readSurface(vec3 base) {
#ifdef SPECULAR_GLOSSINESS
    vec4 gloss = specularColor();
    return Surface(base * (1.0 - brightest(gloss.rgb)), gloss.rgb, 1.0 - (1.0 - uRoughness) * gloss.a, occlusion(), 0.0);
#else
    vec3 texel = METALLIC_ROUGHNESS_TEXEL.rgb;
    float metallic = uMetallic * texel.b;
#ifdef PACKED_OCCLUSION
    float open = occlusion(texel.r);
#else
    float open = occlusion();
#endif
    return Surface(base * (1.0 - metallic), mix(vec3(DIELECTRIC), base, metallic), uRoughness * texel.g, open,
        uTransmission * TRANSMISSION_TEXEL.r);
#endif
}

float fifthPower(float x) {
    float square = x * x;
    return square * square * x;
}

// The share of the environment that a rough surface reflects, by Karis's fit to the split-sum table. The last factor
// gives back the light that bounces more than once.
vec3 reflectedShare(vec3 f0, float roughness, float facing) {
    vec4 fit = roughness * vec4(-1.0, -0.0275, -0.572, 0.022) + vec4(1.0, 0.0425, 1.04, -0.04);
    float edge = 1.04 * (min(fit.x * fit.x, exp2(-9.28 * facing)) * fit.x + fit.y);
    return (f0 * (fit.z - edge) + fit.w + edge) * (1.0 + f0 * (1.0 / (fit.z + fit.w) - 1.0));
}

// GGX with height-correlated Smith shadowing, without Fresnel, times pi and the light's cosine.
float microfacets(vec3 normal, vec3 view, vec3 light, vec3 halfway, float roughness) {
    float alpha = max(roughness * roughness, 0.003);
    float alpha2 = alpha * alpha;
    float toLight = max(dot(normal, light), 0.0);
    float toView = max(dot(normal, view), 1e-4);
    float toHalf = dot(normal, halfway);
    float spread = 1.0 + min(toHalf * toHalf, 1.0) * (alpha2 - 1.0);
    float shadowing = toLight * sqrt(mix(toView * toView, 1.0, alpha2)) + toView * sqrt(mix(toLight * toLight, 1.0, alpha2));
    return 0.5 * alpha2 * toLight / (spread * spread * shadowing);
}

#ifdef SHEEN
// The Charlie distribution with Neubelt's visibility, times pi and the light's cosine.
float fibres(vec3 normal, vec3 view, vec3 light, vec3 halfway, float roughness) {
    float exponent = 1.0 / max(roughness * roughness, 0.01);
    float toLight = max(dot(normal, light), 0.0);
    float toView = max(dot(normal, view), 1e-4);
    float toHalf = dot(normal, halfway);
    float distribution = (1.0 + 0.5 * exponent) * pow(max(1.0 - toHalf * toHalf, 1e-4), 0.5 * exponent);
    return distribution * toLight / (4.0 * (toLight + toView - toLight * toView));
}

// Roughly the share of even light that the fibres reflect: most at the rim, and more widely when rough.
float sheenShare(float roughness, float facing) {
    return mix(0.18 * roughness * roughness, 0.75, pow(max(1.0 - facing, 1e-4), mix(5.0, 1.8, roughness)));
}
#endif

vec3 physical(vec3 base, inout float coverage) {
    Surface surface = readSurface(base);
    vec3 normal = shadingNormal();
    vec3 view = towardsCamera(vPosition);
    float facing = abs(dot(normal, view));

    vec3 ambient = irradiance(normal) * surface.occlusion;
    vec3 share = reflectedShare(surface.f0, surface.roughness, facing);
    vec3 diffuse = ambient * (1.0 - share.g);
    vec3 specular = radiance(reflect(-view, normal), surface.roughness) * share * surface.occlusion;
#ifdef SHEEN
    vec3 sheenColor = uSheen.rgb * SHEEN_TEXEL.rgb;
    float sheenRoughness = uSheen.a * SHEEN_ROUGHNESS_TEXEL.a;
    float sheenAlbedo = sheenShare(sheenRoughness, facing);
    vec3 sheen = ambient * sheenAlbedo;
#endif
#ifdef CLEARCOAT
    float coatRoughness = uClearcoat.y * CLEARCOAT_ROUGHNESS_TEXEL.g;
#ifdef CLEARCOAT_NORMAL_MAP
    vec3 coatNormal = mappedNormal(CLEARCOAT_NORMAL_TEXEL.rgb, uClearcoat.z);
#else
    vec3 coatNormal = smoothNormal();
#endif
    vec3 coat = radiance(reflect(-view, coatNormal), coatRoughness) * surface.occlusion;
#endif

#if LIGHTS > 0
    for (int i = 0; i < LIGHTS; i++) {
        vec3 direction;
        vec3 light = incomingLight(i, vPosition, smoothNormal(), direction);
        vec3 halfway = normalize(view + direction);
        vec3 fresnel = mix(surface.f0, vec3(1.0), fifthPower(1.0 - dot(view, halfway)));
        diffuse += light * (max(dot(normal, direction), 0.0) * (1.0 - fresnel.g));
        specular += light * fresnel * microfacets(normal, view, direction, halfway, surface.roughness);
#ifdef SHEEN
        sheen += light * fibres(normal, view, direction, halfway, sheenRoughness);
#endif
#ifdef CLEARCOAT
        coat += light * microfacets(coatNormal, view, direction, halfway, coatRoughness);
#endif
    }
#endif

    diffuse *= surface.diffuse;
#ifdef TRANSMISSION
    // Blending cannot tint what lies behind, so coloured glass lets less through and shows some of its own colour.
    float clear = 0.9 * surface.transmission * dot(surface.diffuse, vec3(1.0 / 3.0));
    diffuse *= 1.0 - max(clear, 0.6 * surface.transmission);
#endif
    vec3 color = diffuse + specular;
#ifdef SHEEN
    color = color * (1.0 - brightest(sheenColor) * sheenAlbedo) + sheenColor * sheen;
#endif
#ifdef CLEARCOAT
    float coatFresnel = mix(DIELECTRIC, 1.0, fifthPower(1.0 - abs(dot(coatNormal, view))));
    color = mix(color, coat, uClearcoat.x * CLEARCOAT_TEXEL.r * coatFresnel);
#endif
#ifdef TRANSMISSION
    // Reflections stay at full strength on glass.
    float solid = min(1.0 - clear + brightest(specular), 1.0);
    color /= solid;
    coverage *= solid;
#endif
    return color;
}
