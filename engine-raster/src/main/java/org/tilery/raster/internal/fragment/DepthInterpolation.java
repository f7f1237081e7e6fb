package org.tilery.raster.internal.fragment;

import org.tilery.raster.internal.bin.DepthPlane;
import org.tilery.raster.internal.routine.FragmentRoutine.DepthSite;
import org.tilery.shader.internal.jvm.Promotable;
import org.tilery.shader.internal.jvm.Tier;

/** Interpolates depth for a kernel: the plain form, and the choice between it and {@link VectorInterpolation}. */
final class DepthInterpolation extends Promotable {
    private static final DepthInterpolation INSTANCE = new DepthInterpolation();

    /** What the vector form is warmed on. */
    private static final class Exercise {
        static final Runs SOME = Runs.forExercise(true);
        static final Runs NONE = Runs.forExercise(false);
        static final DepthSite SITE = new DepthSite(0, 0, 0, 0, 0);
        static final float[] POINTS = new float[Lanes.CAPACITY];
        static final int[] COLUMNS = new int[Lanes.CAPACITY];
    }

    private DepthInterpolation() {}

    static void run(Tier tier, Runs runs, int lanes, DepthSite site, float[] points, int[] columns) {
        if (INSTANCE.useVectors(tier, lanes / 4)) {
            VectorInterpolation.depths(runs, site, points, columns);
            return;
        }
        int lane = 0;
        for (int run = 0; runs.words[run * Runs.WORDS + Runs.END] != 0; run++) {
            float originX = Runs.weight(runs.words, run * Runs.WORDS + Runs.ORIGIN_X) - site.offsetX();
            float originY = Runs.weight(runs.words, run * Runs.WORDS + Runs.ORIGIN_Y) - site.offsetY();
            for (int end = runs.words[run * Runs.WORDS + Runs.END]; lane < end; lane++) {
                float x = points[site.x() + lane] - originX;
                float y = points[site.y() + lane] - originY;
                columns[site.column() + lane] = DepthPlane.evaluate(runs.depthPlanes, run * DepthPlane.WORDS, 1, x, y);
            }
        }
    }

    @Override
    protected void exercise(boolean thoroughly) {
        Runs runs = thoroughly ? Exercise.SOME : Exercise.NONE;
        VectorInterpolation.depths(runs, Exercise.SITE, Exercise.POINTS, Exercise.COLUMNS);
    }
}
