#version 330 core
uniform mat4 uToClip;
in vec3 aPosition;
in vec3 aColor;
out vec3 vColor;

void main() {
    vColor = aColor;
    gl_Position = uToClip * vec4(aPosition, 1.0);
}
