package org.tilery.scene.internal.cull;

import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.tilery.scene.internal.index.Hierarchy;

/** The six planes of a view, pushed out a little for wide points and for the rounding of the engine's floats. */
final class Frustum {
    /** A bit for each plane. */
    static final int ALL_PLANES = 0b111111;

    /** What {@link #test} gives for a volume that lies wholly outside. */
    static final int OUTSIDE = -1;

    private static final double DEPTH_SLACK = 1e-5;

    /** For each plane, its inward unit normal and its offset. */
    private final double[] planes = new double[6 * 4];

    Frustum(Viewpoint viewpoint) {
        Matrix4dc matrix = viewpoint.viewProjection();
        double[] slack = {
            2 * viewpoint.margin() / viewpoint.width(), 2 * viewpoint.margin() / viewpoint.height(), DEPTH_SLACK
        };
        for (int plane = 0; plane < 6; plane++) {
            // In clip space, the planes are w + x, w - x, w + y and so on.
            Vector4d sum = matrix.getRow(3, new Vector4d())
                    .mul(1 + slack[plane / 2])
                    .fma(plane % 2 == 0 ? 1 : -1, matrix.getRow(plane / 2, new Vector4d()));
            sum.div(Vector3d.length(sum.x, sum.y, sum.z));
            for (int i = 0; i < 4; i++) {
                planes[4 * plane + i] = sum.get(i);
            }
        }
    }

    /**
     * Tests a node against some planes, and returns those that it straddles, or {@link #OUTSIDE}. Its children lie
     * inside the others too, so they need not be tested against them.
     */
    int test(Hierarchy tree, int node, int candidates) {
        int straddled = 0;
        for (int rest = candidates; rest != 0; rest &= rest - 1) {
            int at = 4 * Integer.numberOfTrailingZeros(rest);
            double height = planes[at] * tree.center(node, 0)
                    + planes[at + 1] * tree.center(node, 1)
                    + planes[at + 2] * tree.center(node, 2)
                    + planes[at + 3];
            double reach = tree.radius(node);
            if (Math.abs(height) < reach) {
                // The sphere does not decide. The box may.
                reach = Math.abs(planes[at]) * tree.halfSize(node, 0)
                        + Math.abs(planes[at + 1]) * tree.halfSize(node, 1)
                        + Math.abs(planes[at + 2]) * tree.halfSize(node, 2);
            }
            if (height < -reach) {
                return OUTSIDE;
            }
            straddled |= height < reach ? Integer.lowestOneBit(rest) : 0;
        }
        return straddled;
    }
}
