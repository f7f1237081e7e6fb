package org.tilery.shader.internal.kernel.plan;

import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Type;

/** An operation, with what the planner has learned about it so far. */
final class Node implements BlockPart {
    /** How often a value changes. Each is more often than the one before. */
    enum Rate {
        DRAW,
        TURN,
        LANE;

        Rate or(Rate other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    final Op op;
    final Type type;
    final int immediate;
    final Block block;

    /** For a carried value: what it starts as, and what it becomes. */
    Node[] arguments;

    /** The carried value that this copy assigns to, if it is such an assignment. */
    @Nullable
    Node target;

    Rate rate = Rate.DRAW;
    boolean live;

    /** The readers that have not been scheduled yet. */
    int unread;

    /** The stage that computes it. */
    @Nullable
    Stage home;

    /** The position of the stage that first writes it, and of the last that needs it. Inputs are there from 0. */
    int born;

    int dies = -1;

    /** Its column or its scalar, or -1 while it has none. */
    int place = -1;

    Node(Op op, Type type, int immediate, Block block, Node... arguments) {
        this.op = op;
        this.type = type;
        this.immediate = immediate;
        this.block = block;
        this.arguments = arguments;
    }

    /** A live copy of a value, at another rate or to be kept while the value changes. */
    static Node copy(Node value, Rate rate, Block block) {
        Node copy = new Node(Op.COPY, value.type, 0, block, value);
        copy.rate = rate;
        copy.live = true;
        return copy;
    }

    boolean varies() {
        return rate == Rate.LANE;
    }

    /** The node in whose place the result goes. */
    Node result() {
        return target != null ? target : this;
    }
}
