package org.tilery.raster.internal.transfer;

import java.util.Arrays;
import org.tilery.core.Format;
import org.tilery.core.internal.Surface;
import org.tilery.core.internal.Texels;

/** Reads a surface's texels as four linear floats, with the samples of a colour averaged. For one task at a time. */
final class TexelReader {
    private final Format format;
    private final int[] words;
    private final int planeStride;
    private final int sampleStride;
    private final int samples;
    private final float[] sample = {0, 0, 0, 1};

    TexelReader(Surface surface) {
        format = surface.format();
        words = surface.words();
        planeStride = surface.planeStride();
        sampleStride = surface.sampleStride();
        samples = format.isDepth() || format.isInteger() ? 1 : surface.samples();
    }

    /** Adds the texel at an index, times a weight, to four sums. */
    void accumulate(int index, float weight, float[] sums) {
        for (int s = 0; s < samples; s++) {
            Texels.decode(format, words, index + s * sampleStride, planeStride, sample, 0);
            for (int c = 0; c < 4; c++) {
                sums[c] += sample[c] * (weight / samples);
            }
        }
    }

    /** Reads the texel at an index. */
    void read(int index, float[] rgba) {
        // Unlike 0, -0 leaves every value as it is when added.
        Arrays.fill(rgba, -0f);
        accumulate(index, 1, rgba);
    }
}
