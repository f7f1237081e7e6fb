#version 330 core
uniform mat4 uToClip;
uniform float uRadius;
in vec3 aPosition;
out vec3 vNormal;
out float vDistance;

void main() {
    vNormal = aPosition;
    gl_Position = uToClip * vec4(uRadius * aPosition, 1.0);
    vDistance = gl_Position.w;
}
