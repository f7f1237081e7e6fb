#version 330 core
// Stops in world space, and leaves the projection to the geometry shader.
uniform mat4 uModel;
in vec3 aPosition;
in vec3 aNormal;
out vec3 wPosition;
out vec3 wNormal;

void main() {
    wPosition = (uModel * vec4(aPosition, 1.0)).xyz;
    wNormal = mat3(uModel) * aNormal;
}
