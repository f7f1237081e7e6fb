package org.tilery.raster.internal.transfer;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.tilery.core.Filter;
import org.tilery.core.Format;
import org.tilery.core.Rect;
import org.tilery.core.TextureView;
import org.tilery.core.internal.Surface;
import org.tilery.core.internal.Texels;
import org.tilery.raster.internal.device.Accesses;

/** Copies a rectangle between textures, with scaling and conversion. */
public final class Blit implements RowJob.Rows {
    private final Surface source;
    private final Rect from;
    private final Surface target;
    private final Rect to;

    /** The part of {@code to} that lies within the target. */
    private final Rect visible;

    private final boolean linear;

    private Blit(TextureView source, Rect from, TextureView target, Rect to, Filter filter) {
        this.source = Surface.of(source);
        this.from = from;
        this.target = Surface.of(target);
        this.to = to;
        visible = from.isEmpty() ? from : to.intersect(target.area());
        linear = filter == Filter.LINEAR && (from.width() != to.width() || from.height() != to.height());
    }

    /** Checks a blit. The source rectangle must lie within its view; the other is cut to fit. */
    public static Transfer of(TextureView source, Rect from, TextureView target, Rect to, Filter filter) {
        TextureTransfers.checkArea("the blit's source", source, from);
        Blit blit = new Blit(source, from, target, to, requireNonNull(filter, "filter"));
        Format in = source.texture().format();
        Format out = target.texture().format();
        if (in.isDepth() != out.isDepth() || ((in.isInteger() || out.isInteger()) && in != out)) {
            throw new IllegalArgumentException("a blit cannot convert " + in + " to " + out + ": draw with a shader");
        }
        if (blit.linear && (in.isDepth() || in.isInteger())) {
            throw new IllegalArgumentException(in + " cannot be scaled with the filter LINEAR: use NEAREST");
        }
        if (source.layers() != target.layers()) {
            throw new IllegalArgumentException("a blit's source has " + source.layers() + " layers and its target "
                    + target.layers() + ": choose single layers with view(level, layer)");
        }
        if (blit.source.overlaps(blit.target)
                && (blit.linear || !from.intersect(to).isEmpty())) {
            throw new IllegalArgumentException("a blit's source and target overlap: go through another texture");
        }
        Accesses accesses = new Accesses().read(blit.source.storage()).write(blit.target);
        return Transfer.of(accesses, 0, new RowJob(blit.visible.width(), blit.visible.height(), target.layers(), blit));
    }

    @Override
    public void process(int layer, int fromY, int toY) {
        Format format = source.format();
        boolean exact = format.isDepth() || format.isInteger();
        boolean sameBits = format == target.format() && !linear && source.samples() <= target.samples();
        for (int y = visible.y() + fromY; y < visible.y() + toY; y++) {
            if (exact || sameBits) {
                copyRow(layer, y);
            } else {
                convertRow(layer, y);
            }
        }
    }

    /** Where the centre of a target pixel lies in the source. */
    private double sourceX(int x) {
        return from.x() + (x + 0.5 - to.x()) * from.width() / to.width();
    }

    private double sourceY(int y) {
        return from.y() + (y + 0.5 - to.y()) * from.height() / to.height();
    }

    /** Copies words, with the stencil if both sides have one. */
    private void copyRow(int layer, int y) {
        int[] in = source.words();
        int[] out = target.words();
        int planes = Math.min(source.storage().planes, target.storage().planes);
        for (int sample = 0; sample < target.samples(); sample++) {
            for (int plane = 0; plane < planes; plane++) {
                int sourceRow = source.rowStart(layer, (int) sourceY(y))
                        + sample % source.samples() * source.sampleStride()
                        + plane * source.planeStride();
                int row = target.rowStart(layer, y) + sample * target.sampleStride() + plane * target.planeStride();
                for (int x = visible.x(); x < visible.x() + visible.width(); x++) {
                    out[row + 4 * x] = in[sourceRow + 4 * (int) sourceX(x)];
                }
            }
        }
    }

    private void convertRow(int layer, int y) {
        TexelReader reader = new TexelReader(source);
        float[] color = new float[4];
        int row = target.rowStart(layer, y);
        int planeStride = target.planeStride();
        int nearestRow = source.rowStart(layer, (int) sourceY(y));
        for (int x = visible.x(); x < visible.x() + visible.width(); x++) {
            if (linear) {
                filter(reader, layer, sourceX(x) - 0.5, sourceY(y) - 0.5, color);
            } else {
                reader.read(nearestRow + 4 * (int) sourceX(x), color);
            }
            for (int sample = 0; sample < target.samples(); sample++) {
                int at = row + 4 * x + sample * target.storage().planes * planeStride;
                Texels.encode(target.format(), color, 0, target.words(), at, planeStride);
            }
        }
    }

    /** Bilinear, clamped to the edge of the source's level. */
    private void filter(TexelReader reader, int layer, double u, double v, float[] color) {
        int left = (int) Math.floor(u);
        int bottom = (int) Math.floor(v);
        Arrays.fill(color, 0);
        for (int y = bottom; y <= bottom + 1; y++) {
            int row = source.rowStart(layer, Math.max(0, Math.min(y, source.height() - 1)));
            for (int x = left; x <= left + 1; x++) {
                float weight = (float) ((1 - Math.abs(u - x)) * (1 - Math.abs(v - y)));
                if (weight > 0) {
                    reader.accumulate(row + 4 * Math.max(0, Math.min(x, source.width() - 1)), weight, color);
                }
            }
        }
    }
}
