#version 330 core
in vec2 vUv;
uniform sampler2D uLit;
out vec4 color;

void main() {
    vec2 d = 0.5 / vec2(textureSize(uLit, 0));
    color = 0.6 * texture(uLit, vUv) + 0.1 * (texture(uLit, vUv + d) + texture(uLit, vUv - d)
          + texture(uLit, vUv + vec2(d.x, -d.y)) + texture(uLit, vUv + vec2(-d.x, d.y)));
}
