package org.tilery.raster.internal.fragment;

import static java.lang.Float.intBitsToFloat;
import static jdk.incubator.vector.FloatVector.broadcast;
import static org.tilery.shader.internal.jvm.Species.FLOATS;
import static org.tilery.shader.internal.jvm.Species.LANES;

import jdk.incubator.vector.FloatVector;
import org.tilery.raster.internal.bin.Batch;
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
        int[] fields = site.fields();
        Batch[] batches = runs.batches;
        int xs = site.x();
        int ys = site.y();
        int lane = 0;
        for (int run = 0, end = words[Runs.END]; end != 0; end = words[run + Runs.END]) {
            FloatVector x =
                    FloatVector.fromArray(FLOATS, points, xs + lane).sub(intBitsToFloat(words[run + Runs.ORIGIN_X]));
            FloatVector y =
                    FloatVector.fromArray(FLOATS, points, ys + lane).sub(intBitsToFloat(words[run + Runs.ORIGIN_Y]));
            FloatVector inRow = y.fma(
                    broadcast(FLOATS, intBitsToFloat(words[run + Runs.SUM_Y])),
                    broadcast(FLOATS, intBitsToFloat(words[run + Runs.SUM])));
            FloatVector scale =
                    broadcast(FLOATS, 1f).div(x.fma(broadcast(FLOATS, intBitsToFloat(words[run + Runs.SUM_X])), inRow));
            FloatVector shareB = x.fma(
                            broadcast(FLOATS, intBitsToFloat(words[run + Runs.B_X])),
                            y.mul(intBitsToFloat(words[run + Runs.B_Y])))
                    .mul(scale);
            FloatVector shareC = x.fma(
                            broadcast(FLOATS, intBitsToFloat(words[run + Runs.C_X])),
                            y.mul(intBitsToFloat(words[run + Runs.C_Y])))
                    .mul(scale);

            int[] vertices = batches[words[run + Runs.BATCH]].vertices;
            for (int i = 0, field = fields[0]; field >= 0; i += 3, field = fields[i]) {
                int a = words[run + Runs.A] + field;
                int b = words[run + Runs.B] + field;
                int c = words[run + Runs.C] + field;
                FloatVector second = broadcast(FLOATS, intBitsToFloat(vertices[a + 1]));
                FloatVector first = broadcast(FLOATS, intBitsToFloat(vertices[a]));
                FloatVector secondAlongC = broadcast(FLOATS, intBitsToFloat(vertices[c + 1]))
                        .sub(second)
                        .fma(shareC, second);
                FloatVector firstAlongC = broadcast(FLOATS, intBitsToFloat(vertices[c]))
                        .sub(first)
                        .fma(shareC, first);
                broadcast(FLOATS, intBitsToFloat(vertices[b + 1]))
                        .sub(second)
                        .fma(shareB, secondAlongC)
                        .intoArray(columns, fields[i + 2] + lane);
                broadcast(FLOATS, intBitsToFloat(vertices[b]))
                        .sub(first)
                        .fma(shareB, firstAlongC)
                        .intoArray(columns, fields[i + 1] + lane);
            }

            // On to the next run if this one is done, without a branch.
            run += Runs.WORDS & ((end - lane - LANES - 1) >> 31);
            lane = Math.min(lane + LANES, end);
        }
    }

    /**
     * Takes a run a stage at a time, so that what depends on the triangle alone stays in registers. The shares of B and
     * C wait in the runs' scratch.
     */
    static void varyingsOfLongRuns(Runs runs, Site site, float[] points, float[] columns) {
        int[] words = runs.words;
        int[] fields = site.fields();
        float[] shares = runs.shares;
        int xs = site.x();
        int ys = site.y();
        for (int run = 0, start = 0, end = words[Runs.END];
                end != 0;
                start = end, run += Runs.WORDS, end = words[run + Runs.END]) {
            FloatVector originX = broadcast(FLOATS, intBitsToFloat(words[run + Runs.ORIGIN_X]));
            FloatVector originY = broadcast(FLOATS, intBitsToFloat(words[run + Runs.ORIGIN_Y]));
            FloatVector sum = broadcast(FLOATS, intBitsToFloat(words[run + Runs.SUM]));
            FloatVector sumX = broadcast(FLOATS, intBitsToFloat(words[run + Runs.SUM_X]));
            FloatVector sumY = broadcast(FLOATS, intBitsToFloat(words[run + Runs.SUM_Y]));
            FloatVector bX = broadcast(FLOATS, intBitsToFloat(words[run + Runs.B_X]));
            FloatVector bY = broadcast(FLOATS, intBitsToFloat(words[run + Runs.B_Y]));
            FloatVector cX = broadcast(FLOATS, intBitsToFloat(words[run + Runs.C_X]));
            FloatVector cY = broadcast(FLOATS, intBitsToFloat(words[run + Runs.C_Y]));
            int lane = start;
            do {
                FloatVector x = FloatVector.fromArray(FLOATS, points, xs + lane).sub(originX);
                FloatVector y = FloatVector.fromArray(FLOATS, points, ys + lane).sub(originY);
                FloatVector scale = broadcast(FLOATS, 1f).div(x.fma(sumX, y.fma(sumY, sum)));
                x.fma(cX, y.mul(cY)).mul(scale).intoArray(shares, Runs.SHARES_OF_C + lane);
                x.fma(bX, y.mul(bY)).mul(scale).intoArray(shares, lane);
                lane += LANES;
            } while (lane < end);

            int[] vertices = runs.batches[words[run + Runs.BATCH]].vertices;
            for (int i = 0, field = fields[0]; field >= 0; i += 3, field = fields[i]) {
                int a = words[run + Runs.A] + field;
                int b = words[run + Runs.B] + field;
                int c = words[run + Runs.C] + field;
                FloatVector second = broadcast(FLOATS, intBitsToFloat(vertices[a + 1]));
                FloatVector secondToB =
                        broadcast(FLOATS, intBitsToFloat(vertices[b + 1])).sub(second);
                FloatVector secondToC =
                        broadcast(FLOATS, intBitsToFloat(vertices[c + 1])).sub(second);
                FloatVector first = broadcast(FLOATS, intBitsToFloat(vertices[a]));
                FloatVector firstToB =
                        broadcast(FLOATS, intBitsToFloat(vertices[b])).sub(first);
                FloatVector firstToC =
                        broadcast(FLOATS, intBitsToFloat(vertices[c])).sub(first);
                int secondColumn = fields[i + 2];
                int firstColumn = fields[i + 1];
                lane = start;
                do {
                    FloatVector shareC = FloatVector.fromArray(FLOATS, shares, Runs.SHARES_OF_C + lane);
                    FloatVector shareB = FloatVector.fromArray(FLOATS, shares, lane);
                    secondToB.fma(shareB, secondToC.fma(shareC, second)).intoArray(columns, secondColumn + lane);
                    firstToB.fma(shareB, firstToC.fma(shareC, first)).intoArray(columns, firstColumn + lane);
                    lane += LANES;
                } while (lane < end);
            }
        }
    }

    static void depths(Runs runs, DepthSite site, float[] points, int[] columns) {
        int[] planes = runs.depthPlanes;
        int lane = 0;
        for (int run = 0; runs.words[run * Runs.WORDS + Runs.END] != 0; ) {
            int plane = run * DepthPlane.WORDS;
            float originX = intBitsToFloat(runs.words[run * Runs.WORDS + Runs.ORIGIN_X]) - site.offsetX();
            float originY = intBitsToFloat(runs.words[run * Runs.WORDS + Runs.ORIGIN_Y]) - site.offsetY();
            FloatVector x =
                    FloatVector.fromArray(FLOATS, points, site.x() + lane).sub(originX);
            FloatVector y =
                    FloatVector.fromArray(FLOATS, points, site.y() + lane).sub(originY);
            FloatVector slopeX = broadcast(FLOATS, intBitsToFloat(planes[plane + DepthPlane.SLOPE_X]));
            FloatVector slopeY = broadcast(FLOATS, intBitsToFloat(planes[plane + DepthPlane.SLOPE_Y]));
            x.fma(slopeX, y.fma(slopeY, broadcast(FLOATS, intBitsToFloat(planes[plane + DepthPlane.DEPTH]))))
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
