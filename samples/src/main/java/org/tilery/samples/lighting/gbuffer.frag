#version 330 core
#include "surface.glsl"
layout(location = 0) out vec4 outAlbedo;
layout(location = 1) out vec4 outNormal;

void main() {
    outAlbedo = vec4(albedo(), 1.0);
    outNormal = vec4(0.5 + 0.5 * normalize(vNormal), 0.0);
}
