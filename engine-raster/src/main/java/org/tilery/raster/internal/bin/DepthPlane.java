package org.tilery.raster.internal.bin;

import org.jspecify.annotations.Nullable;
import org.tilery.core.Format;
import org.tilery.core.internal.Surface;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.raster.internal.routine.TriangleFlags;
import org.tilery.raster.internal.routine.VertexFormat;
import org.tilery.shader.internal.jvm.Hardware;

/**
 * A triangle's depth as a function of the window position. The rasterizer and the fragment stage must agree on
 * it to the bit. It is anchored at the first vertex, and so does not depend on any tile.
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

    /** Whether a plane needs {@link #finish}, or is right as {@code SetupRoutine} leaves it. */
    public boolean changesPlanes() {
        return hasOffset() || lowest != 0 || highest != bits(1);
    }

    /** Writes the plane of the triangle with three vertices' offsets. */
    public void write(int[] vertices, int a, int b, int c, int flags, int[] plane, int at) {
        float abX = vertices[b + VertexFormat.X] - vertices[a + VertexFormat.X];
        float baY = vertices[a + VertexFormat.Y] - vertices[b + VertexFormat.Y];
        float caX = vertices[a + VertexFormat.X] - vertices[c + VertexFormat.X];
        float acY = vertices[c + VertexFormat.Y] - vertices[a + VertexFormat.Y];
        // Kahan's determinant: the second term is what rounding took from the product.
        float product = caX * baY;
        float area = Hardware.fma(abX, acY, -product) - Hardware.fma(caX, baY, -product);
        float scale = VertexFormat.SUBPIXELS / (area > 1 ? area : 1);
        float depth = value(vertices[a + VertexFormat.Z]);
        float toB = value(vertices[b + VertexFormat.Z]) - depth;
        float toC = value(vertices[c + VertexFormat.Z]) - depth;
        plane[at + SLOPE_X] = bits(Hardware.fma(toB, acY, toC * baY) * scale);
        plane[at + SLOPE_Y] = bits(Hardware.fma(toB, caX, toC * abX) * scale);
        finish(
                vertices[a + VertexFormat.Z],
                vertices[b + VertexFormat.Z],
                vertices[c + VertexFormat.Z],
                flags,
                plane,
                at,
                1);
    }

    /** Completes a plane that has its slopes, given its vertices' depths. Its words lie a step apart. */
    public void finish(int first, int second, int third, int flags, int[] plane, int at, int step) {
        // Negative floats are negative ints, so they all end up at the lowest depth.
        int depth = first;
        int low = Math.min(first, Math.min(second, third));
        int high = Math.max(first, Math.max(second, third));
        if (hasOffset() && (flags & TriangleFlags.NOT_A_POLYGON) == 0) {
            float offset = offset(value(plane[at + SLOPE_X * step]), value(plane[at + SLOPE_Y * step]), value(high));
            depth = bits(value(first) + offset);
            int movedSecond = bits(value(second) + offset);
            int movedThird = bits(value(third) + offset);
            low = Math.min(depth, Math.min(movedSecond, movedThird));
            high = Math.max(depth, Math.max(movedSecond, movedThird));
        }
        plane[at + DEPTH * step] = depth;
        plane[at + LOWEST * step] = limit(low);
        plane[at + HIGHEST * step] = limit(high);
    }

    public boolean hasOffset() {
        return factor != 0 || units != 0;
    }

    /** OpenGL's polygon offset. */
    public float offset(float slopeX, float slopeY, float largestDepth) {
        float resolution = fixedPoint ? 0x1p-24f : Math.ulp(largestDepth);
        return factor * Math.max(Math.abs(slopeX), Math.abs(slopeY)) + units * resolution;
    }

    private int limit(int depth) {
        return Math.min(Math.max(depth, lowest), highest);
    }

    /** The bits of the depth so many pixels from the first vertex. */
    public static int evaluate(int[] plane, int at, int step, float x, float y) {
        float inRow = Hardware.fma(y, value(plane[at + SLOPE_Y * step]), value(plane[at + DEPTH * step]));
        int depth = bits(Hardware.fma(x, value(plane[at + SLOPE_X * step]), inRow));
        return Math.min(Math.max(depth, plane[at + LOWEST * step]), plane[at + HIGHEST * step]);
    }

    private static int bits(float value) {
        return Float.floatToRawIntBits(value);
    }

    private static float value(int bits) {
        return Float.intBitsToFloat(bits);
    }
}
