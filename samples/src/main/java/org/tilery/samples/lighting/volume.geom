#version 330 core
// Closes a volume around all that a triangle hides from the lamp. Corners 0, 2 and 4 are the triangle's own.
layout(triangles_adjacency) in;
layout(triangle_strip, max_vertices = 18) out;
uniform mat4 uViewProjection;
uniform vec3 uLamp;
in vec3 vPosition[];

bool facesLamp(int a, int b, int c) {
    return dot(cross(vPosition[b] - vPosition[a], vPosition[c] - vPosition[a]), uLamp - vPosition[a]) > 0.0;
}

void emitNear(int corner) {
    gl_Position = uViewProjection * vec4(vPosition[corner], 1.0);
    EmitVertex();
}

// With w = 0, the corner lies infinitely far along the ray from the lamp.
void emitFar(int corner) {
    gl_Position = uViewProjection * vec4(vPosition[corner] - uLamp, 0.0);
    EmitVertex();
}

void main() {
    if (!facesLamp(0, 2, 4)) {
        return;
    }
    for (int from = 0; from < 6; from += 2) {
        int to = (from + 2) % 6;
        if (!facesLamp(from, from + 1, to)) { // The neighbour is dark, so this edge is on the silhouette.
            emitNear(from);
            emitFar(from);
            emitNear(to);
            emitFar(to);
            EndPrimitive();
        }
    }
    emitNear(0);
    emitNear(2);
    emitNear(4);
    EndPrimitive();
    emitFar(0);
    emitFar(4);
    emitFar(2);
}
