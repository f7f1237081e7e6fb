package org.tilery.shader.internal.kernel.step;

import java.util.List;
import org.tilery.shader.internal.jvm.Hardware;
import org.tilery.shader.internal.jvm.Promotable;
import org.tilery.shader.internal.jvm.Tier;

/**
 * Several gathers from one memory at one column of indices, such as a vector's components or a texture's footprint.
 * Where three or four of their offsets lie within four words, one short vector load for each lane serves them all.
 */
public final class RowGather extends LaneStep {
    /** The fewest gathers that are cheaper as a row. */
    public static final int FEWEST = 3;

    static final int WIDTH = 4;

    /** Whether this JVM can load rows. On JDK 17, using vectors of two sizes makes C2 box those of both, in all code. */
    public static final boolean POSSIBLE = Runtime.version().feature() >= 25 && Hardware.canRunVectors();

    private static final Promotable ROWS = new Rows();

    private final Gather[] gathers;

    /** Takes gathers with the same memory, indices and type, in the program's order. */
    public RowGather(List<Gather> gathers) {
        this.gathers = gathers.toArray(new Gather[0]);
    }

    @Override
    void run(Machine machine, int from, int to) {
        int whole = to & -Machine.GROUP;
        boolean vectors = POSSIBLE && from < whole && ROWS.useVectors(machine.tier, (whole - from) / Machine.GROUP);
        for (int first = 0; first < gathers.length; ) {
            int end = vectors ? endOfRow(machine.scalars, first) : first + 1;
            int done = end - first >= FEWEST && loadRows(machine, first, end, from, whole) ? whole : from;
            for (; first < end; first++) {
                if (done < to) {
                    gathers[first].run(machine, done, to);
                }
            }
        }
    }

    /** The gathers from the first on whose offsets rise, and stay within a row. */
    private int endOfRow(int[] scalars, int first) {
        int start = scalars[gathers[first].offset];
        int end = first + 1;
        for (int before = 0; end < gathers.length; end++) {
            int word = scalars[gathers[end].offset] - start;
            if (word <= before || word >= WIDTH) {
                break;
            }
            before = word;
        }
        return end;
    }

    private boolean loadRows(Machine machine, int first, int end, int from, int to) {
        Gather lead = gathers[first];
        int shift = machine.scalars[lead.offset];
        // A word that nobody wants goes to the first word's column, which is written after it.
        int[] targets = machine.rowTargets;
        for (int word = 0; word < WIDTH; word++) {
            targets[word] = lead.result;
        }
        for (int i = first + 1; i < end; i++) {
            targets[machine.scalars[gathers[i].offset] - shift] = gathers[i].result;
        }
        return VectorRows.load(machine, machine.memories[lead.memory], lead.indices, shift, lead.floating, from, to);
    }

    private static final class Rows extends Promotable {
        private static final int LANES = 4 * Machine.GROUP;

        private final Machine machine = new Machine(Tier.PLAIN, 0);
        private final int[] words = new int[WIDTH];

        @Override
        protected void exercise(boolean thoroughly) {
            machine.reserve(LANES, LANES);
            VectorRows.load(machine, words, 0, 0, false, 0, thoroughly ? LANES : 0);
            if (thoroughly) {
                VectorRows.load(machine, words, 0, 0, true, 0, LANES);
                VectorRows.load(machine, words, 0, 1, true, 0, LANES);
            }
        }

        @Override
        public String toString() {
            return "the loads of rows";
        }
    }
}
