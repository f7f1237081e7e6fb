#version 330 core
uniform mat4 uView;
in vec3 aPosition;
in float aSize;
out float vSize;
out vec3 vLight;

void main() {
    vec3 arm = gl_VertexID % 11 == 0 ? vec3(1.0, 0.15, 0.45) : vec3(0.15, 0.35, 1.0);
    vec3 tint = mix(vec3(1.0, 0.52, 0.2), arm, smoothstep(0.3, 2.6, length(aPosition)));
    vLight = tint * (aSize > 0.1 ? 0.013 : 0.1 + 2.0 * pow(fract(0.618 * float(gl_VertexID)), 12.0));
    vSize = aSize;
    gl_Position = uView * vec4(aPosition, 1.0);
}
