package org.tilery.raster.internal.geometry;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.tilery.core.ProvokingVertex;
import org.tilery.core.internal.BufferStorage;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.raster.internal.command.VertexInput.Indices;
import org.tilery.raster.internal.geometry.PrimitiveList.Origin;

/** Keeps primitive lists: with their index buffer, until it changes, or with the device if they have no indices. */
public final class PrimitiveLists {
    /** What a device keeps for draws without indices, counted in vertices. */
    private static final long WITHOUT_INDICES = 1 << 24;

    /** What a list costs besides its vertices. */
    private static final int OVERHEAD = 64;

    private final Map<Origin, PrimitiveList> lists = new ConcurrentHashMap<>();
    private final AtomicLong size = new AtomicLong();
    private final long capacity;

    /** A device's own. */
    public PrimitiveLists() {
        this(WITHOUT_INDICES);
    }

    private PrimitiveLists(long capacity) {
        this.capacity = capacity;
    }

    /** The list for a draw, with clusters of about so many primitives. */
    public PrimitiveList of(Draw draw, int batchSize) {
        PipelineState.Primitives state = draw.pipeline().primitives();
        Assembly assembly = new Assembly(
                draw.input().topology(),
                draw.input().patchVertices(),
                state.provokingVertex() == ProvokingVertex.FIRST,
                draw.program().geometry() != null);
        int clusterSize = Math.max(1, Math.min(batchSize, Cluster.MOST_VERTICES / assembly.corners()));
        Indices indices = draw.input().indices();
        if (indices == null) {
            return find(new Origin(assembly, null, 0, draw.count(), -1, clusterSize), null);
        }
        int bytes = indices.type().bytes();
        long chosen = state.restartIndex() == -1 ? (1L << 8 * bytes) - 1 : Integer.toUnsignedLong(state.restartIndex());
        int offset = indices.offset() + draw.first() * bytes;
        Origin key =
                new Origin(assembly, indices.type(), offset, draw.count(), state.restart() ? chosen : -1, clusterSize);
        return keptWith(indices.storage()).find(key, indices);
    }

    /** Whether two pipelines get the same list for the same range of vertices. */
    public static boolean assemblesAlike(PipelineState a, PipelineState b) {
        return a.primitives().provokingVertex() == b.primitives().provokingVertex()
                && a.primitives().restart() == b.primitives().restart()
                && a.primitives().restartIndex() == b.primitives().restartIndex()
                && (a.program().geometry() == null) == (b.program().geometry() == null);
    }

    private static PrimitiveLists keptWith(BufferStorage storage) {
        if (storage.derived() instanceof PrimitiveLists kept) {
            return kept;
        }
        PrimitiveLists fresh = new PrimitiveLists(8L * storage.bytes + (1 << 20));
        storage.derived(fresh);
        return fresh;
    }

    private PrimitiveList find(Origin key, @Nullable Indices indices) {
        PrimitiveList list = lists.get(key);
        if (list == null) {
            // A program that draws another range in every frame must not fill the heap.
            if (size.getAndAdd(key.length() + OVERHEAD) > capacity) {
                lists.clear();
                size.set(key.length());
            }
            list = new PrimitiveList(key, indices);
            lists.put(key, list);
        }
        return list;
    }
}
