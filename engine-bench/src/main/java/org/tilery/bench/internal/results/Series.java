package org.tilery.bench.internal.results;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.trace.Prediction;

/** One renderer with one set of settings, over rising thread counts. */
public record Series(
        String renderer,
        String settings,
        Scaling scaling,
        List<Row> rows,
        @Nullable Fit amdahl,
        @Nullable Fit usl,
        @Nullable Prediction prediction) {
    public static final String ENGINE = "tilery";
    public static final String PEER = "llvmpipe";

    /** Whether the work stays the same, or grows with the threads. */
    public enum Scaling {
        STRONG,
        WEAK;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Optional<Row> at(int threads) {
        return rows.stream().filter(row -> row.threads() == threads).findFirst();
    }

    /** The row that a prediction for that many cores can be held against. */
    public Optional<Row> onCores(int cores) {
        return at(cores).filter(row -> !row.oversubscribed());
    }

    /** What tells it from the scene's other series. */
    public String label() {
        return (settings.isEmpty() ? renderer : settings) + (scaling == Scaling.WEAK ? " weak" : "");
    }
}
