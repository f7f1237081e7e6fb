package org.tilery.scene;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** An opening between two {@link Cell}s, or between one and the outdoors. It works both ways. Not thread-safe. */
public final class Portal {
    private final Cell first;
    private final @Nullable Cell second;
    private final List<Vector3dc> corners;
    private boolean open = true;

    Portal(Cell first, @Nullable Cell second, Vector3dc... polygon) {
        if (polygon.length < 3) {
            throw new IllegalArgumentException("a portal needs at least three corners, but has " + polygon.length);
        }
        List<Vector3dc> copies = new ArrayList<>();
        for (Vector3dc corner : polygon) {
            if (!corner.isFinite()) {
                throw new IllegalArgumentException("a portal's corners must be finite");
            }
            copies.add(new Vector3d(corner));
        }
        this.first = first;
        this.second = second;
        this.corners = List.copyOf(copies);
    }

    /** Returns the cell on the other side from a given one; null for the outdoors. */
    public @Nullable Cell beyond(Cell from) {
        return from == first ? second : first;
    }

    /** Returns the polygon's corners in the world, unmodifiable. */
    public List<Vector3dc> corners() {
        return corners;
    }

    /** Returns whether anything can be seen through the portal. */
    public boolean isOpen() {
        return open;
    }

    /** Opens the portal, as it is at first, or closes it, as when an opaque door shuts. */
    public void setOpen(boolean value) {
        open = value;
    }
}
