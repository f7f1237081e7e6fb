#version 330 core
// A line with round ends, antialiased by the distance to it.
uniform float uUnit;
uniform vec4 uEnds;
uniform float uRadius;
uniform vec4 uInk;
in vec2 vPoint;
out vec4 color;

void main() {
    vec2 line = uEnds.zw - uEnds.xy;
    float along = clamp(dot(vPoint - uEnds.xy, line) / max(dot(line, line), 1e-6), 0.0, 1.0);
    float pixelsInside = (uRadius - distance(vPoint, uEnds.xy + along * line)) * uUnit;
    color = vec4(uInk.rgb, uInk.a * clamp(pixelsInside + 0.5, 0.0, 1.0));
}
