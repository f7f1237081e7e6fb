#version 330 core
// Swells a mesh along its normals.
uniform mat4 uViewProjection;
uniform mat4 uModel;
in vec3 aPosition;
in vec3 aNormal;

void main() {
    gl_Position = uViewProjection * uModel * vec4(aPosition + 0.075 * aNormal, 1.0);
}
