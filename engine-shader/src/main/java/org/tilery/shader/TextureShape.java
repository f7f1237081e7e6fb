package org.tilery.shader;

/** The kind of texture that a GLSL sampler or image type stands for. */
public enum TextureShape {
    /** {@code sampler1D}. */
    D1("1D", 1, false),
    /** {@code sampler1DArray}. */
    D1_ARRAY("1DArray", 1, true),
    /** {@code sampler2D}. */
    D2("2D", 2, false),
    /** {@code sampler2DArray}. */
    D2_ARRAY("2DArray", 2, true),
    /** {@code sampler3D}. */
    D3("3D", 3, false),
    /** {@code samplerCube}. */
    CUBE("Cube", 3, false),
    /** {@code samplerCubeArray}. */
    CUBE_ARRAY("CubeArray", 3, true),
    /** {@code sampler2DRect}: two dimensions, with coordinates in texels. */
    RECTANGLE("2DRect", 2, false),
    /** {@code samplerBuffer}. */
    BUFFER("Buffer", 1, false),
    /** {@code sampler2DMS}. */
    D2_MULTISAMPLE("2DMS", 2, false),
    /** {@code sampler2DMSArray}. */
    D2_MULTISAMPLE_ARRAY("2DMSArray", 2, true);

    private final String suffix;
    private final int dimensions;
    private final boolean arrayed;

    TextureShape(String suffix, int dimensions, boolean arrayed) {
        this.suffix = suffix;
        this.dimensions = dimensions;
        this.arrayed = arrayed;
    }

    /** Returns the number of coordinates of a position, without the layer: 3 for a cube. */
    public int dimensions() {
        return dimensions;
    }

    /** Returns whether a layer number follows the position. */
    public boolean arrayed() {
        return arrayed;
    }

    /** Returns what follows {@code sampler} or {@code image} in the GLSL name, such as {@code 2DArray}. */
    @Override
    public String toString() {
        return suffix;
    }
}
