package org.tilery.raster.internal.fragment;

import static org.tilery.shader.internal.jvm.Hardware.fma;

import org.tilery.raster.internal.routine.FragmentRoutine.Site;
import org.tilery.shader.internal.jvm.Promotable;
import org.tilery.shader.internal.jvm.Tier;

/** Interpolates varyings: the plain form, and the choice between it and {@link VectorInterpolation}. */
final class Interpolation extends Promotable {
    private static final Interpolation SHORT_RUNS = new Interpolation(false);
    private static final Interpolation LONG_RUNS = new Interpolation(true);

    /** The mean length from which runs count as long. */
    private static final int LONG = 24;

    /** What the vector form is warmed on. */
    private static final class Exercise {
        static final Runs SOME = Runs.forExercise(true);
        static final Runs NONE = Runs.forExercise(false);
        static final Site SITE = new Site(0, 0, new int[] {4, 0, 0, 6, 0, 0, 8, 0, 0, -1});
        static final float[] COLUMNS = new float[Lanes.CAPACITY];
    }

    private final boolean forLongRuns;

    private Interpolation(boolean forLongRuns) {
        this.forLongRuns = forLongRuns;
    }

    /** Fills the site's columns, from the points in the located columns. */
    static void run(Tier tier, Runs runs, int lanes, Site site, float[] points, float[] columns) {
        if (lanes >= LONG * runs.count() && LONG_RUNS.useVectors(tier, lanes)) {
            VectorInterpolation.varyingsOfLongRuns(runs, site, points, columns);
        } else if (SHORT_RUNS.useVectors(tier, lanes)) {
            VectorInterpolation.varyings(runs, site, points, columns);
        } else {
            plain(runs, site, points, columns);
        }
    }

    private static void plain(Runs runs, Site site, float[] points, float[] columns) {
        int[] words = runs.words;
        int[] fields = site.fields();
        int lane = 0;
        for (int run = 0; words[run + Runs.END] != 0; run += Runs.WORDS) {
            int[] vertices = runs.batches[words[run + Runs.BATCH]].vertices;
            int a = words[run + Runs.A];
            int b = words[run + Runs.B];
            int c = words[run + Runs.C];
            for (int end = words[run + Runs.END]; lane < end; lane++) {
                float x = points[site.x() + lane] - Runs.weight(words, run + Runs.ORIGIN_X);
                float y = points[site.y() + lane] - Runs.weight(words, run + Runs.ORIGIN_Y);
                float scale = 1
                        / fma(
                                x,
                                Runs.weight(words, run + Runs.SUM_X),
                                fma(y, Runs.weight(words, run + Runs.SUM_Y), Runs.weight(words, run + Runs.SUM)));
                float shareB =
                        fma(x, Runs.weight(words, run + Runs.B_X), y * Runs.weight(words, run + Runs.B_Y)) * scale;
                float shareC =
                        fma(x, Runs.weight(words, run + Runs.C_X), y * Runs.weight(words, run + Runs.C_Y)) * scale;
                for (int i = 0; fields[i] >= 0; i += 3) {
                    int field = fields[i];
                    columns[fields[i + 2] + lane] = mix(vertices, a + field + 1, b - a, c - a, shareB, shareC);
                    columns[fields[i + 1] + lane] = mix(vertices, a + field, b - a, c - a, shareB, shareC);
                }
            }
        }
    }

    private static float mix(int[] vertices, int at, int toB, int toC, float shareB, float shareC) {
        float first = Float.intBitsToFloat(vertices[at]);
        float alongC = fma(shareC, Float.intBitsToFloat(vertices[at + toC]) - first, first);
        return fma(shareB, Float.intBitsToFloat(vertices[at + toB]) - first, alongC);
    }

    @Override
    protected void exercise(boolean thoroughly) {
        Runs runs = thoroughly ? Exercise.SOME : Exercise.NONE;
        if (forLongRuns) {
            VectorInterpolation.varyingsOfLongRuns(runs, Exercise.SITE, Exercise.COLUMNS, Exercise.COLUMNS);
        } else {
            VectorInterpolation.varyings(runs, Exercise.SITE, Exercise.COLUMNS, Exercise.COLUMNS);
        }
    }
}
