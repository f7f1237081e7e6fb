package org.tilery.shader.internal.kernel.step;

import org.tilery.shader.internal.jvm.Hardware;
import org.tilery.shader.internal.jvm.Tier;
import org.tilery.shader.internal.kernel.segment.Interpreter;

/**
 * The columns on which one thread runs kernels.
 *
 * <p>All columns of a type share one array, at offsets that generated code holds as constants. C2 then needs one base
 * register and a couple of range checks for a whole segment, which runs a quarter faster than with an array for each.
 */
public final class Machine {
    /** The lanes that are run or skipped together. */
    public static final int GROUP = 16;

    /** A group for each bit of a long. */
    public static final int MOST_LANES = GROUP * Long.SIZE;

    /** The FLOAT columns. */
    public float[] floats = new float[0];

    /** The INT and BOOL columns. */
    public int[] ints = new int[0];

    final Tier tier;
    final Interpreter interpreter = new Interpreter();
    final Watchdog watchdog;

    /** Scratch for a {@link RowGather}: its rows, and the column for each word of a row. */
    final int[] rows = new int[VectorRows.SCRATCH];

    final int[] rowTargets = new int[RowGather.WIDTH];

    int[] scalars = new int[0];
    int[][] memories = new int[0][];
    int lanes;

    private boolean aligned;

    /** A machine whose runs fail with {@link RunawayException} once they have looped for so many nanoseconds. */
    public Machine(Tier tier, long timeLimitNanos) {
        this(tier, timeLimitNanos, () -> {});
    }

    /** A machine whose long loops also call {@code checkWanted} now and then, which throws to stop them. */
    public Machine(Tier tier, long timeLimitNanos, Runnable checkWanted) {
        this.tier = tier;
        this.watchdog = new Watchdog(timeLimitNanos, checkWanted);
    }

    /** Grows the columns, which loses what they hold. */
    public void reserve(int floatWords, int intWords) {
        if (floats.length < floatWords) {
            floats = new float[floatWords];
        }
        if (ints.length < intWords) {
            ints = new int[intWords];
        }
    }

    /** Moves the columns onto cache lines where the JVM allows, which loses what they hold. It takes some megabytes. */
    public void align() {
        if (!aligned) {
            aligned = true;
            reserve(Hardware.alignedArrayLength(), Hardware.alignedArrayLength());
        }
    }

    /** Runs a kernel's body for the first so many lanes. */
    public void run(Step body, int[] uniformValues, int[][] boundMemories, int count) {
        if (count > 0) {
            // Stored only when they change: a reference store has a barrier.
            if (scalars != uniformValues || memories != boundMemories) {
                scalars = uniformValues;
                memories = boundMemories;
            }
            lanes = count;
            watchdog.reset();

            body.run(this, -1L >>> (Long.SIZE - (count + GROUP - 1) / GROUP));
        }
    }

    /** Those of the groups in which a mask has a lane set. */
    long groupsWith(Operand mask, long groups) {
        if (!mask.isColumn()) {
            return scalars[mask.at()] != 0 ? groups : 0;
        }
        int[] columns = ints;
        long found = groups;
        for (long rest = groups; rest != 0; rest &= rest - 1) {
            int first = mask.at() + Long.numberOfTrailingZeros(rest) * GROUP;
            if (columns[first] == 0 && isClear(columns, first)) {
                found ^= Long.lowestOneBit(rest);
            }
        }
        return found;
    }

    private static boolean isClear(int[] columns, int first) {
        return (eight(columns, first) | eight(columns, first + 8)) == 0;
    }

    // Spelled out, since C2 wraps even a loop this short in a prologue and an epilogue.
    private static int eight(int[] words, int at) {
        int low = words[at] | words[at + 1] | words[at + 2] | words[at + 3];
        return low | words[at + 4] | words[at + 5] | words[at + 6] | words[at + 7];
    }
}
