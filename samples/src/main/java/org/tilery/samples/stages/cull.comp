#version 430 core
// Writes one draw command for each crate, with no instance if the crate cannot be seen.
layout(local_size_x = 64) in;

struct Command {
    uint count;
    uint instances;
    uint firstIndex;
    int baseVertex;
    uint baseInstance;
};

layout(std430) readonly buffer Crates { vec4 crates[]; }; // the centre and the side
layout(std430) writeonly buffer Commands { Command commands[]; };
layout(std430) writeonly buffer Verdicts { int verdicts[]; };
uniform mat4 uViewProjection;
uniform uint uIndexCount;
uniform sampler2D uPyramid; // the farthest depth under each texel

const int DRAWN = 0;
const int HIDDEN = 1;
const int OUT_OF_VIEW = 2;

// The farthest depth in a rectangle of the screen, from the level at which two by two texels cover it.
float farthestIn(vec2 low, vec2 high) {
    ivec2 size = textureSize(uPyramid, 0);
    ivec2 first = clamp(ivec2(floor(low * vec2(size))), ivec2(0), size - 1);
    ivec2 last = clamp(ivec2(floor(high * vec2(size))), ivec2(0), size - 1);
    int level = findMSB(max(max(last.x - first.x, last.y - first.y) - 1, 0)) + 1;
    first >>= level;
    last >>= level;
    return max(max(texelFetch(uPyramid, first, level).r, texelFetch(uPyramid, ivec2(last.x, first.y), level).r),
               max(texelFetch(uPyramid, last, level).r, texelFetch(uPyramid, ivec2(first.x, last.y), level).r));
}

int judge(vec4 crate) {
    vec3 low = vec3(1e9);
    vec3 high = vec3(-1e9);
    vec3 insideLow = vec3(-1.0); // Each turns positive once a corner is on the inner side of that plane.
    vec3 insideHigh = vec3(-1.0);
    bool reachesBehind = false;
    for (int i = 0; i < 8; i++) {
        vec3 corner = crate.xyz + crate.w * (vec3(i & 1, (i >> 1) & 1, i >> 2) - 0.5);
        vec4 clip = uViewProjection * vec4(corner, 1.0);
        insideLow = max(insideLow, clip.w + clip.xyz);
        insideHigh = max(insideHigh, clip.w - clip.xyz);
        reachesBehind = reachesBehind || clip.w <= 0.0;
        low = min(low, 0.5 + 0.5 * clip.xyz / clip.w);
        high = max(high, 0.5 + 0.5 * clip.xyz / clip.w);
    }
    if (any(lessThan(min(insideLow, insideHigh), vec3(0.0)))) {
        return OUT_OF_VIEW;
    }
    return !reachesBehind && low.z > farthestIn(low.xy, high.xy) ? HIDDEN : DRAWN;
}

void main() {
    uint index = gl_GlobalInvocationID.x;
    int verdict = judge(crates[index]);
    verdicts[index] = verdict;
    commands[index] = Command(uIndexCount, verdict == DRAWN ? 1u : 0u, 0u, 0, index);
}
