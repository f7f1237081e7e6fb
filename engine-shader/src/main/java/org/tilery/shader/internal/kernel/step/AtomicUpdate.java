package org.tilery.shader.internal.kernel.step;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.tilery.shader.internal.ir.Atomic;

/** Updates one word for each lane of a mask, atomically with respect to other workers. */
public final class AtomicUpdate extends LaneStep {
    private static final VarHandle WORD = MethodHandles.arrayElementVarHandle(int[].class);

    private final Atomic kind;
    private final int memory;
    private final int[] arguments;
    private final int result;

    /**
     * Makes an update.
     *
     * @param arguments the columns of the index, the operand, the mask and the expected word
     */
    public AtomicUpdate(Atomic kind, int memory, int[] arguments, int result) {
        this.kind = kind;
        this.memory = memory;
        this.arguments = arguments;
        this.result = result;
    }

    @Override
    void run(Machine machine, int from, int to) {
        int[] words = machine.memories[memory];
        int[] ints = machine.ints;
        for (int i = from; i < to; i++) {
            int index = ints[arguments[0] + i];
            boolean wanted = ints[arguments[2] + i] != 0 && index >= 0 && index < words.length;
            ints[result + i] = wanted ? update(words, index, ints[arguments[1] + i], ints[arguments[3] + i]) : 0;
        }
    }

    private int update(int[] words, int index, int operand, int expected) {
        while (true) {
            int old = (int) WORD.getVolatile(words, index);
            if (WORD.compareAndSet(words, index, old, kind.apply(old, operand, expected))) {
                return old;
            }
        }
    }
}
