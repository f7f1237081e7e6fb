// Cascaded shadow maps for the first directional light.

uniform sampler2DArrayShadow uShadowMap;
// From view space to the light's: x and y across its rays, and z as the map's depth.
uniform mat4 uViewToLight;
// For each cascade: the offset and scale from the light's x and y to the map, and the view depth at which it ends.
uniform vec4 uCascade[CASCADES];
// The side of a texel, as a share of the map.
uniform float uShadowTexel;

// Returns the share of the light that no caster holds back.
float sunlight(vec3 position, vec3 normal) {
    vec4 cascade = uCascade[0];
    float layer = 0.0;
    for (int i = 1; i < CASCADES; i++) {
        if (-position.z > uCascade[i - 1].w) {
            cascade = uCascade[i];
            layer = float(i);
        }
    }
    // Step off the surface by more than the filter is wide, so that it does not shadow itself.
    vec3 lifted = position + normal * (2.0 * uShadowTexel / cascade.z);
    vec3 place = (uViewToLight * vec4(lifted, 1.0)).xyz;
    vec2 uv = place.xy * cascade.z + cascade.xy;
    float lit = 0.0;
    for (int tap = 0; tap < 4; tap++) {
        vec2 offset = (vec2(tap & 1, tap >> 1) - 0.5) * uShadowTexel;
        lit += 0.25 * texture(uShadowMap, vec4(uv + offset, layer, min(place.z, 1.0)));
    }
    // Fade out over the last tenth of the last cascade.
    return mix(lit, 1.0, clamp(-10.0 * position.z / uCascade[CASCADES - 1].w - 9.0, 0.0, 1.0));
}
