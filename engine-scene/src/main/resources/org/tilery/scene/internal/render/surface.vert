// The vertex shader of every built-in material. Lighting is done in view space, which stays precise far from the
// world's origin. Features.java and Lighting.java write the definitions that select the code below.

in vec3 aPosition;

uniform mat4 uMvp;
uniform mat4 uModelView;
uniform mat3 uNormalMatrix;
// -1 where the model-view matrix mirrors, and else 1.
uniform float uHandedness;
uniform float uPointSize;

// Pre-Z and occlusion culling compare depths from different programs.
invariant gl_Position;
out vec3 vPosition;

#ifdef NORMALS
in vec3 aNormal;
out vec3 vNormal;
#endif
#ifdef TANGENTS
in vec4 aTangent;
out vec4 vTangent;
#endif
#ifdef UV0
in vec2 aUv0;
out vec2 vUv0;
#endif
#ifdef UV1
in vec2 aUv1;
out vec2 vUv1;
#endif
#ifdef COLORS
in vec4 aColor;
out vec4 vColor;
#endif
#ifdef GOURAUD
#include "phong.glsl"
out vec3 vDiffuse;
out vec3 vSpecular;
#endif

void main() {
    gl_Position = uMvp * vec4(aPosition, 1.0);
    vec3 position = (uModelView * vec4(aPosition, 1.0)).xyz;
    vPosition = position;
#ifdef POINTS
    gl_PointSize = uPointSize;
#endif
#ifdef NORMALS
    vec3 normal = normalize(uNormalMatrix * aNormal);
    vNormal = normal;
#endif
#ifdef TANGENTS
    vTangent = vec4(normalize(mat3(uModelView) * aTangent.xyz), aTangent.w * uHandedness);
#endif
    // A model counts v from the top of an image, and the engine from the bottom.
#ifdef UV0
    vUv0 = vec2(aUv0.x, 1.0 - aUv0.y);
#endif
#ifdef UV1
    vUv1 = vec2(aUv1.x, 1.0 - aUv1.y);
#endif
#ifdef COLORS
    vColor = aColor;
#endif
#ifdef GOURAUD
    blinnPhong(position, normal, vDiffuse, vSpecular);
#endif
}
