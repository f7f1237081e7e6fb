package org.tilery.raster.internal.pass;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.internal.bin.Bins;
import org.tilery.raster.internal.bin.DepthBounds;
import org.tilery.raster.internal.bin.Target;
import org.tilery.raster.internal.fragment.ArgumentCache;
import org.tilery.raster.internal.schedule.Settings;
import org.tilery.raster.internal.schedule.Worker;

/** The memory that a pass needs while it runs, which the next pass uses again. */
final class PassMemory {
    /** For the even waves and the odd ones. */
    final Bins[] bins;

    /** One for each stretch of draws whose depths move one way. A pass with more stretches does without in the rest. */
    final DepthBounds[] depthBounds = {new DepthBounds(), new DepthBounds(), new DepthBounds(), new DepthBounds()};

    /** For each tile. Tile jobs run one after the other, so they share these. */
    boolean[] visited = {};

    int[] loads = {};
    int[] order = {};

    /** Scratch space for planning a tile job. */
    final int[] ranges = new int[3 * Bins.MOST_BATCHES];

    private final @Nullable ArgumentCache[] arguments;

    PassMemory(Settings settings) {
        bins = new Bins[] {new Bins(settings), new Bins(settings)};
        arguments = new ArgumentCache[settings.threads()];
    }

    void fit(Target target) {
        if (visited.length < target.tiles) {
            visited = new boolean[target.tiles];
            loads = new int[target.tiles];
            order = new int[target.tiles];
        }
        Arrays.fill(visited, 0, target.tiles, false);
        for (Bins wave : bins) {
            wave.fit(target);
        }
    }

    ArgumentCache argumentsOf(Worker worker) {
        ArgumentCache cache = arguments[worker.index()];
        if (cache == null) {
            cache = new ArgumentCache();
            arguments[worker.index()] = cache;
        }
        return cache;
    }

    void clear() {
        for (ArgumentCache cache : arguments) {
            if (cache != null) {
                cache.clear();
            }
        }
    }
}
