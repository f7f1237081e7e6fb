#version 330 core
#include "planet.glsl"
out vec4 color;

void main() {
    color = planet();
}
