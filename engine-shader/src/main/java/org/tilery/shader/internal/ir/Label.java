package org.tilery.shader.internal.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The end of a block or a loop, to which lanes can jump with {@link Builder#exit}. */
public final class Label {
    /** Some lanes that arrived, with what they had assigned since the block began. */
    record Arrival(Value mask, Map<Variable, Value> assigned) {}

    final Assignments.Mark start;
    final List<Arrival> arrivals = new ArrayList<>();

    /** The innermost real loop that is open where lanes arrive. */
    final Loops.@Nullable Open loop;

    /** How many blocks enclose this one. */
    final int depth;

    Label(Assignments.Mark start, Loops.@Nullable Open loop, int depth) {
        this.start = start;
        this.loop = loop;
        this.depth = depth;
    }
}
