package org.tilery.shader.internal.kernel.plan;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The planner's form of a region. */
final class Block implements BlockPart {
    final @Nullable Block parent;
    final boolean loop;
    final List<Node> carried = new ArrayList<>();
    List<BlockPart> parts = new ArrayList<>();

    /** Null for the root. */
    @Nullable
    Node mask;

    boolean live;

    Block(@Nullable Block parent, boolean loop) {
        this.parent = parent;
        this.loop = loop;
    }
}
