package org.tilery.scene;

/** What a texture means to a material. Channels are those of glTF. */
public enum TextureSlot {
    /** The base colour in sRGB, and alpha. */
    BASE_COLOR(true),
    /** A further factor on alpha, in the alpha channel. */
    OPACITY(false),
    /** Roughness in green and metalness in blue. */
    METALLIC_ROUGHNESS(false),
    /** The colour of highlights in sRGB, and for {@link Shading#PBR_SPECULAR} glossiness in alpha. */
    SPECULAR(true),
    /** Normals in tangent space, green upwards. */
    NORMAL(false),
    /** The share of the environment's light that arrives, in red. */
    OCCLUSION(false),
    /** The emitted colour in sRGB. */
    EMISSIVE(true),
    /** The clear coat's strength, in red. */
    CLEARCOAT(false),
    /** The clear coat's roughness, in green. */
    CLEARCOAT_ROUGHNESS(false),
    /** The clear coat's normals in tangent space. */
    CLEARCOAT_NORMAL(false),
    /** The sheen's colour in sRGB. */
    SHEEN(true),
    /** The sheen's roughness, in alpha. */
    SHEEN_ROUGHNESS(false),
    /** The share of light that passes through, in red. */
    TRANSMISSION(false);

    private final boolean srgb;

    TextureSlot(boolean srgb) {
        this.srgb = srgb;
    }

    /** Returns whether the image's colour channels are sRGB rather than linear. */
    public boolean isSrgb() {
        return srgb;
    }
}
