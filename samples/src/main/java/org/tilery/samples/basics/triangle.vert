#version 330 core
uniform float uAspect;
uniform float uAngle;
in vec2 aPosition;
in vec3 aColor;
out vec3 vColor;

void main() {
    vColor = aColor;
    gl_Position = vec4(aPosition.x * cos(uAngle) / uAspect, aPosition.y - 0.25, 0.0, 1.0);
}
