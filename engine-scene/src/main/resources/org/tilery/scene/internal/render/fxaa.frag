// Fast approximate antialiasing, after Lottes: find the edge through a pixel, walk along it to both ends, and blend
// with the neighbour across it by how near the nearer end is.

#include "pixels.glsl"

const float LEAST_CONTRAST = 0.04;
const float RELATIVE_CONTRAST = 0.1;
const float SUBPIXEL_BLEND = 0.5;
const int STEPS = 12;

// Returns how many pixels away the edge ends, and by how much the luma there differs from the edge's.
vec2 findEnd(ivec2 pixel, ivec2 along, ivec2 across, float edgeLuma, float threshold) {
    vec2 end = vec2(0.0);
    for (int i = 1; i <= STEPS; i++) {
        ivec2 probe = pixel + along * i;
        end = vec2(float(i) - 0.5, 0.5 * (luma(probe) + luma(probe + across)) - edgeLuma);
        if (abs(end.y) >= threshold) break;
    }
    return end;
}

void main() {
    ivec2 pixel = thisPixel();
    oColor = fetch(uPicture, pixel);
    float center = luma(pixel);
    // Left, right, below and above.
    vec4 sides = vec4(luma(pixel - ivec2(1, 0)), luma(pixel + ivec2(1, 0)), luma(pixel - ivec2(0, 1)), luma(pixel + ivec2(0, 1)));
    float high = max(max(max(sides.x, sides.y), max(sides.z, sides.w)), center);
    float range = high - min(min(min(sides.x, sides.y), min(sides.z, sides.w)), center);
    if (range < max(LEAST_CONTRAST, RELATIVE_CONTRAST * high)) return;

    // Bottom left, bottom right, top left and top right.
    vec4 corners = vec4(luma(pixel - 1), luma(pixel + ivec2(1, -1)), luma(pixel + ivec2(-1, 1)), luma(pixel + 1));
    vec3 upwards = abs(vec3(corners.xy + corners.zw, sides.z + sides.w) - 2.0 * vec3(sides.xy, center));
    vec3 sideways = abs(vec3(corners.xz + corners.yw, sides.x + sides.y) - 2.0 * vec3(sides.zw, center));
    bool horizontal = dot(upwards, vec3(1.0, 1.0, 2.0)) >= dot(sideways, vec3(1.0, 1.0, 2.0));
    ivec2 along = horizontal ? ivec2(1, 0) : ivec2(0, 1);
    vec2 neighbours = horizontal ? sides.zw : sides.xy;
    bool before = abs(neighbours.x - center) >= abs(neighbours.y - center);
    ivec2 across = before ? -along.yx : along.yx;
    float other = before ? neighbours.x : neighbours.y;

    float edgeLuma = 0.5 * (center + other);
    float threshold = 0.25 * abs(other - center);
    vec2 back = findEnd(pixel, -along, across, edgeLuma, threshold);
    vec2 ahead = findEnd(pixel, along, across, edgeLuma, threshold);
    vec2 nearer = back.x < ahead.x ? back : ahead;
    // Only the side of the edge into which the nearer step cuts is blended.
    bool cut = abs(nearer.y) >= threshold && (nearer.y < 0.0) != (center < edgeLuma);
    float blend = cut ? 0.5 - nearer.x / (back.x + ahead.x) : 0.0;

    // A pixel that stands out from all its neighbours is a detail too small for the grid.
    float alone = smoothstep(0.0, range, abs(dot(2.0 * sides + corners, vec4(1.0 / 12.0)) - center));
    oColor = mix(oColor, fetch(uPicture, pixel + across), max(blend, SUBPIXEL_BLEND * alone * alone));
}
