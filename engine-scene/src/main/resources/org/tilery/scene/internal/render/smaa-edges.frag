// Subpixel morphological antialiasing, after Jimenez and others. The first pass marks whether a pixel has an edge on
// its left (red) and below it (green).

#include "pixels.glsl"

const float THRESHOLD = 0.08;

void main() {
    ivec2 pixel = thisPixel();
    float center = luma(pixel);
    vec2 before = vec2(luma(pixel - ivec2(1, 0)), luma(pixel - ivec2(0, 1)));
    vec2 contrast = abs(center - before);
    vec2 edges = step(THRESHOLD, contrast);
    if (edges.x + edges.y > 0.0) {
        // The eye misses an edge beside one that is twice as strong, and following it would bend the strong one.
        vec2 after = abs(center - vec2(luma(pixel + ivec2(1, 0)), luma(pixel + ivec2(0, 1))));
        vec2 beyond = abs(before - vec2(luma(pixel - ivec2(2, 0)), luma(pixel - ivec2(0, 2))));
        vec2 strongest = max(contrast, max(after, beyond));
        edges *= step(max(strongest.x, strongest.y), 2.0 * contrast);
    }
    oColor = vec4(edges, 0.0, 0.0);
}
