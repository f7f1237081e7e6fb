#version 330 core
// What one light adds to the surface that the G-buffer holds for this pixel.
#include "light.glsl"
uniform sampler2D uAlbedo;
uniform sampler2D uNormals;
uniform sampler2D uDepths;
uniform mat4 uClipToWorld;
flat in vec4 vLight;
flat in vec3 vColor;
out vec4 color;

void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    vec3 window = vec3(gl_FragCoord.xy / vec2(textureSize(uDepths, 0)), texelFetch(uDepths, pixel, 0).r);
    vec4 world = uClipToWorld * vec4(2.0 * window - 1.0, 1.0);
    vec3 position = world.xyz / world.w;
    vec3 normal = 2.0 * texelFetch(uNormals, pixel, 0).xyz - 1.0;

    vec3 toLight = vLight.xyz - position;
    float fade = max(1.0 - length(toLight) / vLight.w, 0.0);
    vec3 light = fade * fade * reflected(texelFetch(uAlbedo, pixel, 0).rgb, position, normal, normalize(toLight));

    // The light itself is a spark, where the eye's ray passes close to it before meeting the surface.
    vec3 ray = normalize(position - uEye);
    float miss = length(cross(ray, vLight.xyz - uEye));
    float spark = dot(ray, toLight) < 0.0 ? pow(max(1.0 - 5.0 * miss, 0.0), 9.0) : 0.0;
    color = vec4(vColor * (light + 12.0 * spark) + 3.0 * spark, 0.0);
}
