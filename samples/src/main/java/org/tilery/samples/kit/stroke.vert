#version 330 core
// Covers one stroke of a letter with a rectangle.
uniform vec2 uSize;   // the framebuffer, in pixels
uniform vec2 uOrigin; // where the text starts, in pixels
uniform float uUnit;  // pixels in a step of the letters' grid
uniform vec4 uEnds;
uniform float uRadius;
out vec2 vPoint;

void main() {
    float margin = uRadius + 1.0 / uUnit;
    vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
    vPoint = mix(min(uEnds.xy, uEnds.zw) - margin, max(uEnds.xy, uEnds.zw) + margin, corner);
    gl_Position = vec4((uOrigin + vPoint * uUnit) / uSize * 2.0 - 1.0, 0.0, 1.0);
}
