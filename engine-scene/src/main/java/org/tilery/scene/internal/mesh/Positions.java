package org.tilery.scene.internal.mesh;

import org.tilery.scene.Node;
import org.tilery.scene.internal.io.Source;

/**
 * Collects positions that a file gives in double precision.
 *
 * <p>Survey and CAD models lie millions of units from the origin, where floats are too coarse for their details. Such
 * a model is stored relative to its first vertex, and its node takes the translation.
 */
public final class Positions {
    private static final double FAR = 4096;

    private final FloatList values;
    private double originX;
    private double originY;
    private double originZ;
    private boolean anchored;
    private boolean allFinite = true;

    /** Starts with room for some vertices. */
    public Positions(int capacity) {
        values = new FloatList(3 * capacity);
    }

    /** Appends a vertex. */
    public void add(double x, double y, double z) {
        if (!Float.isFinite((float) (Math.abs(x) + Math.abs(y) + Math.abs(z)))) {
            allFinite = false;
        } else if (!anchored) {
            anchored = true;
            originX = Math.abs(x) > FAR ? x : 0;
            originY = Math.abs(y) > FAR ? y : 0;
            originZ = Math.abs(z) > FAR ? z : 0;
        }
        values.add((float) (x - originX));
        values.add((float) (y - originY));
        values.add((float) (z - originZ));
    }

    /** Returns the number of vertices. */
    public int count() {
        return values.size() / 3;
    }

    /** Returns whether a stored vertex lies at a point. */
    public boolean isAt(int vertex, double x, double y, double z) {
        return values.get(3 * vertex) == (float) (x - originX)
                && values.get(3 * vertex + 1) == (float) (y - originY)
                && values.get(3 * vertex + 2) == (float) (z - originZ);
    }

    /** Returns the coordinates, relative to the origin, and forgets them. */
    public float[] take() {
        return values.take();
    }

    /** Returns a node that stands at the origin, and warns if any vertex was not finite. */
    public Node node(Source source) {
        if (!allFinite) {
            source.warn("some vertices are not finite; what they belong to is not drawn");
        }
        return new Node(source.stem()).setTranslation(originX, originY, originZ);
    }
}
