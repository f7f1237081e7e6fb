package org.tilery.raster.internal.geometry;

import java.util.Arrays;

/**
 * Some consecutive primitives of a draw, with each of their vertices listed once, so that it is shaded once. Immutable:
 * workers hand clusters to each other without ordering, which final fields allow.
 */
public final class Cluster {
    /** Corners are chars. */
    public static final int MOST_VERTICES = 1 << 16;

    /** The vertices' numbers, rising, so that they are fetched in the order of memory. */
    public final int[] vertices;

    /** Each corner of each primitive, as a place among the vertices. */
    public final char[] corners;

    public final int primitives;

    private Cluster(int[] vertices, char[] corners, int primitives) {
        this.vertices = vertices;
        this.corners = corners;
        this.primitives = primitives;
    }

    /** Makes a cluster from the vertex number of each corner. */
    static Cluster of(int[] numbers, int primitives) {
        int lowest = Integer.MAX_VALUE;
        int highest = Integer.MIN_VALUE;
        for (int number : numbers) {
            lowest = Math.min(lowest, number);
            highest = Math.max(highest, number);
        }
        long range = (long) highest - lowest + 1;
        return range <= 16L * numbers.length
                ? byTable(numbers, lowest, (int) range, primitives)
                : bySorting(numbers, primitives);
    }

    /** The usual case: a mesh's neighbouring primitives have neighbouring vertices. */
    private static Cluster byTable(int[] numbers, int lowest, int range, int primitives) {
        char[] places = new char[range];
        for (int number : numbers) {
            places[number - lowest] = 1;
        }
        int[] vertices = new int[numbers.length];
        int count = 0;
        for (int i = 0; i < range; i++) {
            if (places[i] != 0) {
                places[i] = (char) count;
                vertices[count++] = lowest + i;
            }
        }
        char[] corners = new char[numbers.length];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = places[numbers[i] - lowest];
        }
        return new Cluster(Arrays.copyOf(vertices, count), corners, primitives);
    }

    private static Cluster bySorting(int[] numbers, int primitives) {
        long[] sorted = new long[numbers.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = (long) numbers[i] << 32 | i;
        }
        Arrays.sort(sorted);
        int[] vertices = new int[numbers.length];
        char[] corners = new char[numbers.length];
        int count = 0;
        for (long entry : sorted) {
            if (count == 0 || vertices[count - 1] != (int) (entry >> 32)) {
                vertices[count++] = (int) (entry >> 32);
            }
            corners[(int) entry] = (char) (count - 1);
        }
        return new Cluster(Arrays.copyOf(vertices, count), corners, primitives);
    }
}
