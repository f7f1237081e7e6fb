#version 400 core
#include "terrain.glsl"
layout(quads, fractional_even_spacing) in;
uniform mat4 uViewProjection;
in vec2 cPlace[];
out vec3 ePosition;

void main() {
    vec2 place = mix(mix(cPlace[0], cPlace[1], gl_TessCoord.x),
                     mix(cPlace[2], cPlace[3], gl_TessCoord.x), gl_TessCoord.y);
    ePosition = vec3(place.x, max(heightAt(place, 6), 0.0), place.y);
    gl_Position = uViewProjection * vec4(ePosition, 1.0);
}
