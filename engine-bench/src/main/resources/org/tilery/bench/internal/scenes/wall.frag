#version 330 core
in vec3 vNormal;
in vec2 vUv;
uniform vec3 uColor;
const vec3 SUN = vec3(0.48, 0.8, 0.36);
out vec4 color;
uniform sampler2D uMap;

void main() {
    color = vec4(texture(uMap, vUv * 2.0).rgb * uColor * (0.9 + 0.6 * dot(normalize(vNormal), SUN)), 1.0);
}
