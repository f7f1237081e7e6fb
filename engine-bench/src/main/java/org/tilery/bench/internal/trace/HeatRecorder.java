package org.tilery.bench.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.PassObserver;

/** Makes heat maps of a frame. They sum all its passes that have the size of the last one. */
public final class HeatRecorder implements PassObserver {
    /** The pixels of each 2x2 quad in a block's mask. */
    private static final int[] QUADS = {0x0033, 0x00cc, 0x3300, 0xcc00};

    private static final int TIMED_RUNS = 3;

    private final Map<List<Integer>, Sums> bySize = new HashMap<>();
    private @Nullable Sums last;
    private volatile boolean counting;

    /**
     * Runs a frame, which must finish its work, several times. Counting fragments slows the tiles down, so they are timed
     * in runs of their own, of which each tile's quickest counts.
     */
    public List<HeatMap> record(Runnable frame) {
        List<HeatMap> maps = new ArrayList<>(counts(frame));
        maps.add(2, times(frame, TIMED_RUNS));
        return maps;
    }

    /** Runs a frame once, for overdraw, quad overdraw and the HZB's levels. */
    public List<HeatMap> counts(Runnable frame) {
        Sums sums = run(frame, true);
        List<HeatMap> maps = new ArrayList<>(sums.overdraw());
        maps.addAll(sums.depthLevels.values());
        return maps;
    }

    /** Each tile's least time over a number of runs. */
    public HeatMap times(Runnable frame, int runs) {
        Sums first = run(frame, false);
        float[] micros = first.tileMicros();
        for (int again = 1; again < runs; again++) {
            float[] other = run(frame, false).tileMicros();
            for (int i = 0; i < micros.length; i++) {
                micros[i] = Math.min(micros[i], other[i]);
            }
        }
        return first.map("tile-time", "microseconds for each tile", micros);
    }

    @Override
    public synchronized PassObserver begin(int width, int height) {
        last = bySize.computeIfAbsent(List.of(width, height), size -> new Sums(width, height));
        return last;
    }

    private Sums run(Runnable frame, boolean count) {
        counting = count;
        frame.run();
        synchronized (this) {
            Sums sums = last == null ? new Sums(1, 1) : last;
            bySize.clear();
            last = null;
            return sums;
        }
    }

    private final class Sums implements PassObserver {
        private final int width;
        private final int height;
        private final float[] fragments;
        private final float[] quads;
        private final List<long[]> visits = new ArrayList<>();
        private final Map<Integer, HeatMap> depthLevels = new TreeMap<>();

        Sums(int width, int height) {
            this.width = width;
            this.height = height;
            fragments = new float[width * height];
            quads = new float[width * height];
        }

        @Override
        public void block(int x, int y, int mask) {
            if (counting) {
                count(x, y, mask);
            }
        }

        private synchronized void count(int x, int y, int mask) {
            for (int dx = 0; dx < Math.min(4, width - x); dx++) {
                for (int dy = 0; dy < Math.min(4, height - y); dy++) {
                    int pixel = (y + dy) * width + x + dx;
                    fragments[pixel] += mask >> (4 * dx + dy) & 1;
                    quads[pixel] += (mask & QUADS[(dx & 2) | dy >> 1]) == 0 ? 0 : 1;
                }
            }
        }

        @Override
        public synchronized void tile(int x, int y, int size, long nanos) {
            visits.add(new long[] {x, y, size, nanos});
        }

        @Override
        public synchronized void depthBounds(int level, int columns, int rows, float[] farthest) {
            float[] depths = Arrays.copyOf(farthest, columns * rows);
            float nearest = 1;
            for (float depth : depths) {
                nearest = Math.min(nearest, depth);
            }
            depthLevels.put(level, new HeatMap("hzb-" + level, "farthest depth", columns, rows, depths, nearest, 1));
        }

        synchronized List<HeatMap> overdraw() {
            return List.of(
                    map("overdraw", "fragments that passed the early tests", fragments),
                    map("quad-overdraw", "quads of 2x2 with such a fragment", quads));
        }

        synchronized float[] tileMicros() {
            float[] micros = new float[width * height];
            for (long[] visit : visits) {
                for (int y = (int) visit[1]; y < Math.min(height, visit[1] + visit[2]); y++) {
                    for (int x = (int) visit[0]; x < Math.min(width, visit[0] + visit[2]); x++) {
                        micros[y * width + x] += visit[3] / 1e3f;
                    }
                }
            }
            return micros;
        }

        /** The range ends at the 99.5th percentile, so that a few outliers do not darken the rest. */
        private HeatMap map(String name, String unit, float[] values) {
            float[] sorted = values.clone();
            Arrays.sort(sorted);
            double high = Math.max(1, Math.ceil(sorted[(int) (0.995 * (sorted.length - 1))]));
            return new HeatMap(name, unit, width, height, values, 0, high);
        }
    }
}
