package org.tilery.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.joml.Vector3dc;

/**
 * A room: a box that can be seen into or out of only through its portals. {@link Scene#addCell} makes one.
 *
 * <p>Objects belong to whichever cells their bounds touch at the moment, so they can move freely. Let neighbouring
 * cells meet inside the wall between them. Space in no cell is the outdoors. Not thread-safe.
 */
public final class Cell {
    private final String name;
    private final Bounds bounds;
    private final List<Portal> portals = new ArrayList<>();

    Cell(String name, Bounds bounds) {
        this.name = name;
        this.bounds = bounds;
    }

    /** Returns the name. */
    public String name() {
        return name;
    }

    /** Returns the box, in the world. */
    public Bounds bounds() {
        return bounds;
    }

    /** Returns the portals in the cell's walls, as an unmodifiable view. */
    public List<Portal> portals() {
        return Collections.unmodifiableList(portals);
    }

    /** Opens a portal to another cell: a polygon in the world, of three corners or more, that covers the opening. */
    public Portal connect(Cell other, Vector3dc... corners) {
        Portal portal = new Portal(this, other, corners);
        portals.add(portal);
        other.portals.add(portal);
        return portal;
    }

    /** Opens a portal to the outdoors, such as a window. */
    public Portal connectOutdoors(Vector3dc... corners) {
        Portal portal = new Portal(this, null, corners);
        portals.add(portal);
        return portal;
    }
}
