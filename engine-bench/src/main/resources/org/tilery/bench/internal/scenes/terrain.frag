#version 330 core
in vec3 vPos;
in vec3 vNormal;
in vec2 vUv;
uniform vec3 uEye;
const vec3 SUN = vec3(0.48, 0.8, 0.36);
out vec4 color;
uniform sampler2D uGrass, uRock, uDetail;

void main() {
    vec3 n = normalize(vNormal);
    vec3 soil = mix(texture(uRock, vUv * 9.0).rgb, texture(uGrass, vUv * 14.0).rgb, smoothstep(0.75, 0.95, n.y));
    soil *= (0.6 + texture(uDetail, vUv * 40.0).g) * (0.25 + max(dot(n, SUN), 0.0));
    color = vec4(mix(vec3(0.45, 0.6, 0.8), soil, exp(-0.005 * distance(vPos, uEye))), 1.0);
}
