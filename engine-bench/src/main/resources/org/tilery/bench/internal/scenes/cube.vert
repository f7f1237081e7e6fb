#version 330 core
layout(location = 0) in vec3 aPos;
layout(location = 1) in vec3 aNormal;
layout(location = 3) in vec4 aPlace;
layout(location = 4) in vec3 aTint;
uniform mat4 uViewProj;
uniform float uTime;
out vec3 vColor;

void main() {
    float c = cos(aPlace.w + uTime), s = sin(aPlace.w + uTime);
    mat3 spin = mat3(c, 0.0, -s, 0.0, 1.0, 0.0, s, 0.0, c);
    vColor = aTint * (0.55 + 0.45 * dot(spin * aNormal, vec3(0.48, 0.8, 0.36)));
    gl_Position = uViewProj * vec4(aPlace.xyz + 0.22 * (spin * aPos), 1.0);
}
