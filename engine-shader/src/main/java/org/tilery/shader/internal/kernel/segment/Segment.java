package org.tilery.shader.internal.kernel.segment;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.jvm.Promotable;
import org.tilery.shader.internal.jvm.Tier;

/** A straight run of arithmetic. Equal ones are one object, so that kernels share them and C2 compiles each once. */
public final class Segment extends Promotable {
    /** Each segment holds its own key, so that an entry goes when its last kernel does. */
    private static final Map<String, WeakReference<Segment>> KNOWN = new WeakHashMap<>();

    /** Interpreting an operation costs about as much again as running it for this many groups. */
    private static final int GROUPS_OF_OVERHEAD = 4;

    /** Two stretches, so that each loop of the generated code goes round. */
    private static final long GROUPS_TO_EXERCISE = 0b1011;

    final Instruction[] code;
    final Registers registers;

    /** For each arithmetic line. */
    final LaneLoop[] loops;

    private final String key;
    private @Nullable SegmentCode generated;
    private @Nullable Workbench workbench;

    /** Columns of zeros on which to warm the generated code. */
    private static final class Workbench {
        final float[] floats;
        final int[] ints;
        final int[] scalars;

        Workbench(int words) {
            floats = new float[words];
            ints = new int[words];
            scalars = new int[words];
        }
    }

    private Segment(String key, Instruction[] code) {
        this.key = key;
        this.code = code;
        this.registers = new Registers(code);
        this.loops = new LaneLoop[code.length];
        for (int line = 0; line < code.length; line++) {
            if (code[line].op().kind() == Op.Kind.ARITHMETIC) {
                loops[line] = LaneLoop.of(code[line], code);
            }
        }
    }

    public static Segment of(List<Instruction> code) {
        StringBuilder text = new StringBuilder();
        for (Instruction instruction : code) {
            instruction.describe(text);
        }
        String key = text.toString();
        synchronized (KNOWN) {
            WeakReference<Segment> known = KNOWN.get(key);
            Segment segment = known == null ? null : known.get();
            if (segment == null) {
                segment = new Segment(key, code.toArray(new Instruction[0]));
                KNOWN.remove(key);
                KNOWN.put(segment.key, new WeakReference<>(segment));
            }
            return segment;
        }
    }

    /** The generated code, or null if these groups are to be interpreted. */
    public @Nullable SegmentCode codeFor(Tier tier, long groups) {
        if (!useVectors(tier, Long.bitCount(groups) + GROUPS_OF_OVERHEAD)) {
            return null;
        }
        SegmentCode ready = generated;
        return ready != null ? ready : generate();
    }

    private synchronized SegmentCode generate() {
        if (generated == null) {
            generated = VectorClass.define(code);
        }
        return generated;
    }

    @Override
    protected void exercise(boolean thoroughly) {
        if (workbench == null) {
            int words = 0;
            for (Instruction instruction : code) {
                words = Math.max(words, instruction.op() == Op.CONSTANT ? 0 : instruction.immediate());
            }
            workbench = new Workbench(words + 4 * 16);
        }
        long groups = thoroughly ? GROUPS_TO_EXERCISE : 0;
        SegmentCode ready = generated;
        (ready != null ? ready : generate()).run(workbench.floats, workbench.ints, workbench.scalars, groups);
    }

    /**
     * Generated code calls only methods that C2 is forced to inline. But an older C2 does not know the class of an
     * operation's result, and relies on having seen it often enough.
     */
    @Override
    protected int callsForEachThorough() {
        return Runtime.version().feature() < 25 ? 60 : Integer.MAX_VALUE;
    }

    @Override
    protected synchronized void startAfresh() {
        generated = null;
    }

    @Override
    protected void finishExercise() {
        workbench = null;
    }

    @Override
    public String toString() {
        return "a shader segment of " + code.length + " instructions";
    }
}
