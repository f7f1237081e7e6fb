package org.tilery.scene.internal.cull;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.joml.Vector3i;
import org.tilery.scene.Bounds;
import org.tilery.scene.ModelException;
import org.tilery.scene.internal.io.Source;

/** Stores baked visibility: a signature and a version, then a gzip stream. docs/visibility.md gives the layout. */
public final class VisibleSetsFile {
    private static final byte[] SIGNATURE = "TILERYVS".getBytes(StandardCharsets.US_ASCII);
    private static final int VERSION = 1;

    /** The most that deflate can shrink anything. */
    private static final long BEST_COMPRESSION = 1032;

    private VisibleSetsFile() {}

    /** Writes the sets, and closes the stream. */
    public static void write(VisibleSets sets, OutputStream stream) throws IOException {
        stream.write(SIGNATURE);
        new DataOutputStream(stream).writeInt(VERSION);
        try (DataOutputStream out = new DataOutputStream(new GZIPOutputStream(stream))) {
            for (int i = 0; i < 6; i++) {
                out.writeDouble((i < 3 ? sets.volume().min() : sets.volume().max()).get(i % 3));
            }
            for (int axis = 0; axis < 3; axis++) {
                out.writeInt(sets.grid().get(axis));
            }
            out.writeInt(sets.pieces());
            out.writeLong(sets.fingerprint());
            for (BitSet set : sets.sets()) {
                out.write(Arrays.copyOf(set.toByteArray(), (sets.pieces() + 7) / 8));
            }
        }
    }

    /** Reads a file. */
    public static VisibleSets read(Path file) throws ModelException {
        Source source = new Source(file);
        try {
            source.requireFile();
            try (InputStream stream = new BufferedInputStream(Files.newInputStream(file))) {
                if (!Arrays.equals(stream.readNBytes(SIGNATURE.length), SIGNATURE)) {
                    throw source.error("byte 0", "not a file of baked visibility");
                }
                int version = new DataInputStream(stream).readInt();
                if (version != VERSION) {
                    throw source.error(
                            "byte " + SIGNATURE.length,
                            "version " + version + " is not supported; only " + VERSION + " is");
                }
                try (DataInputStream in = new DataInputStream(new GZIPInputStream(stream))) {
                    return readBody(source, in, Files.size(file));
                }
            }
        } catch (EOFException | ZipException e) {
            throw source.error(
                    "the data is " + (e instanceof EOFException ? "cut short" : "damaged: " + e.getMessage()));
        } catch (IOException | OutOfMemoryError e) {
            throw source.failure(e);
        }
    }

    private static VisibleSets readBody(Source source, DataInputStream in, long fileSize) throws IOException {
        Bounds volume = Bounds.of(
                in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble(), in.readDouble());
        Vector3i grid = new Vector3i(in.readInt(), in.readInt(), in.readInt());
        int pieces = in.readInt();
        long fingerprint = in.readLong();
        double cells = (double) grid.x * grid.y * grid.z;
        if (volume.isEmpty()
                || !volume.size().isFinite()
                || grid.get(grid.minComponent()) == 0
                || grid.x < 0
                || grid.y < 0
                || grid.z < 0
                || pieces < 0) {
            throw source.error("header", "the volume or a count is impossible");
        }
        if (cells > VisibleSets.MAX_CELLS
                || cells * pieces > Math.min(VisibleSets.MAX_BITS, 8 * BEST_COMPRESSION * fileSize)) {
            throw source.error(
                    "header",
                    (long) cells + " cells of " + pieces
                            + " objects are more than the limits or the file's size allow");
        }
        List<BitSet> sets = new ArrayList<>();
        byte[] row = new byte[(int) ((pieces + 7L) / 8)];
        for (int cell = 0; cell < cells; cell++) {
            in.readFully(row);
            sets.add(BitSet.valueOf(row));
        }
        // Reading on to the end has the checksum verified.
        if (in.read() >= 0) {
            throw source.error("there is data after the last cell");
        }
        return new VisibleSets(volume, grid, pieces, fingerprint, sets);
    }
}
