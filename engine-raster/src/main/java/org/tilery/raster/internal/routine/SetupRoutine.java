package org.tilery.raster.internal.routine;

import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.kernel.Kernel;

/**
 * A kernel that sets up triangles for a tile, a lane for each. It knows nothing of their draws, and of
 * the tile only its last column and row, in memory 0. Its inputs are x, y and z
 * of each vertex, with x and y counted from the tile's corner; these constants name its outputs, which are all ints.
 */
public final class SetupRoutine {
    public static final int LANES = 128;
    public static final int VERTEX_INPUTS = 3;
    public static final int INPUTS = 3 * VERTEX_INPUTS;

    // Three edges. Each is a * x + b * y + c, with x and y in eighths of a pixel, and is negative outside the triangle.
    public static final int EDGE_A = 0;
    public static final int EDGE_B = 1;
    public static final int EDGE_C = 2;
    public static final int EDGE_WORDS = 3;

    /** Floats: the pixels from the first vertex to the tile's corner. */
    public static final int CORNER_X = 3 * EDGE_WORDS;

    public static final int CORNER_Y = CORNER_X + 1;

    // Floats: the depth at the first vertex, its slopes, and its range.
    public static final int DEPTH = CORNER_Y + 1;
    public static final int SLOPE_X = DEPTH + 1;
    public static final int SLOPE_Y = DEPTH + 2;
    public static final int LOWEST = DEPTH + 3;
    public static final int HIGHEST = DEPTH + 4;

    // The pixels that it may cover.
    public static final int LEFT = HIGHEST + 1;
    public static final int RIGHT = LEFT + 1;
    public static final int BOTTOM = LEFT + 2;
    public static final int TOP = LEFT + 3;

    /** The number of the block at the lower left of its box within the tile. */
    public static final int FIRST_BLOCK = TOP + 1;

    /** Negative for a large box. Otherwise the box's columns of blocks, all its blocks, and where its bound is. */
    public static final int SHAPE = FIRST_BLOCK + 1;

    public static final int OUTPUTS = SHAPE + 1;

    // The fields of a shape.
    public static final int COLUMNS_MASK = 3;
    public static final int BLOCKS_SHIFT = 2;
    public static final int BLOCKS_MASK = 15;

    /** The first 8x8 block's column and row, in four bits each, and then a bit each for whether there is a second. */
    public static final int BOUND_SHIFT = 6;

    /** A box of up to this many blocks along each side is small. It lies within 2x2 of the 8x8 blocks. */
    private static final int SMALL = 3;

    /** The edges of a triangle no larger than this, in pixels, stay within an int all over its box. */
    private static final int MODEST = 256;

    private static final int BLOCKS_IN_ROW = 32;

    private static final int BELOW_EIGHTHS = VertexFormat.SUBPIXEL_BITS - 3;
    private static final SetupRoutine ONE_SAMPLE = new SetupRoutine(1);

    public final Kernel kernel;

    private static final class Multisampled {
        static final SetupRoutine FOUR_SAMPLES = new SetupRoutine(4);
    }

    private SetupRoutine(int samples) {
        Builder b = new Builder();
        Value[][] vertices = new Value[3][VERTEX_INPUTS];
        for (int slot = 0; slot < INPUTS; slot++) {
            vertices[slot / VERTEX_INPUTS][slot % VERTEX_INPUTS] = b.input(Type.INT, slot);
        }
        for (int edge = 0; edge < 3; edge++) {
            edge(b, edge * EDGE_WORDS, vertices[edge], vertices[(edge + 1) % 3]);
        }
        Value[] box = new Value[4];
        for (int axis = 0; axis < 2; axis++) {
            Value first = vertices[0][axis];
            Value lowest = b.min(first, b.min(vertices[1][axis], vertices[2][axis]));
            Value highest = b.max(first, b.max(vertices[1][axis], vertices[2][axis]));
            int inset = Positions.inset(samples);
            box[2 * axis] = b.shr(b.add(lowest, inset - 1), VertexFormat.SUBPIXEL_BITS);
            box[2 * axis + 1] = b.shr(b.sub(highest, inset + 1), VertexFormat.SUBPIXEL_BITS);
            b.output(LEFT + 2 * axis, box[2 * axis]);
            b.output(RIGHT + 2 * axis, box[2 * axis + 1]);
            b.output(CORNER_X + axis, b.asInt(b.mul(b.toFloat(first), -1.0 / VertexFormat.SUBPIXELS)));
        }
        shape(b, box);
        depthPlane(b, vertices[0], vertices[1], vertices[2]);
        kernel = Kernel.compile(b.build(), LANES);
    }

    public static SetupRoutine of(int samples) {
        return samples == 1 ? ONE_SAMPLE : Multisampled.FOUR_SAMPLES;
    }

    /**
     * Only a left or a bottom edge owns the samples that lie on it. Samples lie on eighths of a pixel, so the bits below
     * those never decide a sign. The constant may wrap round: the edge's value is right wherever it fits an int.
     */
    private static void edge(Builder b, int first, Value[] from, Value[] to) {
        Value across = b.sub(from[VertexFormat.Y], to[VertexFormat.Y]);
        Value up = b.sub(to[VertexFormat.X], from[VertexFormat.X]);
        Value disowns = b.shr(b.add(across, b.shr(b.sub(up, 1), 31)), 31);
        int fraction = (1 << BELOW_EIGHTHS) - 1;
        Value x = from[VertexFormat.X];
        Value y = from[VertexFormat.Y];
        Value whole = b.fma(across, b.shr(x, BELOW_EIGHTHS), b.mul(up, b.shr(y, BELOW_EIGHTHS)));
        Value rest = b.fma(across, b.and(x, fraction), b.mul(up, b.and(y, fraction)));
        b.output(first + EDGE_A, across);
        b.output(first + EDGE_B, up);
        b.output(first + EDGE_C, b.sub(b.shr(b.sub(disowns, rest), BELOW_EIGHTHS), whole));
    }

    private static void shape(Builder b, Value[] box) {
        // The first is negative where the box misses the tile, and the second where it is large.
        Value inTile = b.constant(0);
        Value small = b.constant(0);
        Value bound = b.constant(0);
        Value[] firstBlock = new Value[2];
        Value[] blocks = new Value[2];
        for (int axis = 0; axis < 2; axis++) {
            Value first = b.max(box[2 * axis], 0);
            Value last = b.min(box[2 * axis + 1], b.load(Type.INT, 0, axis));
            firstBlock[axis] = b.shr(first, 2);
            blocks[axis] = b.add(b.sub(b.shr(last, 2), firstBlock[axis]), 1);
            inTile = b.or(inTile, b.sub(last, first));
            small = b.or(
                    small, b.or(b.sub(SMALL, blocks[axis]), b.add(b.sub(box[2 * axis], box[2 * axis + 1]), MODEST)));
            Value second = b.sub(b.shr(last, 3), b.shr(first, 3));
            bound = b.or(
                    bound, b.or(b.shl(b.shr(first, 3), BOUND_SHIFT + 4 * axis), b.shl(second, BOUND_SHIFT + 8 + axis)));
        }
        Value shape = b.or(b.or(blocks[0], b.shl(b.mul(blocks[0], blocks[1]), BLOCKS_SHIFT)), bound);
        b.output(FIRST_BLOCK, b.fma(firstBlock[1], b.constant(BLOCKS_IN_ROW), firstBlock[0]));
        b.output(SHAPE, b.and(b.or(shape, b.shr(small, 31)), b.not(b.shr(inTile, 31))));
    }

    /** The same steps as in {@code DepthPlane.write}, before any offset. */
    private static void depthPlane(Builder b, Value[] first, Value[] second, Value[] third) {
        Value abX = b.toFloat(b.sub(second[VertexFormat.X], first[VertexFormat.X]));
        Value baY = b.toFloat(b.sub(first[VertexFormat.Y], second[VertexFormat.Y]));
        Value caX = b.toFloat(b.sub(first[VertexFormat.X], third[VertexFormat.X]));
        Value acY = b.toFloat(b.sub(third[VertexFormat.Y], first[VertexFormat.Y]));
        Value product = b.mul(caX, baY);
        Value minus = b.neg(product);
        Value area = b.sub(b.fma(abX, acY, minus), b.fma(caX, baY, minus));
        Value scale = b.div(b.constant((float) VertexFormat.SUBPIXELS), b.max(area, 1));
        Value depth = first[VertexFormat.Z];
        Value toSecond = b.sub(b.asFloat(second[VertexFormat.Z]), b.asFloat(depth));
        Value toThird = b.sub(b.asFloat(third[VertexFormat.Z]), b.asFloat(depth));
        b.output(DEPTH, depth);
        b.output(SLOPE_X, b.asInt(b.mul(b.fma(toSecond, acY, b.mul(toThird, baY)), scale)));
        b.output(SLOPE_Y, b.asInt(b.mul(b.fma(toSecond, caX, b.mul(toThird, abX)), scale)));
        Value lowest = b.min(depth, b.min(second[VertexFormat.Z], third[VertexFormat.Z]));
        Value highest = b.max(depth, b.max(second[VertexFormat.Z], third[VertexFormat.Z]));
        b.output(LOWEST, b.clamp(lowest, 0, Float.floatToRawIntBits(1)));
        b.output(HIGHEST, b.clamp(highest, 0, Float.floatToRawIntBits(1)));
    }
}
