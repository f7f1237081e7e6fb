// For the fragment shaders of a Prop.
#include "light.glsl"
uniform vec3 uColor;
uniform float uChecks;
in vec3 vPosition;
in vec3 vNormal;

// The prop's colour, with its chessboard averaged over the pixel.
vec3 albedo() {
    vec2 width = fwidth(vPosition.xz) + 1e-4;
    vec2 before = abs(fract((vPosition.xz - 0.5 * width) * 0.5) - 0.5);
    vec2 after = abs(fract((vPosition.xz + 0.5 * width) * 0.5) - 0.5);
    vec2 wave = 2.0 * (before - after) / width;
    return uColor * (1.0 - uChecks * (0.5 - 0.5 * wave.x * wave.y));
}

// The colour to show, which fades into the background away from the middle of the floor.
vec4 present(vec3 light) {
    return vec4(mix(display(light), BACKGROUND, smoothstep(4.0, 13.0, length(vPosition.xz))), 1.0);
}
