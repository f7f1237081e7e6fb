#version 330 core
#include "surface.glsl"
uniform vec3 uLamp;
uniform float uPower;
uniform float uGlow;
out vec4 color;

void main() {
    vec3 normal = normalize(vNormal);
    vec3 toLamp = uLamp - vPosition;
    vec3 lamp = vec3(1.0, 0.68, 0.36) * uPower / (2.0 + dot(toLamp, toLamp));
    vec3 night = vec3(0.016, 0.024, 0.05) * (1.6 + dot(normal, vec3(0.5, -0.4, 0.7)));
    vec3 paint = albedo();
    color = present(paint * (night + uGlow) + lamp * reflected(paint, vPosition, normal, normalize(toLamp)));
}
