// What the antialiasing passes share. They work on whole pixels, so a window on a picture gets the same result.

uniform sampler2D uPicture;

in vec2 vUv;
out vec4 oColor;

ivec2 thisPixel() {
    return ivec2(vUv * vec2(textureSize(uPicture, 0)));
}

vec4 fetch(sampler2D image, ivec2 pixel) {
    return texelFetch(image, clamp(pixel, ivec2(0), textureSize(image, 0) - 1), 0);
}

// Alpha counts too, so that a dark outline on a transparent background is an edge.
float luma(ivec2 pixel) {
    return dot(fetch(uPicture, pixel), vec4(0.299, 0.587, 0.114, 0.5));
}
