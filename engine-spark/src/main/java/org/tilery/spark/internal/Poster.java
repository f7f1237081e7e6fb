package org.tilery.spark.internal;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.Adler32;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes a PNG file that no machine could hold. Each band of rows is compressed where it was rendered, so joining them
 * only copies bytes. A stored band is the Adler-32 and the length of its filtered rows, then deflate blocks.
 */
final class Poster {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final byte[] ZLIB_HEADER = {0x78, (byte) 0x9C};

    /** An empty deflate block that is marked as the last. */
    private static final byte[] FINAL_BLOCK = {3, 0};

    /** Eight bits a channel, RGBA, and the only compression and filter methods, without interlacing. */
    private static final byte[] RGBA8 = {8, 6, 0, 0, 0};

    /** Each byte is stored as its difference from the pixel to the left, so that no band needs another. */
    private static final byte FILTER_SUB = 1;

    private static final int ADLER_BASE = 65_521;
    private static final int CHUNK_BYTES = 1 << 20;

    private final DataOutputStream file;
    private long byteSum = 1;
    private long sumOfSums;

    /** Starts a file. */
    Poster(int width, int height, OutputStream out) throws IOException {
        file = new DataOutputStream(out);
        file.write(SIGNATURE);
        chunk(
                "IHDR",
                ByteBuffer.allocate(13).putInt(width).putInt(height).put(RGBA8).array());
        chunk("IDAT", ZLIB_HEADER);
    }

    /** Stores a band of ARGB pixels. */
    static void writeBand(int[] argb, int width, OutputStream out) throws IOException {
        int rows = argb.length / width;
        byte[] row = new byte[1 + 4 * width];
        Adler32 adler = new Adler32();
        for (int y = 0; y < rows; y++) {
            adler.update(filter(argb, y * width, row));
        }
        out.write(ByteBuffer.allocate(12)
                .putInt((int) adler.getValue())
                .putLong((long) rows * row.length)
                .array());
        Deflater deflater = new Deflater(4, true);
        try {
            // Flushing ends on a whole byte with no last block, so another band can follow.
            DeflaterOutputStream blocks = new DeflaterOutputStream(out, deflater, 1 << 16, true);
            for (int y = 0; y < rows; y++) {
                blocks.write(filter(argb, y * width, row));
            }
            blocks.flush();
        } finally {
            deflater.end();
        }
    }

    private static byte[] filter(int[] argb, int start, byte[] row) {
        row[0] = FILTER_SUB;
        int left = 0;
        for (int at = 1; at < row.length; at += 4) {
            int pixel = argb[start + at / 4];
            row[at] = (byte) ((pixel >> 16) - (left >> 16));
            row[at + 1] = (byte) ((pixel >> 8) - (left >> 8));
            row[at + 2] = (byte) (pixel - left);
            row[at + 3] = (byte) ((pixel >> 24) - (left >> 24));
            left = pixel;
        }
        return row;
    }

    /** Appends the next stored band. */
    void append(InputStream band) throws IOException {
        DataInputStream in = new DataInputStream(band);
        int adler = in.readInt();
        long length = in.readLong();
        // The band's byte sum began at 1. In the file it begins higher, by as much for each of its bytes.
        long headStart = byteSum + ADLER_BASE - 1;
        sumOfSums = (sumOfSums + (adler >>> 16) + length * headStart) % ADLER_BASE;
        byteSum = (headStart + (adler & 0xFFFF)) % ADLER_BASE;
        for (byte[] data = in.readNBytes(CHUNK_BYTES); data.length > 0; data = in.readNBytes(CHUNK_BYTES)) {
            chunk("IDAT", data);
        }
    }

    /** Ends the file. */
    void finish() throws IOException {
        int adler = (int) (sumOfSums << 16 | byteSum);
        chunk("IDAT", ByteBuffer.allocate(6).put(FINAL_BLOCK).putInt(adler).array());
        chunk("IEND", new byte[0]);
    }

    private void chunk(String type, byte[] data) throws IOException {
        CRC32 crc = new CRC32();
        crc.update(type.getBytes(StandardCharsets.US_ASCII));
        crc.update(data);
        file.writeInt(data.length);
        file.writeBytes(type);
        file.write(data);
        file.writeInt((int) crc.getValue());
    }
}
