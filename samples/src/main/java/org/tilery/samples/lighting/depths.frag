#version 330 core
// Shows a depth texture, with what is near in white.
uniform sampler2D uDepths;
in vec2 vUv;
out vec4 color;

void main() {
    color = vec4(vec3(1.2 - 1.5 * texture(uDepths, vUv).r), 1.0);
}
