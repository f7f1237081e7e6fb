#version 330 core
// Places a Prop, as an Eye sees it.
uniform mat4 uViewProjection;
uniform mat4 uModel;
in vec3 aPosition;
in vec3 aNormal;
out vec3 vPosition;
out vec3 vNormal;

void main() {
    vPosition = (uModel * vec4(aPosition, 1.0)).xyz;
    vNormal = transpose(inverse(mat3(uModel))) * aNormal;
    gl_Position = uViewProjection * vec4(vPosition, 1.0);
}
