#version 330 core
// Puts vertices 0 to 5 around a hexagon. It needs no attributes.
uniform float uAspect;
uniform float uAngle;
uniform float uBrightness;
out vec3 vColor;

void main() {
    float turn = radians(60.0) * float(gl_VertexID);
    vColor = uBrightness * (0.62 + 0.38 * cos(turn - vec3(0.0, 2.1, 4.2)));
    vec2 corner = 0.66 * min(uAspect * 1.3, 1.0) * vec2(sin(turn + uAngle), cos(turn + uAngle));
    gl_Position = vec4(corner.x / uAspect, corner.y + 0.14, 0.0, 1.0);
}
