package org.tilery.scene.internal.mesh;

import java.util.Arrays;

/** A growing array of floats. */
public final class FloatList {
    private float[] values;
    private int size;

    /** Creates an empty list with room for some values. */
    public FloatList(int capacity) {
        values = new float[capacity];
    }

    /** Appends a value. */
    public void add(float value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, MeshData.grown(size));
        }
        values[size++] = value;
    }

    /** Appends copies of a value until the list has a given size. */
    public void padTo(int length, float value) {
        while (size < length) {
            add(value);
        }
    }

    /** Returns the value at an index below the size. */
    public float get(int index) {
        return values[index];
    }

    /** Returns the number of values. */
    public int size() {
        return size;
    }

    /** Forgets the values and keeps the room. */
    public void clear() {
        size = 0;
    }

    /** Returns the values, and leaves the list empty and without memory. */
    public float[] take() {
        float[] taken = size == values.length ? values : Arrays.copyOf(values, size);
        values = new float[0];
        size = 0;
        return taken;
    }
}
