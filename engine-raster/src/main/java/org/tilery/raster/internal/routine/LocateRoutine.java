package org.tilery.raster.internal.routine;

import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.kernel.Arguments;
import org.tilery.shader.internal.kernel.Kernel;

/** A kernel that turns lanes' positions into the window coordinates at which their inputs are interpolated. */
public final class LocateRoutine {
    /** The points at which a lane can interpolate. Each has a coordinate for each axis. */
    public enum Point {
        CENTRE,
        /** The centre of the other pixel in the quad's row, or column. */
        NEIGHBOUR,
        /** The centre if all samples are covered, and otherwise the first that is. */
        CENTROID
    }

    private static final LocateRoutine[] BY_LAST_POINT = {
        new LocateRoutine(Point.CENTRE), new LocateRoutine(Point.NEIGHBOUR), new LocateRoutine(Point.CENTROID)
    };

    public final Kernel kernel;

    /** Never written after it is bound, so all workers share it. */
    public final Arguments arguments = new Arguments();

    public final int positionColumn;

    /** -1 unless there is a centroid. */
    public final int coverageColumn;

    private LocateRoutine(Point last) {
        Builder b = new Builder();
        for (int axis = 0; axis < 2; axis++) {
            Value pixel = Positions.coordinate(b, b.input(Type.INT, 0), axis);
            b.output(slot(Point.CENTRE, axis), b.add(b.toFloat(pixel), 0.5));
            if (last != Point.CENTRE) {
                b.output(slot(Point.NEIGHBOUR, axis), b.add(b.toFloat(b.xor(pixel, 1)), 0.5));
            }
            if (last == Point.CENTROID) {
                b.output(slot(Point.CENTROID, axis), b.add(b.toFloat(pixel), centroid(b, b.input(Type.INT, 1), axis)));
            }
        }
        kernel = Kernel.compile(b.build(), FragmentRoutine.LANES);
        kernel.bind(new int[0][], arguments);
        positionColumn = kernel.input(0);
        coverageColumn = kernel.input(1);
    }

    /** The routine for all points up to one. */
    static LocateRoutine upTo(Point last) {
        return BY_LAST_POINT[last.ordinal()];
    }

    int column(Point point, int axis) {
        return kernel.output(slot(point, axis));
    }

    private static int slot(Point point, int axis) {
        return 2 * point.ordinal() + axis;
    }

    private static Value centroid(Builder b, Value coverage, int axis) {
        Value offset = b.constant(0.5f);
        for (int sample = 3; sample >= 0; sample--) {
            int eighths = axis == 0 ? Positions.sampleX(sample, 4) : Positions.sampleY(sample, 4);
            offset = b.select(b.equal(b.and(coverage, 1 << sample), b.constant(0)), offset, b.constant(eighths / 8f));
        }
        return b.select(b.equal(coverage, b.constant(0xf)), b.constant(0.5f), offset);
    }
}
