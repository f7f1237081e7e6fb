// Hands on a picture of the viewport's size.

uniform sampler2D uPicture;

in vec2 vUv;
out vec4 oColor;

void main() {
    oColor = texelFetch(uPicture, ivec2(vUv * vec2(textureSize(uPicture, 0))), 0);
}
