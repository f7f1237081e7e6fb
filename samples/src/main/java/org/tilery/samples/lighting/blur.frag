#version 330 core
// A tent filter over what is brighter than a threshold. It serves on the way down the pyramid and on the way up.
uniform sampler2D uSource;
uniform float uThreshold;
in vec2 vUv;
out vec4 color;

void main() {
    vec2 texel = 1.0 / vec2(textureSize(uSource, 0));
    vec3 sum = vec3(0.0);
    for (int y = -1; y <= 1; y++) {
        for (int x = -1; x <= 1; x++) {
            sum += float((2 - abs(x)) * (2 - abs(y))) * texture(uSource, vUv + vec2(x, y) * texel).rgb;
        }
    }
    color = vec4(max(sum / 16.0 - uThreshold, 0.0), 0.0);
}
