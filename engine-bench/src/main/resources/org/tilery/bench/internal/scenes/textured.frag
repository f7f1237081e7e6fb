#version 330 core
in vec3 vPos;
in vec3 vNormal;
in vec2 vUv;
uniform vec3 uEye, uColor;
uniform sampler2D uMap;
const vec3 SUN = vec3(0.48, 0.8, 0.36);
out vec4 color;

void main() {
    vec3 n = normalize(vNormal), paint = uColor * texture(uMap, vUv).rgb;
    float shine = pow(max(dot(normalize(uEye - vPos), reflect(-SUN, n)), 0.0), 32.0);
    color = vec4(paint * (0.3 + max(dot(n, SUN), 0.0)) + 0.2 * shine, 1.0);
}
