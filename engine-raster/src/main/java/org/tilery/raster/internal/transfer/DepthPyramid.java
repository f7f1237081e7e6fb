package org.tilery.raster.internal.transfer;

import java.util.Arrays;
import org.tilery.core.Compare;
import org.tilery.core.Format;
import org.tilery.core.Texture;
import org.tilery.core.TextureKind;
import org.tilery.core.TextureView;
import org.tilery.core.internal.Handles;
import org.tilery.core.internal.Surface;
import org.tilery.core.internal.TextureStorage;
import org.tilery.raster.internal.device.Accesses;
import org.tilery.raster.internal.schedule.Job;

/** Finds the farthest depth within areas of a depth image, for the application's own occlusion culling. */
public final class DepthPyramid {
    private DepthPyramid() {}

    /** Refuses a view that is no depth image, and returns whether larger depths are farther under a test. */
    public static boolean check(TextureView depth, Compare depthTest) {
        if (!depth.texture().format().isDepth() || depth.layers() != 1) {
            throw new IllegalArgumentException("farthest depths come from one layer of depth, not from " + depth);
        }
        return switch (depthTest) {
            case LESS, LEQUAL -> true;
            case GREATER, GEQUAL -> false;
            default ->
                throw new IllegalArgumentException(
                        "the depth test " + depthTest + " has no far side: name LESS, LEQUAL, GREATER or GEQUAL");
        };
    }

    /** Reads the farthest depth of each block of 8x8 pixels. */
    public static Download<float[]> blocks(Surface depth, boolean largest) {
        int columns = (depth.width() + 7) / 8;
        float[] farthest = new float[columns * ((depth.height() + 7) / 8)];
        // Flipping every bit reverses the order, so one loop finds either the largest or the smallest.
        int flip = largest ? 0 : -1;
        Job job = new RowJob(columns * 8, farthest.length / columns, 1, (layer, fromRow, toRow) -> {
            int[] maxima = new int[32 * columns];
            int[] strip = new int[4 * depth.width()];
            for (int row = fromRow; row < toRow; row++) {
                foldStrips(depth, 8 * row, flip, strip, maxima);
                for (int column = 0; column < columns; column++) {
                    int max = Integer.MIN_VALUE;
                    for (int i = 32 * column; i < 32 * column + 32; i++) {
                        max = Math.max(max, maxima[i]);
                    }
                    farthest[row * columns + column] = Float.intBitsToFloat(max ^ flip);
                }
            }
        });
        return Download.filling(Transfer.of(new Accesses().read(depth.storage()), 4L * farthest.length, job), farthest);
    }

    /** Folds the two strips from row {@code y} on, with all their samples, into one. Padding takes no part. */
    private static void foldStrips(Surface depth, int y, int flip, int[] strip, int[] maxima) {
        int length = strip.length;
        Arrays.fill(maxima, Integer.MIN_VALUE);
        for (int bottom = y; bottom < Math.min(y + 8, depth.height()); bottom += 4) {
            for (int sample = 0; sample < depth.samples(); sample++) {
                // With the copy, both arrays have one index, and the JIT compiler vectorises the fold.
                System.arraycopy(
                        depth.words(), depth.rowStart(0, bottom) + sample * depth.sampleStride(), strip, 0, length);
                for (int missing = depth.height() - bottom; missing < 4; missing++) {
                    for (int i = missing; i < length; i += 4) {
                        strip[i] = Integer.MIN_VALUE ^ flip;
                    }
                }
                for (int i = 0; i < length; i++) {
                    maxima[i] = Math.max(maxima[i], strip[i] ^ flip);
                }
            }
        }
    }

    /** Fills a pyramid: level 0 is reduced from the depth, and each other level from the one before. */
    public static Transfer build(TextureView depth, Texture pyramid, Compare depthTest) {
        boolean largest = check(depth, depthTest);
        if (pyramid.format() != Format.R32F || pyramid.kind() != TextureKind.D2 || pyramid.samples() != 1) {
            throw new IllegalArgumentException("a depth pyramid is a plain R32F texture of kind D2, not " + pyramid);
        }
        Surface source = Surface.of(depth);
        TextureStorage levels = Handles.open(pyramid);
        return TextureTransfers.byLevel(new Accesses().read(source.storage()).write(levels), levels, 0, level -> {
            Surface from = level == 0 ? source : new Surface(levels, level - 1, 0, 1);
            Surface to = new Surface(levels, level, 0, 1);
            return (layer, fromY, toY) -> reduce(from, to, fromY, toY, largest);
        });
    }

    /** Takes every source texel that a target texel touches, so odd sizes stay conservative. */
    private static void reduce(Surface source, Surface target, int fromY, int toY, boolean largest) {
        int[] from = source.words();
        int[] to = target.words();
        int width = target.width();
        int height = target.height();
        int sourceWidth = source.width();
        for (int y = fromY; y < toY; y++) {
            int targetRow = target.rowStart(0, y);
            for (int x = 0; x < width; x++) {
                to[targetRow + 4 * x] = Float.floatToRawIntBits(largest ? 0 : 1);
            }
            for (int row = y * source.height() / height; row * height < (y + 1) * source.height(); row++) {
                for (int sample = 0; sample < source.samples(); sample++) {
                    int sourceRow = source.rowStart(0, row) + sample * source.sampleStride();
                    for (int x = 0; x < width; x++) {
                        // Depths are never negative, so they order as their bits do.
                        int farthest = to[targetRow + 4 * x];
                        for (int column = x * sourceWidth / width; column * width < (x + 1) * sourceWidth; column++) {
                            int depth = from[sourceRow + 4 * column];
                            farthest = largest ? Math.max(farthest, depth) : Math.min(farthest, depth);
                        }
                        to[targetRow + 4 * x] = farthest;
                    }
                }
            }
        }
    }
}
