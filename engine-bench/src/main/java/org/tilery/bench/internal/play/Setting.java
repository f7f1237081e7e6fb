package org.tilery.bench.internal.play;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.tilery.raster.BinQueue;
import org.tilery.raster.Device;
import org.tilery.raster.KernelTier;
import org.tilery.raster.TileOrder;
import org.tilery.raster.WaitStrategy;

/** The device's settings for experiments, by the names and values that the command line uses. */
public enum Setting {
    TILE_SIZE,
    BATCH_SIZE,
    /** {@code shared}, or the number of workers that do only geometry. */
    SPLIT,
    TILE_ORDER,
    BIN_QUEUE,
    WAIT,
    HIERARCHICAL_Z,
    HZB,
    SHADE_LAST,
    TIER;

    public static Setting named(String name) {
        return choose("a setting", name, values());
    }

    /** Gives a builder the value, or throws an {@link IllegalArgumentException} that says what would do. */
    public Device.Builder apply(Device.Builder device, String value) {
        return switch (this) {
            case TILE_SIZE -> device.tileSize(number(value));
            case BATCH_SIZE -> device.batchSize(number(value));
            case SPLIT -> device.geometryThreads(fewestThreads(value) - 1);
            case TILE_ORDER -> device.tileOrder(choose(this, value, TileOrder.values()));
            case BIN_QUEUE -> device.binQueue(choose(this, value, BinQueue.values()));
            case WAIT -> device.waitStrategy(choose(this, value, WaitStrategy.values()));
            case HIERARCHICAL_Z -> device.hierarchicalZ(isOn(value));
            case HZB -> device.hzb(isOn(value));
            case SHADE_LAST -> device.shadeLast(isOn(value));
            case TIER -> device.kernelTier(choose(this, value, KernelTier.values()));
        };
    }

    /** The fewest threads that the value can run on. */
    public int fewestThreads(String value) {
        return this == SPLIT && !value.equals("shared") ? number(value) + 1 : 1;
    }

    private int number(String value) {
        try {
            return Integer.parseInt(value);
        } catch (NumberFormatException e) {
            String expected = this == SPLIT ? "'shared' or a number of geometry threads" : "a whole number";
            throw new IllegalArgumentException(this + " must be " + expected + ", not '" + value + "'", e);
        }
    }

    private boolean isOn(String value) {
        return choose(this, value, new String[] {"on", "off"}).equals("on");
    }

    private static <T> T choose(Object what, String word, T[] choices) {
        List<String> words = new ArrayList<>();
        for (T choice : choices) {
            words.add(word(choice.toString()));
        }
        if (!words.contains(word(word))) {
            throw new IllegalArgumentException(
                    what + " must be one of " + String.join(", ", words) + ", not '" + word + "'");
        }
        return choices[words.indexOf(word(word))];
    }

    private static String word(String name) {
        return name.toLowerCase(Locale.ROOT).replace('_', '-');
    }

    @Override
    public String toString() {
        return word(name());
    }
}
