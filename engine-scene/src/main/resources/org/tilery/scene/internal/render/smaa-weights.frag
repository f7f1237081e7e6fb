// The second pass of SMAA rebuilds the line that each stair step stands for, and measures how much of a pixel lies on
// its other side. The areas are computed here, not read from a table.
//
// Red is what this pixel takes from the one below, and green what that one takes from this. Blue and alpha are the
// same for the pixel on the left.

#include "pixels.glsl"

const int STEPS = 16;
// How much of the blending is left at a true corner.
const float CORNER_ROUNDING = 0.25;

// Returns a pixel's edge that runs along the line, and the one that crosses it.
vec2 edgesAt(ivec2 pixel, ivec2 along) {
    vec2 edges = fetch(uPicture, pixel).rg;
    return along.x != 0 ? edges.gr : edges.rg;
}

// Returns how far the line bends to this pixel's side at the start of a pixel: by half a pixel where one edge crosses.
float bendAt(ivec2 pixel, ivec2 along) {
    float bend = edgesAt(pixel, along).y - edgesAt(pixel - along.yx, along).y;
    // A crossing edge that goes on for a second pixel is a corner, not a step.
    bool corner = edgesAt(pixel + along.yx * (bend > 0.0 ? 1 : -2), along).y > 0.5;
    return 0.5 * bend * (corner ? CORNER_ROUNDING : 1.0);
}

// Counts the pixels for which the edge goes on in one direction, until it ends or another crosses it.
int runLength(ivec2 pixel, ivec2 along, int direction) {
    int count = 0;
    for (; count < STEPS; count++) {
        ivec2 next = pixel + along * (direction * (count + 1));
        ivec2 border = direction > 0 ? next : next + along;
        float crossed = edgesAt(border, along).y + edgesAt(border - along.yx, along).y;
        if (edgesAt(next, along).x < 0.5 || crossed > 0.5) break;
    }
    return count;
}

vec2 areas(ivec2 pixel, ivec2 along) {
    if (edgesAt(pixel, along).x < 0.5) return vec2(0.0);
    int back = runLength(pixel, along, -1);
    int ahead = runLength(pixel, along, 1);
    float startBend = bendAt(pixel - along * back, along);
    float endBend = bendAt(pixel + along * (ahead + 1), along);
    // The line runs from the start's bend to nothing at the middle, and on to the end's. Sample it in both halves of
    // the pixel, on a scale from -1 to 1.
    vec2 at = 2.0 * (float(back) + vec2(0.25, 0.75)) / float(back + ahead + 1) - 1.0;
    vec2 heights = startBend * max(-at, 0.0) + endBend * max(at, 0.0);
    return 0.5 * vec2(dot(max(heights, 0.0), vec2(1.0)), dot(max(-heights, 0.0), vec2(1.0)));
}

void main() {
    ivec2 pixel = thisPixel();
    oColor = vec4(areas(pixel, ivec2(1, 0)), areas(pixel, ivec2(0, 1)));
}
