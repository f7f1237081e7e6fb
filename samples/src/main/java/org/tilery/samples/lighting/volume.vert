#version 330 core
uniform mat4 uModel;
in vec3 aPosition;
out vec3 vPosition;

void main() {
    vPosition = (uModel * vec4(aPosition, 1.0)).xyz;
}
