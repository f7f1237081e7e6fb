package org.tilery.shader.internal.jvm;

/**
 * Code with a plain form and a vector form. Until C2 has compiled the vector form, that boxes every vector and is far
 * slower than the plain one. So it is warmed in the background, once the plain form has done enough work to pay for it.
 */
public abstract class Promotable {
    /** Work is counted in groups of 16 lanes. This much takes the plain form a few milliseconds. */
    private static final int HOT = 20_000;

    /** Counting goes on up to here, so that the hottest code is warmed first. It must stop: all workers share the count. */
    private static final int HOTTEST = 100 * HOT;

    // Neither field is volatile. A stale "promoted" only runs the plain form once more, and a lost count only delays.
    private boolean promoted;
    private int work;

    /** Whether to run the vector form for this much work. */
    public final boolean useVectors(Tier tier, int amount) {
        if (tier != Tier.AUTO) {
            return tier == Tier.VECTOR && Hardware.canRunVectors();
        }
        if (!promoted && work < HOTTEST) {
            count(amount);
        }
        return promoted;
    }

    private void count(int amount) {
        int before = work;
        work = before + amount;
        if (before < HOT && before + amount >= HOT) {
            Warmer.submit(this);
        }
    }

    final int work() {
        return work;
    }

    final void promote() {
        promoted = true;
    }

    /**
     * Calls the vector form on data of its own. One thread calls this, many times.
     *
     * @param thoroughly whether to do real work that takes every branch, or just to count as a call
     */
    protected abstract void exercise(boolean thoroughly);

    /** C2 does not inline a call that is made in under 1% of the runs, and a vector that is passed to it is boxed. */
    protected int callsForEachThorough() {
        return 40;
    }

    /** Replaces the vector form with a copy that C2 has not seen, if it can be copied. */
    protected void startAfresh() {}

    /** Lets go of the data. */
    protected void finishExercise() {}
}
