package org.tilery.raster.internal.transfer;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tilery.core.Limits;
import org.tilery.core.Rect;
import org.tilery.core.internal.BufferStorage;
import org.tilery.core.internal.Surface;
import org.tilery.raster.internal.device.Accesses;
import org.tilery.raster.internal.schedule.Job;

/** Read-back of values, in OpenGL's order: layer after layer, with the bottom row first. */
public final class DataDownloads {
    private DataDownloads() {}

    /** Copies one row of texels. */
    private interface RowCopy {
        void copy(int from, int firstTexel);
    }

    /** The length of the array for a read-back, if an array can be that long. */
    public static int length(Surface surface, Rect area, int channels) {
        long length = (long) area.width() * area.height() * surface.layers() * channels;
        if (length > Limits.MAX_BUFFER_BYTES) {
            throw new IllegalArgumentException(length + " values do not fit in an array: read one layer at a time");
        }
        return (int) length;
    }

    /** The format's channels as linear floats. */
    public static Download<float[]> floats(Surface surface, Rect area) {
        int channels = surface.format().channels();
        float[] values = new float[length(surface, area, channels)];
        return download(surface, area, values, 4L * values.length, (from, first) -> {
            TexelReader reader = new TexelReader(surface);
            float[] texel = new float[4];
            for (int x = 0; x < area.width(); x++) {
                reader.read(from + 4 * x, texel);
                System.arraycopy(texel, 0, values, (first + x) * channels, channels);
            }
        });
    }

    /** The words of some planes, of sample 0. */
    public static Download<int[]> words(Surface surface, Rect area, int firstPlane, int planes) {
        int[] values = new int[length(surface, area, planes)];
        int[] words = surface.words();
        int step = surface.planeStride();
        return download(surface, area, values, 4L * values.length, (from, first) -> {
            for (int plane = 0; plane < planes; plane++) {
                for (int x = 0; x < area.width(); x++) {
                    values[(first + x) * planes + plane] = words[from + (firstPlane + plane) * step + 4 * x];
                }
            }
        });
    }

    /** The texels of sample 0 as the format stores them. */
    public static Download<ByteBuffer> bytes(Surface surface, Rect area) {
        int size = surface.format().bytes();
        byte[] bytes = new byte[length(surface, area, size)];
        int[] words = surface.words();
        int step = surface.planeStride();
        ByteBuffer result = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        return download(surface, area, result, bytes.length, (from, first) -> {
            for (int x = 0; x < area.width(); x++) {
                for (int i = 0; i < size; i++) {
                    bytes[(first + x) * size + i] = (byte) (words[from + (i >> 2) * step + 4 * x] >> 8 * (i & 3));
                }
            }
        });
    }

    /** All of a buffer. */
    public static Download<ByteBuffer> bytes(BufferStorage storage) {
        ByteBuffer result = ByteBuffer.allocate(storage.bytes).order(ByteOrder.LITTLE_ENDIAN);
        Job job = new RowJob(1, 1, 1, (layer, fromY, toY) -> storage.copyTo(result));
        return Download.filling(Transfer.of(new Accesses().read(storage), storage.bytes, job), result);
    }

    private static <T> Download<T> download(Surface surface, Rect area, T result, long bytes, RowCopy rows) {
        Job job = new RowJob(area.width(), area.height(), surface.layers(), (layer, fromY, toY) -> {
            for (int y = fromY; y < toY; y++) {
                rows.copy(
                        surface.rowStart(layer, area.y() + y) + 4 * area.x(),
                        (layer * area.height() + y) * area.width());
            }
        });
        return Download.filling(Transfer.of(new Accesses().read(surface.storage()), bytes, job), result);
    }
}
