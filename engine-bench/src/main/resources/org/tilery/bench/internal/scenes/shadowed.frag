#version 330 core
in vec3 vPos;
in vec3 vNormal;
uniform vec3 uColor;
const vec3 SUN = vec3(0.48, 0.8, 0.36);
out vec4 color;
uniform sampler2DShadow uShadow;
uniform mat4 uLight;

void main() {
    vec3 at = (uLight * vec4(vPos, 1.0)).xyz * 0.5 + 0.5;
    float light = 0.0;
    for (int y = -1; y <= 1; y++)
        for (int x = -1; x <= 1; x++) light += texture(uShadow, at + vec3(vec2(x, y) / 2048.0, -0.002)) / 9.0;
    color = vec4(uColor * (0.25 + light * max(dot(normalize(vNormal), SUN), 0.0)), 1.0);
}
