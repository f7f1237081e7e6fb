// A surface without its lighting: for depth alone, as a picture of its depth, or in one colour as a wireframe.

in vec3 vPosition;

#ifdef MASK
#include "maps.glsl"
#endif

#if defined(WIRE)
uniform vec4 uWireColor;
out vec4 oColor;
#elif defined(DEPTH_PICTURE)
// The grey at the camera, and its change with each unit of view-space z.
uniform vec2 uDepthGrey;
out vec4 oColor;
#endif

void main() {
#if defined(WIRE)
    oColor = uWireColor;
#elif defined(DEPTH_PICTURE)
    oColor = vec4(vec3(uDepthGrey.x + uDepthGrey.y * vPosition.z), 1.0);
#endif
#ifdef MASK
    if (baseColor().a < uAlphaCutoff) discard;
#endif
}
