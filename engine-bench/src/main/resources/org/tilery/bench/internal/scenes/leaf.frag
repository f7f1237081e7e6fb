#version 330 core
in vec2 vUv;
flat in vec3 vTint;
uniform sampler2D uMap;
out vec4 color;

void main() {
    vec4 leaf = texture(uMap, vUv);
    if (leaf.a < 0.5) discard;
    color = vec4(leaf.rgb * vTint, 1.0);
}
