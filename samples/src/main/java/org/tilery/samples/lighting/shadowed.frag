#version 330 core
#include "surface.glsl"
uniform mat4 uSunView;
uniform sampler2DShadow uShadow;
out vec4 color;

// The share of the sun that reaches a point: nine filtered comparisons, for a soft edge.
float sunShare(vec3 position) {
    vec3 inMap = 0.5 + 0.5 * (uSunView * vec4(position, 1.0)).xyz;
    inMap.z = min(inMap.z, 1.0);
    vec2 texel = 1.0 / vec2(textureSize(uShadow, 0));
    float sum = 0.0;
    for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
            sum += texture(uShadow, inMap + vec3(vec2(x, y) * texel, 0.0));
        }
    }
    return sum / 9.0;
}

void main() {
    color = present(sunlit(albedo(), vPosition, normalize(vNormal), sunShare(vPosition)));
}
