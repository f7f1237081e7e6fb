package org.tilery.shader.internal.kernel;

import java.util.Arrays;

/** What a kernel knows of one draw: its uniform values and its memories. Reusable, and for one thread. */
public final class Arguments {
    int[] scalars = new int[0];
    int[][] memories = new int[0][];

    void reserve(int scalarCount, int memoryCount) {
        if (scalars.length < scalarCount) {
            scalars = new int[scalarCount];
        }
        if (memories.length < memoryCount) {
            memories = new int[memoryCount][];
        }
    }

    /** Lets go of the memories, so that closed textures and buffers can be collected. */
    public void forget() {
        Arrays.fill(memories, null);
    }
}
