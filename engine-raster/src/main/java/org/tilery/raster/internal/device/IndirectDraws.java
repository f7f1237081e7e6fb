package org.tilery.raster.internal.device;

import org.jspecify.annotations.Nullable;
import org.tilery.core.internal.BufferStorage;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.command.VertexInput;

/**
 * Draw commands in a buffer, in OpenGL's layout.
 *
 * @param offset the bytes before the first command
 * @param stride the bytes from one command to the next
 */
public record IndirectDraws(BufferStorage storage, int offset, int count, int stride) {
    /** The size of a command: count, instances, first, base vertex if there are indices, and base instance. */
    public static int commandBytes(boolean indexed) {
        return indexed ? 20 : 16;
    }

    /** A draw over one command's range, cut to the indices that exist; null if that is empty. */
    @Nullable
    Draw read(int command, Draw draw) {
        int[] words = storage.words;
        int at = (offset + command * stride) / 4;
        VertexInput.Indices indices = draw.input().indices();
        long available = indices == null ? Integer.MAX_VALUE : indices.count();
        long first = Integer.toUnsignedLong(words[at + 2]);
        long count = Math.min(Integer.toUnsignedLong(words[at]), available - first);
        long instances = Math.min(Integer.toUnsignedLong(words[at + 1]), Integer.MAX_VALUE);
        if (count <= 0 || instances == 0) {
            return null;
        }
        int baseVertex = indices == null ? 0 : words[at + 3];
        int baseInstance = words[at + (indices == null ? 3 : 4)];
        return draw.withRange((int) first, (int) count, baseVertex, (int) instances, baseInstance);
    }
}
