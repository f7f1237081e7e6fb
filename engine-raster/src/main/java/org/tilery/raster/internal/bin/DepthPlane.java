package org.tilery.raster.internal.bin;

import org.jspecify.annotations.Nullable;
import org.tilery.core.Format;
import org.tilery.core.internal.Surface;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.raster.internal.routine.TriangleFlags;
import org.tilery.raster.internal.routine.VertexFormat;
import org.tilery.shader.internal.jvm.Hardware;

/**
 * A triangle's depth as a function of the window position. The rasterizer and the fragment stage both take it from
 * here, so that they agree to the bit. It is anchored at the first vertex, and so does not depend on any tile.
 *
 * <p>Results are clamped to the range of the vertices. That makes the range a true bound for hierarchical Z.
 */
public final class DepthPlane {
    // The words of a plane: floats, but for the two limits, which are compared as ints.
    public static final int DEPTH = 0;
    public static final int SLOPE_X = 1;
    public static final int SLOPE_Y = 2;
    public static final int LOWEST = 3;
    public static final int HIGHEST = 4;
    public static final int WORDS = 5;

    private int lowest;
    private int highest;
    private float factor;
    private float units;
    private boolean fixedPoint;

    /** Takes a draw's depth range and polygon offset. */
    public void use(PipelineState.Depth state, @Nullable Surface depth) {
        lowest = state.clamp() ? bits(Math.min(state.near(), state.far()) + 0f) : 0;
        highest = bits(state.clamp() ? Math.max(state.near(), state.far()) + 0f : 1);
        factor = state.offsetFactor();
        units = state.offsetUnits();
        fixedPoint = depth == null || depth.format() == Format.DEPTH24_STENCIL8;
    }

    /** Writes the plane of the triangle whose vertices start at three places of an array. */
    public void write(int[] vertices, int a, int b, int c, int flags, int[] plane, int at) {
        int abX = vertices[b + VertexFormat.X] - vertices[a + VertexFormat.X];
        int abY = vertices[b + VertexFormat.Y] - vertices[a + VertexFormat.Y];
        int acX = vertices[c + VertexFormat.X] - vertices[a + VertexFormat.X];
        int acY = vertices[c + VertexFormat.Y] - vertices[a + VertexFormat.Y];
        float depthA = value(vertices[a + VertexFormat.Z]);
        float depthB = value(vertices[b + VertexFormat.Z]);
        float depthC = value(vertices[c + VertexFormat.Z]);
        float scale = VertexFormat.SUBPIXELS / (float) ((long) abX * acY - (long) acX * abY);
        float slopeX = ((depthB - depthA) * acY - (depthC - depthA) * abY) * scale;
        float slopeY = ((depthC - depthA) * abX - (depthB - depthA) * acX) * scale;
        if (hasOffset() && (flags & TriangleFlags.NOT_A_POLYGON) == 0) {
            float offset = offset(slopeX, slopeY, Math.max(depthA, Math.max(depthB, depthC)));
            depthA += offset;
            depthB += offset;
            depthC += offset;
        }
        plane[at + DEPTH] = bits(depthA);
        plane[at + SLOPE_X] = bits(slopeX);
        plane[at + SLOPE_Y] = bits(slopeY);
        // Negative floats are negative ints, so they all end up at the lowest depth.
        plane[at + LOWEST] = limit(Math.min(bits(depthA), Math.min(bits(depthB), bits(depthC))));
        plane[at + HIGHEST] = limit(Math.max(bits(depthA), Math.max(bits(depthB), bits(depthC))));
    }

    public boolean hasOffset() {
        return factor != 0 || units != 0;
    }

    /** OpenGL's polygon offset. */
    public float offset(float slopeX, float slopeY, float largestDepth) {
        float resolution = fixedPoint ? 0x1p-24f : Math.ulp(largestDepth);
        return factor * Math.max(Math.abs(slopeX), Math.abs(slopeY)) + units * resolution;
    }

    /** Clamps a depth's bits to what can be stored. */
    public int limit(int depth) {
        return Math.min(Math.max(depth, lowest), highest);
    }

    /** The bits of the depth so many pixels from the first vertex. */
    public static int evaluate(int[] plane, int at, float x, float y) {
        float inRow = Hardware.fma(y, value(plane[at + SLOPE_Y]), value(plane[at + DEPTH]));
        int depth = bits(Hardware.fma(x, value(plane[at + SLOPE_X]), inRow));
        return Math.min(Math.max(depth, plane[at + LOWEST]), plane[at + HIGHEST]);
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }

    private static float value(int bits) {
        return Float.intBitsToFloat(bits);
    }
}
