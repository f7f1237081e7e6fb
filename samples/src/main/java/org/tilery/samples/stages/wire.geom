#version 330 core
// Gives each corner its distance in pixels from the opposite edge. All corners must be in front of the camera.
layout(triangles) in;
layout(triangle_strip, max_vertices = 3) out;
uniform vec2 uViewport;
in vec3 vPosition[];
out vec3 gPosition;
flat out vec3 gNormal;
noperspective out vec3 gToEdges;

void main() {
    vec2 pixel[3];
    for (int i = 0; i < 3; i++) {
        pixel[i] = 0.5 * uViewport * gl_in[i].gl_Position.xy / gl_in[i].gl_Position.w;
    }
    float twiceArea = abs(determinant(mat2(pixel[1] - pixel[0], pixel[2] - pixel[0])));
    for (int i = 0; i < 3; i++) {
        gToEdges = vec3(0.0);
        gToEdges[i] = twiceArea / distance(pixel[(i + 1) % 3], pixel[(i + 2) % 3]);
        gPosition = vPosition[i];
        gNormal = normalize(cross(vPosition[1] - vPosition[0], vPosition[2] - vPosition[0]));
        gl_Position = gl_in[i].gl_Position;
        EmitVertex();
    }
}
