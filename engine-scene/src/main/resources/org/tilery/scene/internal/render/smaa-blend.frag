// The last pass of SMAA mixes each pixel with its neighbours, along the axis that has the greater weight.

#include "pixels.glsl"

uniform sampler2D uWeights;

void main() {
    ivec2 pixel = thisPixel();
    vec4 own = fetch(uWeights, pixel);
    vec2 vertical = vec2(own.r, fetch(uWeights, pixel + ivec2(0, 1)).g);
    vec2 horizontal = vec2(own.b, fetch(uWeights, pixel + ivec2(1, 0)).a);
    bool sideways = max(horizontal.x, horizontal.y) > max(vertical.x, vertical.y);
    vec2 weights = sideways ? horizontal : vertical;
    ivec2 across = sideways ? ivec2(1, 0) : ivec2(0, 1);
    oColor = fetch(uPicture, pixel) * (1.0 - weights.x - weights.y)
        + fetch(uPicture, pixel - across) * weights.x
        + fetch(uPicture, pixel + across) * weights.y;
}
