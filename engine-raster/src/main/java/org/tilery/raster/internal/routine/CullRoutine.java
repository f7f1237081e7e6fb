package org.tilery.raster.internal.routine;

import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.kernel.Kernel;

/** A kernel that decides the fate of triangles, a lane for each, from the window positions of their vertices. */
public final class CullRoutine {
    /** The inputs are x and y of each vertex, and then this: 0, {@link #CROSSES_PLANE} or {@link #BEYOND_PLANE}. */
    public static final int OUTSIDE = 6;

    public static final int CROSSES_PLANE = 1;
    public static final int BEYOND_PLANE = 2;

    // The words of memory 0. The window's two axes come first, each as its first and last pixel.
    public static final int WINDOW = 0;
    public static final int INSET = 4;
    public static final int TILE_SHIFT = 5;
    public static final int TILES_ACROSS = 6;
    public static final int KEEPS_COUNTER_CLOCKWISE = 7;
    public static final int KEEPS_CLOCKWISE = 8;
    public static final int BAND_SHIFT = 9;
    public static final int PARAMETERS = 10;

    // The bits of a verdict. The rest are counts, so that adding up the verdicts of a run counts the reasons.
    public static final int CLOCKWISE = 1;
    public static final int NEEDS_CLIPPING = 2;
    public static final int KEPT_SHIFT = 2;
    public static final int COUNT_BITS = 9;
    public static final int FACE_SHIFT = 3;
    public static final int SMALL_SHIFT = FACE_SHIFT + COUNT_BITS;

    public static final Kernel KERNEL = compile();

    /** Output columns. A place is a tile above the bands of it that are missed, or negative for several tiles. */
    public static final int VERDICTS = KERNEL.output(0);

    public static final int PLACES = KERNEL.output(1);

    private CullRoutine() {}

    private static Kernel compile() {
        Builder b = new Builder();
        Value outside = b.input(Type.INT, OUTSIDE);
        Value area = signOfArea(b);
        Value clockwise = b.ushr(area, 31);
        Value faces = b.or(
                b.and(clockwise, parameter(b, KEEPS_CLOCKWISE)),
                b.and(b.xor(clockwise, 1), parameter(b, KEEPS_COUNTER_CLOCKWISE)));

        // Negative where the box holds no sample, and where it holds none of the window's.
        Value samples = b.constant(0);
        Value visible = b.constant(0);
        Value spread = b.constant(0);
        Value[] firsts = new Value[2];
        Value[] lasts = new Value[2];
        for (int axis = 0; axis < 2; axis++) {
            Value lowest = b.min(coordinate(b, 0, axis), b.min(coordinate(b, 1, axis), coordinate(b, 2, axis)));
            Value highest = b.max(coordinate(b, 0, axis), b.max(coordinate(b, 1, axis), coordinate(b, 2, axis)));
            Value first = b.shr(b.add(lowest, b.sub(parameter(b, INSET), 1)), VertexFormat.SUBPIXEL_BITS);
            Value last = b.shr(b.sub(highest, b.add(parameter(b, INSET), 1)), VertexFormat.SUBPIXEL_BITS);
            samples = b.or(samples, b.sub(last, first));
            first = b.max(first, parameter(b, WINDOW + 2 * axis));
            last = b.min(last, parameter(b, WINDOW + 2 * axis + 1));
            visible = b.or(visible, b.sub(last, first));
            spread = b.or(spread, b.xor(first, last));
            firsts[axis] = first;
            lasts[axis] = last;
        }
        Value shift = parameter(b, TILE_SHIFT);
        Value tile = b.fma(b.shr(firsts[1], shift), parameter(b, TILES_ACROSS), b.shr(firsts[0], shift));
        Value place = b.or(b.shl(tile, TriangleFlags.BANDS), missedBands(b, firsts[1], lasts[1]));
        b.output(1, b.or(place, b.neg(b.ushr(spread, shift))));

        // From the last test to the first, so that the first that fails gives the reason.
        Value zero = b.constant(0);
        Value verdict = b.and(b.or(clockwise, 1 << KEPT_SHIFT), b.not(b.shr(visible, 31)));
        verdict = b.select(b.less(samples, zero), b.constant(1 << SMALL_SHIFT), verdict);
        verdict = b.select(b.equal(faces, zero), b.constant(1 << FACE_SHIFT), verdict);
        verdict = b.select(b.equal(area, zero), b.constant(1 << SMALL_SHIFT), verdict);
        Value clipped = b.mul(b.and(outside, CROSSES_PLANE), NEEDS_CLIPPING | 1 << KEPT_SHIFT);
        b.output(0, b.select(b.equal(outside, zero), verdict, clipped));
        return Kernel.compile(b.build());
    }

    /** A bit for each band that lies below or above some rows of one tile. */
    private static Value missedBands(Builder b, Value firstRow, Value lastRow) {
        Value shift = parameter(b, BAND_SHIFT);
        Value lowest = b.shl(b.constant(1), b.and(b.shr(firstRow, shift), TriangleFlags.BANDS - 1));
        Value beyond = b.shl(b.constant(2), b.and(b.shr(lastRow, shift), TriangleFlags.BANDS - 1));
        return b.xor(b.sub(beyond, lowest), TriangleFlags.BANDS_MASK);
    }

    /** An int with the exact sign of the area. Floats are sure of a large one, and a small one does not wrap round. */
    private static Value signOfArea(Builder b) {
        Value abX = b.sub(coordinate(b, 1, 0), coordinate(b, 0, 0));
        Value abY = b.sub(coordinate(b, 1, 1), coordinate(b, 0, 1));
        Value acX = b.sub(coordinate(b, 2, 0), coordinate(b, 0, 0));
        Value acY = b.sub(coordinate(b, 2, 1), coordinate(b, 0, 1));
        Value wrapped = b.sub(b.mul(abX, acY), b.mul(acX, abY));
        Value rounded = b.sub(b.mul(b.toFloat(abX), b.toFloat(acY)), b.mul(b.toFloat(acX), b.toFloat(abY)));
        return b.select(b.less(b.abs(rounded), b.constant(0x1p30f)), wrapped, b.asInt(rounded));
    }

    private static Value coordinate(Builder b, int vertex, int axis) {
        return b.input(Type.INT, 2 * vertex + axis);
    }

    private static Value parameter(Builder b, int word) {
        return b.load(Type.INT, 0, word);
    }
}
