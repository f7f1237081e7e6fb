package org.tilery.raster;

import org.tilery.core.internal.Checks;

/** The part of a mesh that a draw takes, and its instances. Immutable: each {@code with} method returns a changed copy. */
public final class DrawRange {
    private final int first;
    private final int count;
    private final int baseVertex;
    private final int instances;
    private final int baseInstance;

    private DrawRange(int first, int count, int baseVertex, int instances, int baseInstance) {
        this.first = Checks.notNegative("a draw's first element", first);
        this.count = Checks.notNegative("a draw's count", count);
        this.baseVertex = baseVertex;
        this.instances = Checks.notNegative("a draw's instances", instances);
        this.baseInstance = Checks.notNegative("a draw's base instance", baseInstance);
    }

    /** Takes {@code count} indices from the {@code first} on or, if the mesh has no indices, vertices. */
    public static DrawRange of(int first, int count) {
        return new DrawRange(first, count, 0, 1, 0);
    }

    /** Sets what is added to each index, and so to {@code gl_VertexID}. The default is 0. */
    public DrawRange withBaseVertex(int vertex) {
        return new DrawRange(first, count, vertex, instances, baseInstance);
    }

    /** Sets the number of instances. The default is 1. */
    public DrawRange withInstances(int number) {
        return new DrawRange(first, count, baseVertex, number, baseInstance);
    }

    /** Sets the first element of instanced attributes; {@code gl_InstanceID} still starts at 0. The default is 0. */
    public DrawRange withBaseInstance(int instance) {
        return new DrawRange(first, count, baseVertex, instances, instance);
    }

    /** Returns the first index or vertex. */
    public int first() {
        return first;
    }

    /** Returns the number of indices or vertices. */
    public int count() {
        return count;
    }

    /** Returns what is added to each index. */
    public int baseVertex() {
        return baseVertex;
    }

    /** Returns the number of instances. */
    public int instances() {
        return instances;
    }

    /** Returns the first element of instanced attributes. */
    public int baseInstance() {
        return baseInstance;
    }
}
