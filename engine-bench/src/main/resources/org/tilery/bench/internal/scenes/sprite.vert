#version 330 core
layout(location = 0) in vec3 aPos;
layout(location = 2) in vec2 aUv;
layout(location = 3) in vec3 aCentre;
layout(location = 4) in vec4 aTint;
uniform mat4 uViewProj;
out vec2 vUv;
out vec4 vTint;

void main() {
    vUv = aUv;
    vTint = aTint;
    gl_Position = uViewProj * vec4(aCentre, 1.0) + vec4(aPos.xy * vec2(0.18, 0.32), 0.0, 0.0);
}
