#version 330 core
// Shows a texture.
uniform sampler2D uPicture;
in vec2 vUv;
out vec4 color;

void main() {
    color = vec4(texture(uPicture, vUv).rgb, 1.0);
}
