#version 330 core
uniform sampler2D uAlbedo, uNormal, uPosition;
uniform vec3 uLights[16], uTints[16];
out vec4 color;

void main() {
    ivec2 at = ivec2(gl_FragCoord.xy);
    vec3 n = texelFetch(uNormal, at, 0).xyz, p = texelFetch(uPosition, at, 0).xyz, sum = vec3(0.1);
    for (int i = 0; i < 16; i++) {
        vec3 l = uLights[i] - p;
        sum += uTints[i] * max(dot(n, normalize(l)), 0.0) * 4.0 / (1.0 + dot(l, l));
    }
    color = vec4(sum * texelFetch(uAlbedo, at, 0).rgb, 1.0);
}
