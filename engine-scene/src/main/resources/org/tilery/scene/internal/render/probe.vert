// A rectangle at one depth, as a strip of four vertices, for an occlusion query.

// Left, bottom, right and top in normalised coordinates.
uniform vec4 uRectangle;
uniform float uDepth;

out vec3 vPosition;

void main() {
    vPosition = vec3(mix(uRectangle.xy, uRectangle.zw, vec2(gl_VertexID & 1, gl_VertexID >> 1)), uDepth);
    gl_Position = vec4(vPosition, 1.0);
}
