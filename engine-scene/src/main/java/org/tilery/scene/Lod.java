package org.tilery.scene;

import java.util.ArrayList;
import java.util.List;
import org.tilery.scene.internal.Checks;

/**
 * Levels of detail: versions of one object, from the finest to the coarsest, and when each takes over.
 *
 * <p>A level changes only once its threshold has been passed by the hysteresis, so that a camera which hovers there
 * sees no flicker. Each {@code View} remembers its own levels. Immutable; nodes can share one.
 */
public final class Lod {
    private final boolean byScreenSize;
    private final List<List<Part>> levels;
    /** Where each level takes over, as a remoteness: a distance, or the inverse of a screen size. */
    private final double[] starts;

    private final double hysteresis;

    private Lod(Builder builder) {
        byScreenSize = builder.byScreenSize;
        levels = List.copyOf(builder.levels);
        hysteresis = builder.hysteresis;
        starts = new double[levels.size()];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = builder.starts.get(i);
        }
    }

    /** Starts levels whose thresholds are distances from the camera to the object's centre, in scene units. */
    public static Builder byDistance(Part... finest) {
        return new Builder(false, List.of(finest));
    }

    /** Starts levels whose thresholds are the height of the object's bounding sphere, as a share of the picture's. */
    public static Builder byScreenSize(Part... finest) {
        return new Builder(true, List.of(finest));
    }

    /** Returns the number of levels. */
    public int levelCount() {
        return levels.size();
    }

    /** Returns the parts of a level, where 0 is the finest. */
    public List<Part> level(int index) {
        return levels.get(index);
    }

    /** Returns the level for an object at a distance and of a screen size, given its former level or -1. */
    public int select(double distance, double screenSize, int former) {
        double remoteness = byScreenSize ? 1 / screenSize : distance;
        int level = 0;
        while (level + 1 < starts.length) {
            double slack = former < 0 ? 1 : former > level ? 1 - hysteresis : 1 + hysteresis;
            if (remoteness < starts[level + 1] * slack) {
                break;
            }
            level++;
        }
        return level;
    }

    /** Collects levels, at most 100. Not thread-safe. */
    public static final class Builder {
        private static final int MAX_LEVELS = 100;

        private final boolean byScreenSize;
        private final List<List<Part>> levels = new ArrayList<>();
        private final List<Double> starts = new ArrayList<>();
        private double hysteresis = 0.1;

        private Builder(boolean byScreenSize, List<Part> finest) {
            this.byScreenSize = byScreenSize;
            levels.add(finest);
            starts.add(0.0);
        }

        /** Adds a coarser level that takes over beyond a distance or below a screen size. With no parts it is empty. */
        public Builder level(double threshold, Part... parts) {
            Checks.positive("the threshold", threshold);
            Checks.range("the number of levels", levels.size() + 1, 1, MAX_LEVELS);
            double start = byScreenSize ? 1 / threshold : threshold;
            if (start <= starts.get(starts.size() - 1)) {
                throw new IllegalArgumentException(
                        "each level must take over " + (byScreenSize ? "at a smaller size" : "farther away")
                                + " than the one before, but got " + threshold);
            }
            levels.add(List.of(parts));
            starts.add(start);
            return this;
        }

        /** Sets by what share a threshold must be passed before the level changes, from 0 to 1. The default is 0.1. */
        public Builder hysteresis(double share) {
            hysteresis = Checks.unit("hysteresis", share);
            return this;
        }

        /** Returns the levels. */
        public Lod build() {
            return new Lod(this);
        }
    }
}
