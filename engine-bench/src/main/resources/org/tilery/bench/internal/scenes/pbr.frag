#version 330 core
in vec3 vPos;
in vec3 vNormal;
in vec2 vUv;
uniform vec3 uEye, uColor;
out vec4 color;
struct Material { vec3 albedo; float rough; float metal; };
uniform sampler2D uAlbedo, uRough;
uniform samplerCube uSky;
uniform vec3 uLights[4];
uniform vec2 uFinish;
const float PI = 3.14159265;

vec3 fresnel(vec3 f0, float c) {
    return f0 + (1.0 - f0) * pow(clamp(1.0 - c, 0.0, 1.0), 5.0);
}

vec3 shade(Material m, vec3 n, vec3 v, vec3 l) {
    vec3 h = normalize(v + l), f = fresnel(mix(vec3(0.04), m.albedo, m.metal), dot(h, v));
    float nl = max(dot(n, l), 0.0), nv = max(dot(n, v), 0.05), nh = max(dot(n, h), 0.0);
    float a2 = m.rough * m.rough * m.rough * m.rough, d = nh * nh * (a2 - 1.0) + 1.0;
    float visibility = 0.5 / (nl * sqrt(nv * nv * (1.0 - a2) + a2) + nv * sqrt(nl * nl * (1.0 - a2) + a2));
    return ((1.0 - f) * (1.0 - m.metal) * m.albedo / PI + f * a2 / (PI * d * d) * visibility) * nl;
}

void main() {
    Material m = Material(uColor * texture(uAlbedo, vUv * 2.0).rgb, uFinish.x + 0.2 * texture(uRough, vUv).g, uFinish.y);
    vec3 n = normalize(vNormal), v = normalize(uEye - vPos);
    vec3 sum = textureLod(uSky, reflect(-v, n), m.rough * 3.0).rgb * fresnel(mix(vec3(0.04), m.albedo, m.metal), dot(n, v));
    for (int i = 0; i < 4; i++) {
        vec3 l = uLights[i] - vPos;
        sum += shade(m, n, v, normalize(l)) * 400.0 / dot(l, l);
    }
    color = vec4(pow(sum / (1.0 + sum), vec3(1.0 / 2.2)), 1.0);
}
