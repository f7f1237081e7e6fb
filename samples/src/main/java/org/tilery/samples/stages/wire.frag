#version 330 core
#include "light.glsl"
uniform vec3 uColor;
uniform float uLineWidth;
in vec3 gPosition;
flat in vec3 gNormal;
noperspective in vec3 gToEdges;
out vec4 color;

void main() {
    float nearest = min(gToEdges.x, min(gToEdges.y, gToEdges.z));
    float line = clamp(0.5 * uLineWidth + 0.5 - nearest, 0.0, 1.0);
    vec3 wire = vec3(1.0, 0.9, 0.7) * (0.75 + 0.25 * dot(gNormal, uToSun));
    color = vec4(mix(display(sunlit(uColor, gPosition, gNormal, 1.0)), wire, line), 1.0);
}
