#version 330 core
in vec3 vPos;
in vec3 vNormal;
uniform vec3 uEye, uColor;
const vec3 SUN = vec3(0.48, 0.8, 0.36);
out vec4 color;

void main() {
    vec3 n = normalize(vNormal), toEye = normalize(uEye - vPos);
    float shine = pow(max(dot(toEye, reflect(-SUN, n)), 0.0), 32.0);
    color = vec4(uColor * (0.15 + max(dot(n, SUN), 0.0)) + 0.5 * shine, 1.0);
}
