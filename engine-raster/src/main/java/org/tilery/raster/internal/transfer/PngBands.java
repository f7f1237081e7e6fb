package org.tilery.raster.internal.transfer;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import org.tilery.raster.WorkStage;
import org.tilery.raster.internal.schedule.Job;
import org.tilery.raster.internal.schedule.Worker;

/**
 * A PNG file whose bands of rows are compressed apart, so that the workers can share them. ImageIO would take one thread
 * and start AWT, which together cost more than rendering a picture does.
 */
public final class PngBands {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte[] ZLIB_HEADER = {0x78, 0x5E};
    private static final byte RGBA = 6;

    /** Each byte is stored as its difference from the one above. */
    private static final byte FILTER_UP = 2;

    private static final int LEVEL = 3;
    private static final int PIXELS_PER_BAND = 1 << 17;
    private static final int ADLER_MODULUS = 65_521;

    private final int[] argb;
    private final int width;
    private final int height;
    private final int rows;
    private final Band[] bands;

    /** Deflate blocks that end on a byte, with the checksum and the length of what they hold. */
    private record Band(byte[] deflated, int adler, int length) {}

    /** Takes pixels with the top row first, which must not change until the bands are compressed. */
    public PngBands(int[] argb, int width, int height) {
        if (width < 1 || height < 1 || (long) width * height != argb.length) {
            throw new IllegalArgumentException(
                    "a picture of " + width + "x" + height + " cannot have " + argb.length + " pixels");
        }
        this.argb = argb;
        this.width = width;
        this.height = height;
        rows = Math.max(1, PIXELS_PER_BAND / width);
        bands = new Band[(height + rows - 1) / rows];
    }

    /** The number of bands. */
    public int count() {
        return bands.length;
    }

    /** Compresses all bands, after the job of a read-back has filled the pixels. */
    public Transfer after(Transfer readback) {
        return readback.then(new Job(WorkStage.TRANSFER, count()) {
            @Override
            protected void run(int task, Worker worker) {
                compress(task);
            }
        });
    }

    /** Compresses one band. Different threads may do different bands. */
    public void compress(int band) {
        int first = band * rows;
        int end = Math.min(height, first + rows);
        byte[] filtered = new byte[(end - first) * (4 * width + 1)];
        for (int y = first; y < end; y++) {
            filterRow(y, filtered, (y - first) * (4 * width + 1));
        }
        Adler32 adler = new Adler32();
        adler.update(filtered);
        bands[band] = new Band(deflate(filtered, end == height), (int) adler.getValue(), filtered.length);
    }

    private void filterRow(int y, byte[] out, int start) {
        out[start] = FILTER_UP;
        for (int x = 0, at = start + 1; x < width; x++, at += 4) {
            int pixel = argb[y * width + x];
            int above = y == 0 ? 0 : argb[(y - 1) * width + x];
            out[at] = (byte) ((pixel >> 16) - (above >> 16));
            out[at + 1] = (byte) ((pixel >> 8) - (above >> 8));
            out[at + 2] = (byte) (pixel - above);
            out[at + 3] = (byte) ((pixel >> 24) - (above >> 24));
        }
    }

    private static byte[] deflate(byte[] data, boolean last) {
        Deflater deflater = new Deflater(LEVEL, true);
        try {
            deflater.setInput(data);
            if (last) {
                deflater.finish();
            }
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            byte[] piece = new byte[1 << 16];
            int length;
            do {
                length = deflater.deflate(piece, 0, piece.length, last ? Deflater.NO_FLUSH : Deflater.SYNC_FLUSH);
                out.write(piece, 0, length);
            } while (last ? !deflater.finished() : length == piece.length);
            return out.toByteArray();
        } finally {
            deflater.end();
        }
    }

    /** The file, once every band has been compressed. */
    public byte[] toFile() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(SIGNATURE);
        chunk(
                file,
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(height)
                        .put((byte) 8)
                        .put(RGBA)
                        .array());
        chunk(file, "IDAT", ZLIB_HEADER);
        for (Band band : bands) {
            chunk(file, "IDAT", band.deflated);
        }
        chunk(file, "IDAT", bigEndian(adler()));
        chunk(file, "IEND", new byte[0]);
        return file.toByteArray();
    }

    /** Joins the bands' checksums: each band's first sum started at 1, where it would have started at {@code low}. */
    private int adler() {
        long low = 1;
        long high = 0;
        for (Band band : bands) {
            long extra = low - 1 + ADLER_MODULUS;
            high = (high + (band.adler >>> 16) + extra * band.length) % ADLER_MODULUS;
            low = (extra + (band.adler & 0xFFFF)) % ADLER_MODULUS;
        }
        return (int) (high << 16 | low);
    }

    private static void chunk(ByteArrayOutputStream file, String type, byte[] data) {
        byte[] name = type.getBytes(StandardCharsets.US_ASCII);
        CRC32 crc = new CRC32();
        crc.update(name);
        crc.update(data);
        file.writeBytes(bigEndian(data.length));
        file.writeBytes(name);
        file.writeBytes(data);
        file.writeBytes(bigEndian((int) crc.getValue()));
    }

    private static byte[] bigEndian(int value) {
        return ByteBuffer.allocate(4).putInt(value).array();
    }
}
