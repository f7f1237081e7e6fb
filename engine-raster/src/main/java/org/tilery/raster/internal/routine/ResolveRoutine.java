package org.tilery.raster.internal.routine;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.tilery.core.Format;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.kernel.Arguments;
import org.tilery.shader.internal.kernel.Kernel;
import org.tilery.shader.internal.texture.TexelCodec;

/** A kernel that takes the mean of a pixel's four samples, in linear light. */
public final class ResolveRoutine {
    public static final int SAMPLES = 4;

    private static final AtomicReferenceArray<ResolveRoutine> BY_FORMAT =
            new AtomicReferenceArray<>(Format.values().length);

    private static final int EVEN_BYTES = 0x00ff00ff;

    public final Kernel kernel;

    /** Never written after it is bound, so all workers share it. */
    public final Arguments arguments = new Arguments();

    public final int words;

    private ResolveRoutine(Format format) {
        Builder b = new Builder();
        words = TexelCodec.words(format);
        Value[] mean = format.encoding() == Format.Encoding.UNORM8 ? meanOfBytes(b) : mean(b, format);
        for (int word = 0; word < words; word++) {
            b.output(word, mean[word]);
        }
        kernel = Kernel.compile(b.build());
        kernel.bind(new int[0][], arguments);
    }

    /** For a colour format that does not hold integers. */
    public static ResolveRoutine of(Format format) {
        ResolveRoutine routine = BY_FORMAT.get(format.ordinal());
        if (routine == null) {
            routine = new ResolveRoutine(format);
            BY_FORMAT.set(format.ordinal(), routine);
        }
        return routine;
    }

    public int inputColumn(int sample, int word) {
        return kernel.input(word * SAMPLES + sample);
    }

    /** Two channels at a time, each in half a word. */
    private static Value[] meanOfBytes(Builder b) {
        Value even = b.constant(0x00020002);
        Value odd = even;
        for (int sample = 0; sample < SAMPLES; sample++) {
            Value word = b.input(Type.INT, sample);
            even = b.add(even, b.and(word, EVEN_BYTES));
            odd = b.add(odd, b.and(b.ushr(word, 8), EVEN_BYTES));
        }
        return new Value[] {b.or(b.and(b.ushr(even, 2), EVEN_BYTES), b.and(b.shl(odd, 6), ~EVEN_BYTES))};
    }

    private static Value[] mean(Builder b, Format format) {
        Value[][] colors = new Value[SAMPLES][];
        for (int sample = 0; sample < SAMPLES; sample++) {
            Value[] stored = new Value[TexelCodec.words(format)];
            for (int word = 0; word < stored.length; word++) {
                stored[word] = b.input(Type.INT, word * SAMPLES + sample);
            }
            colors[sample] = TexelCodec.decode(b, format, stored);
        }
        Value[] mean = new Value[4];
        for (int c = 0; c < mean.length; c++) {
            // In pairs, so that four equal samples give exactly their value.
            mean[c] = b.mul(b.add(b.add(colors[0][c], colors[1][c]), b.add(colors[2][c], colors[3][c])), 0.25);
        }
        return TexelCodec.encode(b, format, List.of(mean));
    }
}
