#version 330 core
#include "planet.glsl"
uniform float uFar;
in float vDistance;
out vec4 color;

void main() {
    color = planet();
    gl_FragDepth = log2(1.0 + vDistance) / log2(1.0 + uFar);
}
