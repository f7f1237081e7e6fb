package org.tilery.raster.internal.geometry;

/** Shaded vertices, with a column of words for each field. */
public final class VertexTable {
    public int[] words = {};

    /** The words from one field's column to the next. */
    public int stride;

    public int count;

    /** Makes room for so many vertices, and loses what it held. */
    public void reset(int fields, int vertices) {
        // An odd number of cache lines, so that the fields of a vertex do not evict each other.
        stride = (vertices + 15) & -16 | 16;
        count = vertices;
        if (words.length < fields * stride) {
            words = new int[fields * stride + fields * stride / 2];
        }
    }

    public int get(int field, int vertex) {
        return words[field * stride + vertex];
    }

    public float getFloat(int field, int vertex) {
        return Float.intBitsToFloat(get(field, vertex));
    }

    public void set(int field, int vertex, int word) {
        words[field * stride + vertex] = word;
    }

    public void setFloat(int field, int vertex, double value) {
        set(field, vertex, Float.floatToRawIntBits((float) value));
    }
}
