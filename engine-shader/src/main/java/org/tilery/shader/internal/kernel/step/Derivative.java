package org.tilery.shader.internal.kernel.step;

/** Differences across each quad of lanes, which are lower left, lower right, upper left and upper right. */
public final class Derivative extends LaneStep {
    private final boolean vertical;
    private final int values;
    private final int result;

    public Derivative(boolean vertical, int values, int result) {
        this.vertical = vertical;
        this.values = values;
        this.result = result;
    }

    @Override
    void run(Machine machine, int from, int to) {
        float[] floats = machine.floats;
        int along = vertical ? 2 : 1;
        int across = vertical ? 1 : 2;
        for (int quad = from; quad < to; quad += 4) {
            float first = floats[values + quad + along] - floats[values + quad];
            float second = floats[values + quad + 3] - floats[values + quad + across];
            floats[result + quad] = first;
            floats[result + quad + along] = first;
            floats[result + quad + across] = second;
            floats[result + quad + 3] = second;
        }
    }
}
