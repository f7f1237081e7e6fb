#version 330 core
// Spreads a point, which arrives in view space, into a square that faces the camera.
layout(points) in;
layout(triangle_strip, max_vertices = 4) out;
uniform mat4 uProjection;
in float vSize[];
in vec3 vLight[];
out vec2 gCorner;
flat out vec3 gLight;

void main() {
    for (int i = 0; i < 4; i++) {
        gCorner = 2.0 * vec2(i & 1, i >> 1) - 1.0;
        gLight = vLight[0];
        gl_Position = uProjection * (gl_in[0].gl_Position + vec4(vSize[0] * gCorner, 0.0, 0.0));
        EmitVertex();
    }
}
