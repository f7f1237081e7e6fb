// The fragment shader of every built-in material. It writes premultiplied sRGB.

in vec3 vPosition;
out vec4 oColor;

#include "maps.glsl"
#include "display.glsl"

#if defined(PBR)
#include "normals.glsl"
#include "pbr.glsl"
#elif defined(BLINN_PHONG)
#include "normals.glsl"
#include "phong.glsl"
#elif defined(GOURAUD)
in vec3 vDiffuse;
in vec3 vSpecular;
#endif

#ifdef PEEL
uniform sampler2D uPeeledDepth;
uniform sampler2D uOpaqueDepth;
#endif

// Returns the light that leaves the surface. Glass lowers the coverage.
vec3 shade(vec3 base, inout float coverage) {
#if defined(PBR)
    return physical(base, coverage) + emission();
#elif defined(BLINN_PHONG)
    vec3 diffuse;
    vec3 specular;
    blinnPhong(vPosition, shadingNormal(), diffuse, specular);
    return base * diffuse * occlusion() + specularColor().rgb * specular + emission();
#elif defined(GOURAUD)
    return base * vDiffuse * occlusion() + specularColor().rgb * vSpecular + emission();
#else
    return base;
#endif
}

void main() {
    vec4 base = baseColor();
#ifdef BLEND
    float coverage = base.a;
#else
    float coverage = 1.0;
#endif
    vec3 light = shade(base.rgb, coverage);
#ifdef UNLIT
    oColor = vec4(encodeSrgb(light + emission()), 1.0) * coverage;
#else
    oColor = vec4(encodeSrgb(toneMap(light)), 1.0) * coverage;
#endif

#ifdef MASK
    if (base.a < uAlphaCutoff) discard;
#endif
#ifdef PEEL
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    float depth = gl_FragCoord.z;
    if (depth <= texelFetch(uPeeledDepth, pixel, 0).r || depth > texelFetch(uOpaqueDepth, pixel, 0).r) discard;
#endif
}
