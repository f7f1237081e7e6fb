#version 330 core
in vec3 vPos;
in vec3 vNormal;
uniform vec3 uColor;
layout(location = 0) out vec4 albedo;
layout(location = 1) out vec4 normal;
layout(location = 2) out vec4 position;

void main() {
    albedo = vec4(uColor, 1.0);
    normal = vec4(normalize(vNormal), 0.0);
    position = vec4(vPos, 1.0);
}
