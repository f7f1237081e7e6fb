#version 330 core
#include "surface.glsl"
out vec4 color;

void main() {
    color = present(sunlit(albedo(), vPosition, normalize(vNormal), 1.0));
}
