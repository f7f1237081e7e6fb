package org.tilery.shader.internal.kernel.plan;

import java.util.ArrayList;
import java.util.List;

/** What will become one step: some nodes, or a branch or loop of further stages. */
final class Stage {
    enum Kind {
        SEGMENT,
        LANE_BY_LANE,
        SCALARS,
        BRANCH,
        LOOP
    }

    final Kind kind;

    /** The operations; for a branch or a loop, its mask alone. */
    final List<Node> nodes = new ArrayList<>();

    final List<Stage> body = new ArrayList<>();

    /** For a branch: the masks that it computes for later stages. */
    final List<Node> escapingMasks = new ArrayList<>();

    /** Its position in the program, and the position just after its body. */
    int start;

    int end;

    Stage(Kind kind) {
        this.kind = kind;
    }

    Stage(Kind kind, Node node) {
        this(kind);
        nodes.add(node);
    }

    boolean hasBody() {
        return kind == Kind.BRANCH || kind == Kind.LOOP;
    }
}
