#version 330 core
uniform mat4 uViewProjection;
in vec3 aPosition;
in vec3 aNormal;
in vec4 aCrate; // A command's base instance chooses the crate.
in int aVerdict;
out vec3 vPosition;
out vec3 vNormal;
out vec3 vTint;

const vec3 TINTS[3] = vec3[](vec3(0.04, 0.6, 0.3), vec3(0.8, 0.06, 0.07), vec3(0.07, 0.085, 0.12));

void main() {
    vPosition = aCrate.xyz + aCrate.w * aPosition;
    vNormal = aNormal;
    vTint = TINTS[aVerdict];
    gl_Position = uViewProjection * vec4(vPosition, 1.0);
}
