// Blinn-Phong lighting, for a vertex or a pixel.

#include "lights.glsl"
#include "environment.glsl"

uniform float uShininess;

float highlight(vec3 normal, vec3 view, vec3 light) {
    float lobe = pow(max(dot(normal, normalize(view + light)), 1e-6), uShininess);
    // The highlight ends softly where the surface turns away from the light.
    return lobe * clamp(4.0 * dot(normal, light), 0.0, 1.0);
}

// Gives the light that the diffuse and the specular colour multiply.
void blinnPhong(vec3 position, vec3 normal, out vec3 diffuse, out vec3 specular) {
    vec3 view = towardsCamera(position);
#ifdef DOUBLE_SIDED
    // Scans and old files have normals that disagree with their winding. Mirror those that face away.
    normal -= 2.0 * min(dot(normal, view), 0.0) * view;
#endif
    diffuse = irradiance(normal);
    specular = vec3(0.0);
#if defined(STUDIO) && defined(HIGHLIGHTS)
    // The third box is behind the model, and its highlight would hardly show.
    for (int i = 0; i < 2; i++) {
        specular += BOX_COLOR[i] * (uEnvironmentIntensity * highlight(normal, view, BOX_DIRECTION[i]));
    }
#endif
#if LIGHTS > 0
    for (int i = 0; i < LIGHTS; i++) {
        vec3 direction;
        vec3 light = incomingLight(i, position, normal, direction);
        diffuse += light * max(dot(normal, direction), 0.0);
#ifdef HIGHLIGHTS
        specular += light * highlight(normal, view, direction);
#endif
    }
#endif
}
