package org.tilery.raster;

import java.time.Duration;
import java.util.Locale;
import java.util.StringJoiner;
import org.tilery.raster.internal.schedule.Lane;

/** What the workers counted for one context over some time, usually a frame. Immutable. */
public final class Statistics {
    private final long[] values = new long[Lane.TOTALS];

    Statistics(long[] before, long[] after) {
        for (int i = 0; i < values.length; i++) {
            values[i] = after[i] - before[i];
        }
    }

    /** Returns a counter's value. */
    public long count(Counter counter) {
        return values[counter.ordinal()];
    }

    /** Returns the time that the workers spent in a stage, added up over all of them. */
    public Duration time(WorkStage stage) {
        return Duration.ofNanos(values[Lane.timeIndex(stage)]);
    }

    /** Returns a table for people, with one line for each counter and each stage. Its form may change. */
    @Override
    public String toString() {
        StringJoiner table = new StringJoiner(System.lineSeparator());
        for (Counter counter : Counter.values()) {
            table.add(String.format(Locale.ROOT, "%-28s %,14d", words(counter), count(counter)));
        }
        for (WorkStage stage : WorkStage.values()) {
            double millis = values[Lane.timeIndex(stage)] / 1e6;
            table.add(String.format(Locale.ROOT, "%-28s %,14.2f ms", "time in " + words(stage), millis));
        }
        return table.toString();
    }

    private static String words(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
