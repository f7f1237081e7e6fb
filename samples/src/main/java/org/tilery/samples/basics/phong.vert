#version 330 core
uniform mat4 uViewProjection;
uniform mat4 uModel;
uniform vec2 uRepeat;
in vec3 aPosition;
in vec3 aNormal;
in vec2 aUv;
out vec3 vPosition;
out vec3 vNormal;
out vec2 vUv;

void main() {
    vPosition = (uModel * vec4(aPosition, 1.0)).xyz;
    vNormal = mat3(uModel) * aNormal;
    vUv = aUv * uRepeat;
    gl_Position = uViewProjection * vec4(vPosition, 1.0);
}
