#version 330 core
// Shows the colour that was interpolated between the vertices.
in vec3 vColor;
out vec4 color;

void main() {
    color = vec4(vColor, 1.0);
}
