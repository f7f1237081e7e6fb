#version 330 core
in vec2 vUv;
uniform vec3 uEye;
uniform float uTime;
out vec4 color;

float scene(vec3 p) {
    vec3 q = vec3(mod(p.x, 3.0) - 1.5, p.y - 0.8, mod(p.z, 3.0) - 1.5);
    float ball = length(q) - 0.7, ring = length(vec2(length(q.xz) - 1.0, q.y + 0.2 * sin(uTime))) - 0.12;
    float blend = max(0.3 - abs(ball - ring), 0.0);
    return min(p.y, min(ball, ring) - blend * blend / 1.2);
}

void main() {
    vec3 ahead = normalize(-uEye), right = normalize(cross(ahead, vec3(0.0, 1.0, 0.0)));
    vec3 ray = normalize(1.2 * ahead + (vUv.x - 0.5) * 1.78 * right + (vUv.y - 0.5) * cross(right, ahead));
    float t = 0.0;
    for (int i = 0; i < 64; i++) {
        float d = scene(uEye + t * ray);
        if (d < 0.001 * t || t > 40.0) break;
        t += d;
    }
    vec3 p = uEye + t * ray;
    vec2 e = vec2(0.01, 0.0);
    vec3 n = normalize(vec3(scene(p + e.xyy) - scene(p - e.xyy), scene(p + e.yxy) - scene(p - e.yxy), scene(p + e.yyx) - scene(p - e.yyx)));
    vec3 lit = (0.6 + 0.3 * cos(0.4 * p.xzx + vec3(0.0, 2.0, 4.0))) * (0.3 + max(dot(n, vec3(0.48, 0.8, 0.36)), 0.0));
    color = vec4(mix(lit, vec3(0.45, 0.6, 0.8), smoothstep(8.0, 38.0, t)), 1.0);
}
