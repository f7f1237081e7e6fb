#version 400 core
// Runs six times for each triangle, and sends it to one face of the cube each time.
layout(triangles, invocations = 6) in;
layout(triangle_strip, max_vertices = 3) out;
uniform mat4 uFaces[6];
in vec3 wPosition[];
in vec3 wNormal[];
out vec3 vPosition;
out vec3 vNormal;

void main() {
    for (int i = 0; i < 3; i++) {
        vPosition = wPosition[i];
        vNormal = wNormal[i];
        gl_Position = uFaces[gl_InvocationID] * vec4(wPosition[i], 1.0);
        gl_Layer = gl_InvocationID;
        EmitVertex();
    }
}
