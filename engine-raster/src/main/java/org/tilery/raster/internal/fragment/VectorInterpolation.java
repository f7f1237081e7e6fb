package org.tilery.raster.internal.fragment;

import static jdk.incubator.vector.FloatVector.broadcast;
import static org.tilery.shader.internal.jvm.Species.FLOATS;
import static org.tilery.shader.internal.jvm.Species.LANES;

import jdk.incubator.vector.FloatVector;
import org.tilery.raster.internal.bin.DepthPlane;
import org.tilery.raster.internal.routine.FragmentRoutine.DepthSite;
import org.tilery.raster.internal.routine.FragmentRoutine.Site;

/**
 * The vector forms of {@link Interpolation} and {@link DepthInterpolation}.
 *
 * <p>A run's last vector spills into the lanes of the next run, which then writes over them. Loops end at a marker and
 * not at a count, so that C2 does not unroll them: most go round once or twice.
 */
final class VectorInterpolation {
    private VectorInterpolation() {}

    static void varyings(Runs runs, Site site, float[] points, float[] columns) {
        int[] words = runs.words;
        float[] weights = runs.weights;
        int[] fields = site.fields();
        int lane = 0;
        for (int run = 0, at = 0; words[run + Runs.END] != 0; ) {
            int[] vertices = runs.batches[words[run + Runs.BATCH]].vertices;
            FloatVector x =
                    FloatVector.fromArray(FLOATS, points, site.x() + lane).sub(weights[at + Runs.ORIGIN_X]);
            FloatVector y =
                    FloatVector.fromArray(FLOATS, points, site.y() + lane).sub(weights[at + Runs.ORIGIN_Y]);
            FloatVector sumInRow =
                    y.fma(broadcast(FLOATS, weights[at + Runs.SUM_Y]), broadcast(FLOATS, weights[at + Runs.SUM]));
            FloatVector scale = broadcast(FLOATS, 1f).div(x.fma(broadcast(FLOATS, weights[at + Runs.SUM_X]), sumInRow));
            FloatVector shareB = x.fma(broadcast(FLOATS, weights[at + Runs.B_X]), y.mul(weights[at + Runs.B_Y]))
                    .mul(scale);
            FloatVector shareC = x.fma(broadcast(FLOATS, weights[at + Runs.C_X]), y.mul(weights[at + Runs.C_Y]))
                    .mul(scale);
            int a = words[run + Runs.A];
            int b = words[run + Runs.B];
            int c = words[run + Runs.C];
            for (int i = 0, field = fields[0]; field >= 0; i += 2, field = fields[i]) {
                float first = Float.intBitsToFloat(vertices[a + field]);
                FloatVector toB = broadcast(FLOATS, Float.intBitsToFloat(vertices[b + field]) - first);
                FloatVector toC = broadcast(FLOATS, Float.intBitsToFloat(vertices[c + field]) - first);
                shareB.fma(toB, shareC.fma(toC, broadcast(FLOATS, first))).intoArray(columns, fields[i + 1] + lane);
            }
            // On to the next run if this one is done, without a branch.
            int end = words[run + Runs.END];
            int done = (end - lane - LANES - 1) >> 31;
            lane = Math.min(lane + LANES, end);
            run += Runs.WORDS & done;
            at += Runs.WEIGHTS & done;
        }
    }

    static void depths(Runs runs, DepthSite site, float[] points, int[] columns) {
        int[] planes = runs.depthPlanes;
        int lane = 0;
        for (int run = 0; runs.words[run * Runs.WORDS + Runs.END] != 0; ) {
            int plane = run * DepthPlane.WORDS;
            float originX = runs.weights[run * Runs.WEIGHTS + Runs.ORIGIN_X] - site.offsetX();
            float originY = runs.weights[run * Runs.WEIGHTS + Runs.ORIGIN_Y] - site.offsetY();
            FloatVector x =
                    FloatVector.fromArray(FLOATS, points, site.x() + lane).sub(originX);
            FloatVector y =
                    FloatVector.fromArray(FLOATS, points, site.y() + lane).sub(originY);
            FloatVector slopeX = broadcast(FLOATS, Float.intBitsToFloat(planes[plane + DepthPlane.SLOPE_X]));
            FloatVector slopeY = broadcast(FLOATS, Float.intBitsToFloat(planes[plane + DepthPlane.SLOPE_Y]));
            x.fma(slopeX, y.fma(slopeY, broadcast(FLOATS, Float.intBitsToFloat(planes[plane + DepthPlane.DEPTH]))))
                    .reinterpretAsInts()
                    .max(planes[plane + DepthPlane.LOWEST])
                    .min(planes[plane + DepthPlane.HIGHEST])
                    .intoArray(columns, site.column() + lane);
            int end = runs.words[run * Runs.WORDS + Runs.END];
            run += (end - lane - LANES - 1) >>> 31;
            lane = Math.min(lane + LANES, end);
        }
    }
}
