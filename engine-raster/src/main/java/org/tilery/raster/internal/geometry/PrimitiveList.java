package org.tilery.raster.internal.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tilery.core.IndexType;
import org.tilery.raster.internal.command.VertexInput.Indices;

/**
 * The primitives of one instance of a draw, cut into clusters. It depends on the indices alone, so it is kept for later
 * draws. Each cluster is made by the first worker to need it.
 */
public final class PrimitiveList {
    /**
     * Everything but the indices' contents that the list depends on.
     *
     * @param offset the byte at which the draw's indices start
     * @param restart the index that ends a strip, or -1 for none
     */
    record Origin(Assembly assembly, @Nullable IndexType type, int offset, int length, long restart, int clusterSize) {
        // Written out because a record's own methods cost a cold JVM tens of milliseconds.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Origin key
                    && assembly.topology() == key.assembly.topology()
                    && assembly.corners() == key.assembly.corners()
                    && assembly.provokesFirst() == key.assembly.provokesFirst()
                    && type == key.type
                    && offset == key.offset
                    && length == key.length
                    && restart == key.restart
                    && clusterSize == key.clusterSize;
        }

        @Override
        public int hashCode() {
            return (offset * 8191 + length) * 31 + assembly.topology().ordinal();
        }
    }

    public final int primitives;
    public final int corners;

    /** The primitives of each cluster but the last. */
    public final int clusterSize;

    private final Origin key;
    private final int @Nullable [] words;
    private final @Nullable Cluster[] clusters;

    /** With restarts, no primitive can be found without reading all before it. So this lists every corner. */
    private final int @Nullable [] unrolled;

    PrimitiveList(Origin key, @Nullable Indices indices) {
        this.key = key;
        words = indices == null ? null : indices.storage().words;
        corners = key.assembly.corners();
        clusterSize = key.clusterSize;
        unrolled = key.restart < 0 ? null : unroll();
        primitives = unrolled != null ? unrolled.length / corners : key.assembly.primitives(key.length);
        clusters = new Cluster[(int) (((long) primitives + clusterSize - 1) / clusterSize)];
    }

    public int clusterCount() {
        return clusters.length;
    }

    public int primitivesIn(int cluster) {
        return Math.min(clusterSize, primitives - cluster * clusterSize);
    }

    /** Its vertex numbers lack the draw's base vertex and, without indices, its first vertex. */
    public Cluster cluster(int index) {
        Cluster cluster = clusters[index];
        if (cluster == null) {
            cluster = Cluster.of(numbers(index * clusterSize, primitivesIn(index)), primitivesIn(index));
            clusters[index] = cluster;
        }
        return cluster;
    }

    private int[] numbers(int first, int count) {
        if (unrolled != null) {
            return Arrays.copyOfRange(unrolled, first * corners, (first + count) * corners);
        }
        int[] numbers = new int[count * corners];
        key.assembly.positions(first, count, key.length, numbers, 0);
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = index(numbers[i]);
        }
        return numbers;
    }

    private int[] unroll() {
        int[] numbers = new int[key.length];
        int count = 0;
        int start = 0;
        for (int end = 0; end <= key.length; end++) {
            if (end == key.length || index(end) == (int) key.restart) {
                int more = key.assembly.primitives(end - start);
                if (count + more * corners > numbers.length) {
                    numbers = Arrays.copyOf(numbers, Math.max(count + more * corners, count + count / 2));
                }
                key.assembly.positions(0, more, end - start, numbers, count);
                for (int last = count + more * corners; count < last; count++) {
                    numbers[count] = index(start + numbers[count]);
                }
                start = end + 1;
            }
        }
        return Arrays.copyOf(numbers, count);
    }

    private int index(int position) {
        if (words == null || key.type == null) {
            return position;
        }
        int bytes = key.type.bytes();
        int at = key.offset + position * bytes;
        return (words[at >> 2] >>> (at << 3)) & (-1 >>> (32 - 8 * bytes));
    }
}
