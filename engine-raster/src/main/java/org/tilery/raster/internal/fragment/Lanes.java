package org.tilery.raster.internal.fragment;

import org.tilery.raster.internal.routine.Positions;
import org.tilery.shader.internal.kernel.Kernel;

/** The pixels of one run of a fragment kernel, packed without gaps from any number of blocks and triangles. */
final class Lanes {
    static final int CAPACITY = Kernel.USUAL_LANES;

    /** In place of a span's position: its lanes lie anywhere. */
    static final int SCATTERED = -1;

    private static final int BLOCK = Positions.BLOCK_PIXELS;

    /** The lower left pixel of each quad of a block, and the other three relative to it in a kernel's order. */
    private static final int[] QUAD_CORNERS = {0, 2, 8, 10};

    private static final int[] QUAD_PIXELS = {0, 4, 1, 5};
    private static final int QUAD_BITS = 0x33;

    final int[] positions = new int[CAPACITY + BLOCK];

    /** Each lane's samples, or 0 for a helper. Written only where lanes can differ. */
    final int[] coverage = new int[CAPACITY + BLOCK];

    int count;

    /** Stretches of lanes: whole blocks that follow each other in memory, or scattered pixels. */
    final int[] spanEnds = new int[CAPACITY + 1];

    final int[] spanPositions = new int[CAPACITY + 1];
    int spans;

    /** The position that would continue the last span, or {@link #SCATTERED}, or neither if there is no span. */
    private int continuation = Integer.MIN_VALUE;

    void clear() {
        count = 0;
        spans = 0;
        continuation = Integer.MIN_VALUE;
    }

    /** Adds some pixels of a block with one sample for each. */
    void addPixels(int position, int pixels) {
        int[] out = positions;
        int lane = count;
        if (pixels == 0xffff) {
            for (int i = 0; i < BLOCK; i++) {
                out[lane + i] = position + i;
            }
            extend(position, position + BLOCK, BLOCK);
            return;
        }
        // Four at a time, past the end if need be: most small triangles then take the same branches.
        int rest = pixels;
        do {
            out[lane] = position + Integer.numberOfTrailingZeros(rest);
            rest &= rest - 1;
            out[lane + 1] = position + Integer.numberOfTrailingZeros(rest);
            rest &= rest - 1;
            out[lane + 2] = position + Integer.numberOfTrailingZeros(rest);
            rest &= rest - 1;
            out[lane + 3] = position + Integer.numberOfTrailingZeros(rest);
            rest &= rest - 1;
            lane += 4;
        } while (rest != 0);
        extend(SCATTERED, SCATTERED, Integer.bitCount(pixels));
    }

    /** Adds the pixels of a block that have any of their four samples covered. */
    void addSamples(int position, long samples) {
        if (samples == -1L) {
            for (int i = 0; i < BLOCK; i++) {
                positions[count + i] = position + i;
                coverage[count + i] = 0xf;
            }
            extend(position, position + BLOCK, BLOCK);
            return;
        }
        int lane = count;
        for (int rest = Positions.pixels(samples); rest != 0; rest &= rest - 1, lane++) {
            int pixel = Integer.numberOfTrailingZeros(rest);
            positions[lane] = position + pixel;
            coverage[lane] = Positions.samples(samples, pixel);
        }
        extend(SCATTERED, SCATTERED, lane - count);
    }

    /** Adds every quad of a block that has a covered sample, with its other pixels as helpers. */
    void addQuads(int position, long samples) {
        int pixels = Positions.pixels(samples);
        int lane = count;
        for (int corner : QUAD_CORNERS) {
            if ((pixels >> corner & QUAD_BITS) != 0) {
                for (int pixel : QUAD_PIXELS) {
                    positions[lane] = position + corner + pixel;
                    coverage[lane++] = Positions.samples(samples, corner + pixel);
                }
            }
        }
        extend(SCATTERED, SCATTERED, lane - count);
    }

    private void extend(int position, int next, int lanes) {
        if (position != continuation) {
            spanPositions[spans++] = position;
        }
        continuation = next;
        count += lanes;
        spanEnds[spans - 1] = count;
    }
}
