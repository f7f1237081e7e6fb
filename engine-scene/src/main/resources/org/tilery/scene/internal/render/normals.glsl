// The normal that a pixel is lit with, in view space.

#ifdef NORMALS
in vec3 vNormal;
#endif
#ifdef TANGENTS
in vec4 vTangent;
#endif

uniform float uNormalScale;

// The back of a double-sided triangle is lit as its front would be, turned over.
float side() {
#if defined(DOUBLE_SIDED) && defined(NORMALS)
    return gl_FrontFacing ? 1.0 : -1.0;
#else
    return 1.0;
#endif
}

vec3 frontNormal() {
#ifdef NORMALS
    return normalize(vNormal);
#else
    // Without normals a triangle is flat. This one always faces the camera.
    return normalize(cross(dFdx(vPosition), dFdy(vPosition)));
#endif
}

vec3 smoothNormal() {
    return frontNormal() * side();
}

#ifdef TANGENTS
vec3 mappedNormal(vec3 texel, float scale) {
    vec3 normal = frontNormal();
    vec3 tangent = normalize(vTangent.xyz - normal * dot(normal, vTangent.xyz));
    vec3 bitangent = cross(normal, tangent) * vTangent.w;
    vec3 local = (texel * 2.0 - 1.0) * vec3(scale, scale, 1.0);
    return normalize(tangent * local.x + bitangent * local.y + normal * local.z) * side();
}
#endif

vec3 shadingNormal() {
#ifdef NORMAL_MAP
    return mappedNormal(NORMAL_TEXEL.rgb, uNormalScale);
#else
    return smoothNormal();
#endif
}
