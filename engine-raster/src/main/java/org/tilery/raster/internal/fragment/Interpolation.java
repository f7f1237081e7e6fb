package org.tilery.raster.internal.fragment;

import static org.tilery.shader.internal.jvm.Hardware.fma;

import org.tilery.raster.internal.routine.FragmentRoutine.Site;
import org.tilery.shader.internal.jvm.Promotable;
import org.tilery.shader.internal.jvm.Tier;

/** Interpolates varyings: the plain form, and the choice between it and {@link VectorInterpolation}. */
final class Interpolation extends Promotable {
    private static final Interpolation INSTANCE = new Interpolation();

    /** What the vector form is warmed on. */
    private static final class Exercise {
        static final Runs SOME = Runs.forExercise(true);
        static final Runs NONE = Runs.forExercise(false);
        static final Site SITE = new Site(0, 0, new int[] {4, 0, 5, 0, 6, 0, 7, 0, -1});
        static final float[] COLUMNS = new float[Lanes.CAPACITY];
    }

    private Interpolation() {}

    /** Fills the site's columns, from the points in the located columns. */
    static void run(Tier tier, Runs runs, int lanes, Site site, float[] points, float[] columns) {
        if (INSTANCE.useVectors(tier, lanes)) {
            VectorInterpolation.varyings(runs, site, points, columns);
        } else {
            plain(runs, site, points, columns);
        }
    }

    private static void plain(Runs runs, Site site, float[] points, float[] columns) {
        float[] weights = runs.weights;
        int[] fields = site.fields();
        int lane = 0;
        for (int run = 0, at = 0; runs.words[run + Runs.END] != 0; run += Runs.WORDS, at += Runs.WEIGHTS) {
            int[] vertices = runs.batches[runs.words[run + Runs.BATCH]].vertices;
            int a = runs.words[run + Runs.A];
            int b = runs.words[run + Runs.B];
            int c = runs.words[run + Runs.C];
            for (int end = runs.words[run + Runs.END]; lane < end; lane++) {
                float x = points[site.x() + lane] - weights[at + Runs.ORIGIN_X];
                float y = points[site.y() + lane] - weights[at + Runs.ORIGIN_Y];
                float scale =
                        1 / fma(x, weights[at + Runs.SUM_X], fma(y, weights[at + Runs.SUM_Y], weights[at + Runs.SUM]));
                float shareB = fma(x, weights[at + Runs.B_X], y * weights[at + Runs.B_Y]) * scale;
                float shareC = fma(x, weights[at + Runs.C_X], y * weights[at + Runs.C_Y]) * scale;
                for (int i = 0; fields[i] >= 0; i += 2) {
                    float first = Float.intBitsToFloat(vertices[a + fields[i]]);
                    float toB = Float.intBitsToFloat(vertices[b + fields[i]]) - first;
                    float toC = Float.intBitsToFloat(vertices[c + fields[i]]) - first;
                    columns[fields[i + 1] + lane] = fma(shareB, toB, fma(shareC, toC, first));
                }
            }
        }
    }

    @Override
    protected void exercise(boolean thoroughly) {
        Runs runs = thoroughly ? Exercise.SOME : Exercise.NONE;
        VectorInterpolation.varyings(runs, Exercise.SITE, Exercise.COLUMNS, Exercise.COLUMNS);
    }
}
