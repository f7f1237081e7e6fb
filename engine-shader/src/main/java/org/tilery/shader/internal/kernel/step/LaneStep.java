package org.tilery.shader.internal.kernel.step;

/** A step that visits its lanes one by one, in both tiers. It may write over a column that it reads. */
abstract class LaneStep extends Step {
    @Override
    public final void run(Machine machine, long groups) {
        long rest = groups;
        while (rest != 0) {
            int first = Long.numberOfTrailingZeros(rest);
            int length = Long.numberOfTrailingZeros(~(rest >>> first));
            run(machine, first * Machine.GROUP, Math.min((first + length) * Machine.GROUP, machine.lanes));
            // Adding the lowest bit carries through the stretch of groups that is done, and clears it.
            rest &= rest + Long.lowestOneBit(rest);
        }
    }

    abstract void run(Machine machine, int from, int to);

    /** A word of a memory, or zero outside it. */
    static int word(int[] memory, int index) {
        return index >= 0 && index < memory.length ? memory[index] : 0;
    }
}
