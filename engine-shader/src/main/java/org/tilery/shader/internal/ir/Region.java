package org.tilery.shader.internal.ir;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A sequence of operations that only the lanes of a mask need. Other lanes may run it too, or not, and nothing reads
 * what they compute. A loop repeats while any lane of its mask, a carried value, is set.
 */
public final class Region implements Item {
    /** A loop's value, what it holds on entry, and what it holds in the next turn. */
    public record Carried(Value value, Value initial, Value next) {}

    private final @Nullable Region parent;
    private final boolean loop;
    private final int depth;
    private final List<Item> items = new ArrayList<>();
    private final List<Carried> carried = new ArrayList<>();
    private @Nullable Value mask;
    private boolean open = true;
    private boolean unconditional;

    Region(@Nullable Region parent, boolean loop) {
        this.parent = parent;
        this.loop = loop;
        this.depth = parent == null ? 0 : parent.depth + 1;
    }

    public boolean isLoop() {
        return loop;
    }

    public List<Item> items() {
        return items;
    }

    public List<Carried> carried() {
        return carried;
    }

    /** The lanes that need this region. The root region has none. */
    public Value mask() {
        if (mask == null) {
            throw new IllegalStateException("the root region has no mask");
        }
        return mask;
    }

    void mask(Value lanes) {
        mask = lanes;
    }

    Region parent() {
        if (parent == null) {
            throw new IllegalStateException("the root region has no parent");
        }
        return parent;
    }

    int depth() {
        return depth;
    }

    /** Whether the builder is still inside this region. */
    boolean isOpen() {
        return open;
    }

    /** Whether its values exist where the builder is: inside it, or after it if it always runs, as an unrolled loop does. */
    boolean isVisible() {
        Region region = this;
        while (region.unconditional) {
            region = region.parent();
        }
        return region.open;
    }

    void close(boolean kept) {
        open = false;
        unconditional = kept && !loop && mask != null && mask.isTrue();
    }
}
