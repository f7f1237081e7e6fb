package org.tilery.shader.internal.texture;

import static java.util.Objects.requireNonNull;

import java.lang.ref.PhantomReference;
import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Filter;
import org.tilery.core.Sampler;
import org.tilery.core.TextureKind;
import org.tilery.core.Wrap;
import org.tilery.core.internal.LevelPlacement;
import org.tilery.core.internal.TextureStorage;

/**
 * A copy of a texture in which a bilinear footprint is four consecutive words, which one short vector load reads. Row by
 * row, it holds each texel followed by the one above it. An apron around each image holds what lies beyond the edges,
 * so lookups wrap less, and cubes have no seams to mend.
 *
 * <p>It takes twice the texture's memory, so only small textures that no command writes get one, and all copies together
 * stay within an eighth of the heap. A lookup gives the same bits with or without it.
 */
final class PairedTexels {
    private static final int MOST_TEXELS = 1 << 21;
    private static final long BUDGET_WORDS = Runtime.getRuntime().maxMemory() / 8 / Integer.BYTES;

    /** The edges of a copy: a bit for each axis that repeats, or that they are a cube's, or that there is no copy. */
    private static final int SEAMLESS = 4;

    private static final int NONE = -1;

    /** The words of each copy that has not been collected. It guards all the static state. */
    private static final Map<Reference<?>, Integer> LIVE = new HashMap<>();

    private static final ReferenceQueue<PairedTexels> COLLECTED = new ReferenceQueue<>();
    private static long liveWords;

    final LevelPlacement placement;

    private final TextureStorage texture;
    private final int edges;
    private final int size;
    private volatile int @Nullable [] words;

    private PairedTexels(TextureStorage texture, int wanted) {
        this.texture = texture;
        long[] sizes = new long[texture.levels];
        for (int level = 0; level < sizes.length; level++) {
            sizes[level] = (long) texture.layers(level) * layerStride(level);
        }
        placement = LevelPlacement.of(sizes);
        size = lead(0) + (int) (placement.start(sizes.length - 1) + sizes[sizes.length - 1]);
        edges = liveWords + size <= BUDGET_WORDS ? wanted : NONE;
    }

    /** Whether lookups through a sampler are to read a copy. The first sampler to ask decides what its aprons hold. */
    static boolean serve(TextureStorage texture, Sampler sampler) {
        int wanted = edges(texture, sampler);
        if (wanted == NONE || texture.isWritten()) {
            return false;
        }
        return (texture.derived() instanceof PairedTexels copy ? copy : reserve(texture, wanted)).edges == wanted;
    }

    /** The copy that {@link #serve} has promised for a texture, if any. */
    static @Nullable PairedTexels of(TextureStorage texture) {
        return texture.derived() instanceof PairedTexels copy && copy.edges != NONE ? copy : null;
    }

    private static int edges(TextureStorage texture, Sampler sampler) {
        boolean linear = sampler.minFilter() == Filter.LINEAR || sampler.magFilter() == Filter.LINEAR;
        boolean small = (long) texture.width(0) * texture.height(0) * texture.layers(0) <= MOST_TEXELS;
        if (!linear || !small || texture.planes * texture.samples > 1 || texture.format.isInteger()) {
            return NONE;
        }
        if (texture.kind == TextureKind.CUBE || texture.kind == TextureKind.CUBE_ARRAY) {
            return SEAMLESS;
        }
        int edges = 0;
        for (int axis = 0; axis < 2; axis++) {
            Wrap wrap = sampler.wrap(axis);
            edges |= wrap == Wrap.REPEAT ? 1 << axis : wrap == Wrap.CLAMP_TO_EDGE ? 0 : NONE;
        }
        return edges;
    }

    private static PairedTexels reserve(TextureStorage texture, int wanted) {
        synchronized (LIVE) {
            if (texture.derived() instanceof PairedTexels first) {
                return first;
            }
            for (Reference<?> gone = COLLECTED.poll(); gone != null; gone = COLLECTED.poll()) {
                liveWords -= requireNonNull(LIVE.remove(gone));
            }
            PairedTexels copy = new PairedTexels(texture, wanted);
            if (copy.edges != NONE) {
                LIVE.put(new PhantomReference<>(copy, COLLECTED), copy.size);
                liveWords += copy.size;
            }
            texture.derived(copy);
            return copy;
        }
    }

    /** The word of texel (0, 0) of a level's first layer. The apron's row and column come before it. */
    int start(int level) {
        return lead(0) + (int) placement.start(level);
    }

    /** The words, which the first worker to need them copies. */
    int[] words() {
        int[] ready = words;
        return ready != null ? ready : copy();
    }

    private synchronized int[] copy() {
        int[] copied = words;
        if (copied == null) {
            copied = new int[size];
            for (int level = 0; level < texture.levels; level++) {
                for (int layer = 0; layer < texture.layers(level); layer++) {
                    copyImage(level, layer, copied);
                }
            }
            words = copied;
        }
        return copied;
    }

    private void copyImage(int level, int layer, int[] pairs) {
        int width = texture.width(level);
        int[] lower = new int[width + 2];
        int[] upper = new int[width + 2];
        readRow(level, layer, -1, upper);
        int at = start(level) + layer * layerStride(level) - lead(level);
        for (int y = 0; y <= texture.height(level); y++, at += 2 * upper.length) {
            int[] spare = lower;
            lower = upper;
            upper = spare;
            readRow(level, layer, y, upper);
            interleave(lower, upper, pairs, at);
        }
    }

    private static void interleave(int[] lower, int[] upper, int[] pairs, int at) {
        for (int x = 0; x < lower.length; x++) {
            pairs[at + 2 * x] = lower[x];
            pairs[at + 2 * x + 1] = upper[x];
        }
    }

    /** Reads a row, which may be one beyond the image, from one texel before its start to one after its end. */
    private void readRow(int level, int layer, int y, int[] row) {
        int width = row.length - 2;
        boolean inside = y >= 0 && y < texture.height(level);
        int start = inside ? texture.rowStart(level, layer, y) : 0;
        int[] texels = texture.words;
        for (int x = 0; x < width; x++) {
            row[x + 1] = texels[inside ? start + 4 * x : apron(level, layer, x, y)];
        }
        row[0] = texels[apron(level, layer, -1, y)];
        row[width + 1] = texels[apron(level, layer, width, y)];
    }

    /** The address in the texture of what a lookup finds one step outside an image. */
    private int apron(int level, int layer, int x, int y) {
        if (edges == SEAMLESS) {
            return CubeSeams.across(texture, level, layer, x, y);
        }
        return texture.rowStart(level, layer, wrap(1, y, texture.height(level))) + 4 * wrap(0, x, texture.width(level));
    }

    private int wrap(int axis, int texel, int texels) {
        return (edges >> axis & 1) != 0 ? Math.floorMod(texel, texels) : Math.max(0, Math.min(texel, texels - 1));
    }

    private int lead(int level) {
        return 2 * (texture.width(level) + 2) + 2;
    }

    private int layerStride(int level) {
        return 2 * (texture.width(level) + 2) * (texture.height(level) + 1);
    }
}
