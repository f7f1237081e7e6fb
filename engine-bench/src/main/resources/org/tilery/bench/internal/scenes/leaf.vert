#version 330 core
layout(location = 0) in vec3 aPos;
layout(location = 2) in vec2 aUv;
layout(location = 3) in vec4 aPlace;
layout(location = 4) in vec3 aTint;
uniform mat4 uViewProj;
out vec2 vUv;
flat out vec3 vTint;

void main() {
    vUv = aUv;
    vTint = aTint;
    gl_Position = uViewProj * vec4(aPlace.xyz + 0.3 * vec3(aPos.x * cos(aPlace.w), aPos.y, aPos.x * sin(aPlace.w)), 1.0);
}
