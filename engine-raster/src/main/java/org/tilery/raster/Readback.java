package org.tilery.raster;

import static java.util.Objects.requireNonNull;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Buffer;
import org.tilery.core.Compare;
import org.tilery.core.Format;
import org.tilery.core.Pixels;
import org.tilery.core.Rect;
import org.tilery.core.TextureView;
import org.tilery.core.internal.BufferVersions;
import org.tilery.core.internal.Handles;
import org.tilery.core.internal.Surface;
import org.tilery.raster.internal.transfer.ArgbDownloads;
import org.tilery.raster.internal.transfer.DataDownloads;
import org.tilery.raster.internal.transfer.DepthPyramid;
import org.tilery.raster.internal.transfer.Download;
import org.tilery.raster.internal.transfer.PngBands;
import org.tilery.raster.internal.transfer.TextureTransfers;

/**
 * What to read back and in which form, for {@link Context#read} or {@link Context#readAsync}. Immutable and reusable.
 *
 * <p>Pictures (images and ARGB) have their top row first. Data (floats, integers, stencil and bytes) comes layer after
 * layer with the bottom row first, as in OpenGL and {@link Pixels}.
 *
 * <pre>{@code
 * int id = context.read(Readback.ints(target.color(1)).within(new Rect(x, y, 1, 1)))[0];
 * }</pre>
 *
 * @param <T> the type of the result
 */
public final class Readback<T> {
    private final @Nullable TextureView view;
    private final Rect area;
    private final Function<Rect, Download<T>> reader;

    private Readback(@Nullable TextureView view, Rect area, Function<Rect, Download<T>> reader) {
        this.view = view;
        this.area = area;
        this.reader = reader;
    }

    private static <T> Readback<T> of(TextureView view, Function<Rect, Download<T>> reader) {
        return new Readback<>(view, view.area(), reader);
    }

    /**
     * Reads one layer as a {@code TYPE_INT_ARGB} image. Bytes come as they are stored, floats are clamped to 0 to 1
     * with no change of curve, and depth is grey.
     */
    public static Readback<BufferedImage> image(TextureView view) {
        ArgbDownloads.check(view);
        return of(view, area -> ArgbDownloads.image(Surface.of(view), area));
    }

    /** Reads the pixels of {@link #image} into an array, as {@code 0xAARRGGBB}. */
    public static Readback<int[]> argb(TextureView view) {
        ArgbDownloads.check(view);
        return of(view, area -> {
            int[] pixels = new int[area.width() * area.height()];
            return Download.filling(ArgbDownloads.into(Surface.of(view), area, IntBuffer.wrap(pixels), false), pixels);
        });
    }

    /** Reads the pixels of {@link #image} as the bytes of a PNG file, which the workers compress together. */
    public static Readback<byte[]> png(TextureView view) {
        Readback<int[]> argb = argb(view);
        return of(view, area -> {
            Download<int[]> pixels = argb.reader.apply(area);
            PngBands png = new PngBands(pixels.result().get(), area.width(), area.height());
            return new Download<>(png.after(pixels.transfer()), png::toFile);
        });
    }

    /**
     * Reads ARGB pixels, with their colours multiplied by their alphas, into a heap or direct buffer, as window toolkits
     * take them. They start at the buffer's position, which stays. Leave the buffer alone until the read is complete.
     */
    public static Readback<IntBuffer> premultiplied(TextureView view, IntBuffer into) {
        ArgbDownloads.check(view);
        requireNonNull(into, "into");
        return of(view, area -> Download.filling(ArgbDownloads.into(Surface.of(view), area, into, true), into));
    }

    /** Reads {@link Format#channels()} linear values for each texel. Four samples give their mean, or depth's first. */
    public static Readback<float[]> floats(TextureView view) {
        if (view.texture().format().isInteger()) {
            throw new IllegalArgumentException(view + " holds integers: read it with Readback.ints");
        }
        return of(view, area -> DataDownloads.floats(Surface.of(view), area));
    }

    /** Reads {@link Format#channels()} integers for each texel of an integer format. */
    public static Readback<int[]> ints(TextureView view) {
        Format format = view.texture().format();
        if (!format.isInteger()) {
            throw new IllegalArgumentException(
                    view + " holds no integers: read it with Readback.argb or Readback.floats");
        }
        return of(view, area -> DataDownloads.words(Surface.of(view), area, 0, format.channels()));
    }

    /**
     * Reads the farthest depth of any sample in each block of 8x8 pixels, for occlusion culling by the application. The
     * rows of blocks are {@code (width + 7) / 8} long. It always covers the whole view.
     *
     * @param depthTest the comparison that the depth was drawn with, which says which side is far
     */
    public static Readback<float[]> farthestDepths(TextureView view, Compare depthTest) {
        boolean largest = DepthPyramid.check(view, depthTest);
        return new Readback<>(null, view.area(), area -> DepthPyramid.blocks(Surface.of(view), largest));
    }

    /** Reads the stencil, 0 to 255 for each texel. Four samples give their first. */
    public static Readback<int[]> stencil(TextureView view) {
        if (!view.texture().format().hasStencil()) {
            throw new IllegalArgumentException(view + " has no stencil: use the format DEPTH24_STENCIL8");
        }
        return of(view, area -> DataDownloads.words(Surface.of(view), area, 1, 1));
    }

    /** Reads texels as the format stores them, {@link Format#bytes()} each, into a new little-endian buffer. */
    public static Readback<ByteBuffer> bytes(TextureView view) {
        return of(view, area -> DataDownloads.bytes(Surface.of(view), area));
    }

    /** Reads all of a buffer into a new little-endian one. */
    public static Readback<ByteBuffer> bytes(Buffer buffer) {
        BufferVersions versions = Handles.open(buffer);
        return new Readback<>(null, new Rect(0, 0, 0, 0), area -> DataDownloads.bytes(versions.capture()));
    }

    /** Returns a read-back of only a rectangle of the texture, counted from its bottom left. */
    public Readback<T> within(Rect part) {
        if (view == null) {
            throw new IllegalStateException("buffers and farthest depths are read whole, not within a rectangle");
        }
        TextureTransfers.checkArea("the read-back of", view, part);
        return new Readback<>(view, part, reader);
    }

    Download<T> prepare() {
        return reader.apply(area);
    }
}
