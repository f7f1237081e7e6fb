#version 400 core
layout(vertices = 4) out;
uniform vec3 uEye;
uniform float uDetail;
in vec2 vPlace[];
out vec2 cPlace[];

// An edge's level depends on that edge alone, so the two patches that share it agree and leave no crack.
float level(int from, int to) {
    vec2 middle = 0.5 * (vPlace[from] + vPlace[to]);
    return clamp(uDetail / distance(vec3(middle.x, 2.0, middle.y), uEye), 1.0, 64.0);
}

void main() {
    cPlace[gl_InvocationID] = vPlace[gl_InvocationID];
    if (gl_InvocationID == 0) {
        gl_TessLevelOuter[0] = level(0, 2);
        gl_TessLevelOuter[1] = level(0, 1);
        gl_TessLevelOuter[2] = level(1, 3);
        gl_TessLevelOuter[3] = level(2, 3);
        gl_TessLevelInner[0] = level(0, 3);
        gl_TessLevelInner[1] = level(0, 3);
    }
}
