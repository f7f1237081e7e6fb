package org.tilery.scene.internal.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Bitmap;

/**
 * Decodes the PNG files that textures nearly always are: eight bits for each channel, not interlaced. In a cold JVM,
 * starting ImageIO alone takes longer than this does. Every other PNG goes there.
 */
final class PlainPng {
    private static final long SIGNATURE = 0x89504E470D0A1A0AL;
    private static final int IHDR = 0x49484452;
    private static final int PLTE = 0x504C5445;
    private static final int TRNS = 0x74524E53;
    private static final int IDAT = 0x49444154;
    private static final int HEADER_BYTES = 33;
    private static final int INDEXED = 3;
    /** Bytes in a pixel, by colour type. */
    private static final int[] CHANNELS = {1, 0, 3, 1, 2, 0, 4};
    /** The most that deflate can shrink anything. */
    private static final long BEST_COMPRESSION = 1032;

    private final byte[] bytes;
    private final ByteBuffer file;
    private final int channels;
    private final int[] palette = new int[256];
    private int chunk = HEADER_BYTES;

    private PlainPng(byte[] bytes, int channels) {
        this.bytes = bytes;
        this.file = ByteBuffer.wrap(bytes);
        this.channels = channels;
        for (int i = 0; i < palette.length; i++) {
            palette[i] = 0xFF000000 | i * 0x010101;
        }
    }

    /** Returns the image, or null if it is not a PNG of the plain kind. */
    static @Nullable Bitmap decode(byte[] bytes, PixelBudget budget) throws IOException {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        if (bytes.length < HEADER_BYTES || file.getLong(0) != SIGNATURE || file.getInt(12) != IHDR) {
            return null;
        }
        int type = bytes[25] & 255;
        if (bytes[24] != 8 || bytes[28] != 0 || type >= CHANNELS.length || CHANNELS[type] == 0) {
            return null;
        }
        PlainPng png = new PlainPng(bytes, CHANNELS[type]);
        if (!png.readPalette(type == INDEXED)) {
            return null;
        }
        int width = file.getInt(16);
        int height = file.getInt(20);
        budget.spend(width, height);
        if ((long) width * height * png.channels > BEST_COMPRESSION * bytes.length) {
            throw new IOException("the PNG is too short for its " + width + "x" + height + " pixels");
        }
        Inflater inflater = new Inflater();
        try {
            return png.readPixels(inflater, width, height);
        } catch (DataFormatException e) {
            throw new IOException("the PNG is damaged: " + e.getMessage(), e);
        } finally {
            inflater.end();
        }
    }

    /** Reads the chunks before the pixels, and returns false at a colour key. */
    private boolean readPalette(boolean indexed) throws IOException {
        for (int length = chunkLength(); file.getInt(chunk + 4) != IDAT; length = chunkLength()) {
            int name = file.getInt(chunk + 4);
            if (name == TRNS && !indexed) {
                return false;
            }
            for (int i = 0; indexed && name == PLTE && i < Math.min(length / 3, palette.length); i++) {
                palette[i] = 0xFF000000 | file.getInt(chunk + 8 + 3 * i) >>> 8;
            }
            for (int i = 0; name == TRNS && i < Math.min(length, palette.length); i++) {
                palette[i] = (palette[i] & 0xFFFFFF) | file.get(chunk + 8 + i) << 24;
            }
            chunk += length + 12;
        }
        return true;
    }

    private int chunkLength() throws IOException {
        int room = file.limit() - chunk - 12;
        int length = room < 0 ? -1 : file.getInt(chunk);
        if (length < 0 || length > room) {
            throw new IOException("the PNG ends before its pixels do");
        }
        return length;
    }

    private Bitmap readPixels(Inflater inflater, int width, int height) throws IOException, DataFormatException {
        int[] argb = new int[width * height];
        // A row starts with one pixel of zeros, which the filters read to the left of the first.
        byte[] row = new byte[(width + 1) * channels];
        byte[] above = new byte[row.length];
        for (int y = 0; y < height; y++) {
            inflate(inflater, row, channels - 1);
            int filter = row[channels - 1];
            row[channels - 1] = 0;
            unfilter(filter, row, above);
            pack(row, argb, y * width, width);
            byte[] spare = above;
            above = row;
            row = spare;
        }
        return Bitmap.of(width, height, argb);
    }

    private void inflate(Inflater inflater, byte[] row, int from) throws IOException, DataFormatException {
        int at = from;
        while (at < row.length) {
            int count = inflater.inflate(row, at, row.length - at);
            at += count;
            if (count == 0) {
                if (inflater.finished() || !inflater.needsInput()) {
                    throw new IOException("the PNG ends before its pixels do");
                }
                int length = chunkLength();
                inflater.setInput(bytes, chunk + 8, file.getInt(chunk + 4) == IDAT ? length : 0);
                chunk += length + 12;
            }
        }
    }

    private void unfilter(int filter, byte[] row, byte[] above) throws IOException {
        switch (filter) {
            case 0 -> {}
            case 1 -> add(row, row, channels);
            case 2 -> add(row, above, 0);
            case 3 -> addAverage(row, above, channels);
            case 4 -> addPaeth(row, above, channels);
            default -> throw new IOException("the PNG is damaged: it has a row filter " + filter);
        }
    }

    private static void add(byte[] row, byte[] prediction, int back) {
        for (int i = back; i < row.length; i++) {
            row[i] += prediction[i - back];
        }
    }

    private static void addAverage(byte[] row, byte[] above, int step) {
        for (int i = step; i < row.length; i++) {
            row[i] += (byte) (((row[i - step] & 255) + (above[i] & 255)) >> 1);
        }
    }

    /** Predicts by the neighbour nearest to left + up - corner. Masks stand in for branches, which noise would defeat. */
    private static void addPaeth(byte[] row, byte[] above, int step) {
        for (int channel = 0; channel < step; channel++) {
            int left = 0;
            int corner = 0;
            for (int i = step + channel; i < row.length; i += step) {
                int up = above[i] & 255;
                int toLeft = magnitude(up - corner);
                int toUp = magnitude(left - corner);
                int toCorner = magnitude(up + left - 2 * corner);
                int upOrCorner = up ^ ((up ^ corner) & ((toCorner - toUp) >> 31));
                int notLeft = ((toUp - toLeft) | (toCorner - toLeft)) >> 31;
                left = (row[i] + (left ^ ((left ^ upOrCorner) & notLeft))) & 255;
                row[i] = (byte) left;
                corner = up;
            }
        }
    }

    private static int magnitude(int value) {
        return (value ^ (value >> 31)) - (value >> 31);
    }

    private void pack(byte[] row, int[] argb, int start, int width) {
        int step = channels;
        if (step >= 3) {
            int opaque = step == 3 ? 0xFF000000 : 0;
            for (int to = start, at = step; to < start + width; to++, at += step) {
                argb[to] = opaque
                        | row[at + step - 1] << 24
                        | (row[at] & 255) << 16
                        | (row[at + 1] & 255) << 8
                        | (row[at + 2] & 255);
            }
            return;
        }
        for (int to = start, at = step; to < start + width; to++, at += step) {
            argb[to] = step == 1 ? palette[row[at] & 255] : row[at + 1] << 24 | (row[at] & 255) * 0x010101;
        }
    }
}
