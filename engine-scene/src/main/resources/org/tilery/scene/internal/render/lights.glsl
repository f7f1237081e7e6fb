// The scene's lights in view space: first the directional ones, then point and spot lights.

const float PI = 3.14159265;

vec3 towardsCamera(vec3 position) {
#ifdef ORTHOGRAPHIC
    return vec3(0.0, 0.0, 1.0);
#else
    return -normalize(position);
#endif
}

#if LIGHTS > 0
// The direction towards a directional light, or the place of another.
uniform vec3 uLightPlace[LIGHTS];
// The intensity over pi, and the inverse square of the range.
uniform vec4 uLightColor[LIGHTS];
// A spot's axis, scaled and offset so that its product with a direction runs from 0 to 1 across the cone's edge.
uniform vec4 uLightCone[LIGHTS];

#if CASCADES > 0
#include "shadows.glsl"
#endif

// Returns the light that arrives at a point, over pi, and the direction that it comes from.
vec3 incomingLight(int light, vec3 position, vec3 normal, out vec3 direction) {
    vec3 color = uLightColor[light].rgb;
    if (light < DIRECTIONAL_LIGHTS) {
        direction = uLightPlace[light];
#if CASCADES > 0
        if (light == 0) color *= sunlight(position, normal);
#endif
        return color;
    }
    vec3 offset = uLightPlace[light] - position;
    float squared = max(dot(offset, offset), 1e-12);
    direction = offset * inversesqrt(squared);
    float reach = squared * uLightColor[light].w;
    float cone = clamp(dot(uLightCone[light].xyz, direction) + uLightCone[light].w, 0.0, 1.0);
    return color * (cone * cone * max(1.0 - reach * reach, 0.0) / squared);
}
#endif
