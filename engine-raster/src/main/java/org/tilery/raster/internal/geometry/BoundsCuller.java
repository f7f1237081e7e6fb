package org.tilery.raster.internal.geometry;

import org.tilery.core.ClipDepth;
import org.tilery.core.Rect;
import org.tilery.raster.internal.bin.DepthBounds;
import org.tilery.raster.internal.bin.PixelBox;
import org.tilery.raster.internal.bin.Target;
import org.tilery.raster.internal.command.Bounds;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.raster.internal.routine.Projection;

/** Tests the box around a draw, before any of its vertices is shaded. Both tests err on the side of drawing. */
public final class BoundsCuller {
    /** The shader computes its positions in floats, in another order. This share of their terms covers its rounding. */
    private static final double ROUNDING = 1e-6;

    private BoundsCuller() {}

    /** Whether the box is wholly beyond one plane of the view volume, with its sides moved out by a share. */
    public static boolean isOutsideView(Bounds box, PipelineState.Depth depth, double margin) {
        for (int axis = 0; axis < 2; axis++) {
            if (isBehind(box, axis, 1, 1 + margin) || isBehind(box, axis, -1, 1 + margin)) {
                return true;
            }
        }
        int nearW = depth.clipDepth() == ClipDepth.ZERO_TO_ONE ? 0 : 1;
        return !depth.clamp() && (isBehind(box, 2, 1, nearW) || isBehind(box, 2, -1, 1));
    }

    /** Whether {@code sign * clip[axis] + w * clip.w} is negative at the corner where it is largest. */
    private static boolean isBehind(Bounds box, int axis, int sign, double w) {
        float[] m = box.toClip();
        double x = (double) sign * m[axis] + w * m[3];
        double y = (double) sign * m[4 + axis] + w * m[7];
        double z = (double) sign * m[8 + axis] + w * m[11];
        double largest = x * (x > 0 ? box.maxX() : box.minX())
                + y * (y > 0 ? box.maxY() : box.minY())
                + z * (z > 0 ? box.maxZ() : box.minZ())
                + ((double) sign * m[12 + axis] + w * m[15]);
        return largest < 0 && largest < -error(box, axis) - error(box, 3);
    }

    /** Whether the depth buffer already hides the box. The pixel box is scratch space. */
    static boolean isHidden(Draw draw, Bounds box, DepthBounds bounds, Target target, PixelBox pixels) {
        double errorW = error(box, 3);
        double left = Double.POSITIVE_INFINITY;
        double bottom = Double.POSITIVE_INFINITY;
        double right = Double.NEGATIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        double nearest = Double.POSITIVE_INFINITY;
        double smallestW = Double.POSITIVE_INFINITY;
        PipelineState.Depth state = draw.pipeline().depth();
        // Counted this way, a smaller depth is nearer whichever way the test and the depth range point.
        int towardsFar = Projection.depthScale(state) * bounds.direction() < 0 ? -1 : 1;
        for (int corner = 0; corner < 8; corner++) {
            double w = clip(box, corner, 3);
            if (!(w > 16 * errorW)) {
                return false;
            }
            double q = 1 / w;
            double x = clip(box, corner, 0) * q;
            double y = clip(box, corner, 1) * q;
            double z = towardsFar * clip(box, corner, 2) * q;
            left = x < left ? x : left;
            right = x > right ? x : right;
            bottom = y < bottom ? y : bottom;
            top = y > top ? y : top;
            nearest = z < nearest ? z : nearest;
            smallestW = w < smallestW ? w : smallestW;
        }
        double slack = (error(box, 0) + error(box, 1) + 2 * errorW) / smallestW;
        Rect area = draw.viewports()[0].area();
        pixels.set(draw.viewports(), 0);
        pixels.intersect(
                pixel(left - slack, area.x(), area.width()) - 1,
                pixel(bottom - slack, area.y(), area.height()) - 1,
                pixel(right + slack, area.x(), area.width()) + 1,
                pixel(top + slack, area.y(), area.height()) + 1);
        nearest -= (error(box, 2) + Math.abs(nearest) * errorW) / smallestW;
        return pixels.isEmpty() || bounds.hides(target, pixels, key(towardsFar * nearest, state, bounds));
    }

    private static int key(double normalized, PipelineState.Depth state, DepthBounds bounds) {
        double depth = normalized * Projection.depthScale(state) + Projection.depthOffset(state);
        double limited =
                Math.min(Math.max(depth, Math.min(state.near(), state.far())), Math.max(state.near(), state.far()));
        // A few steps nearer, for the rounding of the viewport transform.
        return (Float.floatToRawIntBits((float) limited + 0f) ^ bounds.flip) - 4;
    }

    private static int pixel(double normalized, int start, int size) {
        return (int) Math.floor(start + (Math.min(Math.max(normalized, -2), 2) + 1) * size / 2);
    }

    private static double clip(Bounds box, int corner, int row) {
        float[] m = box.toClip();
        return (double) m[row] * ((corner & 1) == 0 ? box.minX() : box.maxX())
                + (double) m[4 + row] * ((corner & 2) == 0 ? box.minY() : box.maxY())
                + (double) m[8 + row] * ((corner & 4) == 0 ? box.minZ() : box.maxZ())
                + m[12 + row];
    }

    private static double error(Bounds box, int row) {
        float[] m = box.toClip();
        return ROUNDING
                * (Math.abs(m[row]) * (Math.abs(box.minX()) + Math.abs(box.maxX()))
                        + Math.abs(m[4 + row]) * (Math.abs(box.minY()) + Math.abs(box.maxY()))
                        + Math.abs(m[8 + row]) * (Math.abs(box.minZ()) + Math.abs(box.maxZ()))
                        + Math.abs(m[12 + row]));
    }
}
