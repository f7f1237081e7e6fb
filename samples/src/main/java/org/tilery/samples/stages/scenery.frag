#version 330 core
#include "surface.glsl"
out vec4 color;

void main() {
    color = vec4(display(sunlit(uColor, vPosition, normalize(vNormal), 1.0)), 1.0);
}
