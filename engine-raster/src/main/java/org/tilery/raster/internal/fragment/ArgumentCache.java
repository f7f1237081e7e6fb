package org.tilery.raster.internal.fragment;

import java.util.Arrays;
import org.tilery.raster.internal.bin.DrawCall;
import org.tilery.raster.internal.bin.Target;
import org.tilery.raster.internal.binding.Memories;
import org.tilery.raster.internal.routine.FragmentRoutine;
import org.tilery.shader.internal.kernel.Arguments;

/** One worker's fragment arguments for the draws of a pass, which it meets again in tile after tile. */
public final class ArgumentCache {
    private static final int SLOTS = 1024;

    private final int[][] memories = Memories.create();
    private final int[] height = new int[1];
    private final Arguments[] arguments = new Arguments[SLOTS];

    /** For each slot, one more than the number of the draw that it holds. */
    private final int[] owners = new int[SLOTS];

    private int slotsUsed;

    public Arguments of(DrawCall call, Target target) {
        int slot = call.number() & (SLOTS - 1);
        if (owners[slot] != call.number() + 1) {
            bind(call, target, slot);
        }
        return arguments[slot];
    }

    private void bind(DrawCall call, Target target, int slot) {
        if (arguments[slot] == null) {
            arguments[slot] = new Arguments();
        }
        height[0] = Float.floatToRawIntBits(target.height);
        Memories.fill(call.draw().uniforms(), call.draw().resources(), memories);
        memories[FragmentRoutine.HEIGHT_MEMORY] = height;
        call.variant().fragment().kernel.bind(memories, arguments[slot]);
        owners[slot] = call.number() + 1;
        slotsUsed = Math.max(slotsUsed, slot + 1);
    }

    /** Ends the pass, and lets go of its resources. */
    public void clear() {
        for (int slot = 0; slot < slotsUsed; slot++) {
            if (owners[slot] != 0) {
                arguments[slot].forget();
            }
        }
        Arrays.fill(owners, 0, slotsUsed, 0);
        Memories.clear(memories);
        slotsUsed = 0;
    }
}
