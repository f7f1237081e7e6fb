#version 330 core
#include "surface.glsl"
uniform samplerCube uSurroundings;
out vec4 color;

void main() {
    vec3 normal = normalize(vNormal);
    vec3 ray = reflect(normalize(vPosition - uEye), normal);
    // The cube holds colours that are ready to show. The sky and the sun are not in it.
    vec3 sky = vec3(0.1, 0.16, 0.26) * smoothstep(0.0, 1.0, ray.y) + pow(max(dot(ray, uToSun), 0.0), 120.0);
    color = vec4(0.9 * texture(uSurroundings, ray).rgb + sky + 0.02, 1.0);
}
