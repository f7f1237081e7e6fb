package org.tilery.scene.internal.stl;

import java.io.IOException;
import java.util.List;
import org.tilery.scene.Geometry;
import org.tilery.scene.Material;
import org.tilery.scene.Part;
import org.tilery.scene.Rgb;
import org.tilery.scene.internal.io.ByteInput;
import org.tilery.scene.internal.io.Contents;
import org.tilery.scene.internal.io.Defaults;
import org.tilery.scene.internal.io.Limits;
import org.tilery.scene.internal.io.Source;
import org.tilery.scene.internal.io.TextInput;
import org.tilery.scene.internal.mesh.IntList;
import org.tilery.scene.internal.mesh.Positions;

/** Reads STL, as text or binary. The file's normals are so often wrong that they are ignored: facets are shaded flat. */
public final class StlReader {
    private static final int TITLE_BYTES = 80;
    private static final int HEADER_BYTES = 84;
    private static final int FACET_BYTES = 50;
    private static final int SNIFFED_BYTES = 512;
    private static final int RECENT_BITS = 17;

    private final Source source;
    private final Positions positions = new Positions(1024);
    private IntList indices = new IntList(1024);
    private Rgb color = Defaults.COLOR;

    /**
     * STL repeats each vertex for about six facets. This table of recent vertices, by hash, finds nearly all of the
     * repeats, and unlike a full one it stays in the cache.
     */
    private final int[] recent = new int[1 << RECENT_BITS];

    private StlReader(Source source) {
        this.source = source;
    }

    /** Reads the file. All its solids become one part. */
    public static Contents read(Source source) throws IOException {
        StlReader reader = new StlReader(source);
        try (ByteInput input = new ByteInput(source.file())) {
            if (isBinary(input)) {
                reader.readBinary(input);
                return reader.finish("binary STL");
            }
            reader.readText(new TextInput(input, source));
            return reader.finish("text STL");
        }
    }

    /** Many binary files start with "solid", so the size and the bytes decide. */
    private static boolean isBinary(ByteInput input) throws IOException {
        if (!input.request(HEADER_BYTES)) {
            return false;
        }
        if (input.size() == HEADER_BYTES + FACET_BYTES * Integer.toUnsignedLong(input.peekInt(TITLE_BYTES))) {
            return true;
        }
        int length = (int) Math.min(input.size(), SNIFFED_BYTES);
        input.request(length);
        return !input.looksLikeText(length);
    }

    private void readBinary(ByteInput input) throws IOException {
        long count = Integer.toUnsignedLong(input.peekInt(TITLE_BYTES));
        long room = (input.size() - HEADER_BYTES) / FACET_BYTES;
        if (count > room) {
            throw source.error(
                    "byte " + TITLE_BYTES,
                    "the header counts " + count + " triangles, but the file has room for " + room);
        }
        if (count == 0 && room > 0) {
            source.warn("the header counts no triangles; the file's size gives " + room);
            count = room;
        } else if (count < room) {
            source.warn("the header counts " + count + " triangles; the data after them is ignored");
        }
        if (count > Limits.ELEMENTS) {
            throw source.error(
                    "byte " + TITLE_BYTES, count + " triangles are more than the limit of " + Limits.ELEMENTS);
        }
        readColor(input);
        input.skip(HEADER_BYTES);
        indices = new IntList(3 * (int) count);
        for (long i = 0; i < count; i++) {
            readFacet(input);
        }
    }

    private void readFacet(ByteInput input) throws IOException {
        if (!input.request(FACET_BYTES)) {
            throw source.error("byte " + input.offset(), "the file ends inside a triangle");
        }
        for (int at = 12; at < 48; at += 12) {
            indices.add(vertex(
                    Float.intBitsToFloat(input.peekInt(at)),
                    Float.intBitsToFloat(input.peekInt(at + 4)),
                    Float.intBitsToFloat(input.peekInt(at + 8))));
        }
        input.skip(FACET_BYTES);
    }

    /** Materialise's convention: "COLOR=" and four bytes, anywhere in the title. */
    private void readColor(ByteInput input) {
        StringBuilder title = new StringBuilder();
        for (int i = 0; i < TITLE_BYTES; i++) {
            title.append((char) input.peek(i));
        }
        int at = title.indexOf("COLOR=") + "COLOR=".length();
        if (at >= "COLOR=".length() && at + 4 <= TITLE_BYTES && input.peek(at + 3) == 255) {
            color = Rgb.srgb(input.peek(at) << 16 | input.peek(at + 1) << 8 | input.peek(at + 2));
        }
    }

    private void readText(TextInput text) throws IOException {
        boolean open = false;
        while (text.nextWord()) {
            if (text.accept("facet")) {
                readFacet(text);
            } else if (text.accept("solid")) {
                open = true;
                // A name runs to the end of the line, unless the whole solid is on that line.
                while (text.hasWord()) {
                    if (text.accept("facet") && text.accept("normal")) {
                        readFacet(text);
                        break;
                    }
                    text.word();
                }
            } else if (text.accept("endsolid") || text.accept("end")) {
                open = false;
                text.rest();
            } else if (text.accept("color") || !text.hasValue()) {
                text.rest();
            } else {
                throw text.expected(open ? "\"facet\" or \"endsolid\"" : "\"solid\"");
            }
        }
        if (open) {
            source.warn("\"endsolid\" is missing; the file may have been cut short");
        }
    }

    private void readFacet(TextInput text) throws IOException {
        int first = 0;
        int last = 0;
        int corners = 0;
        while (!acceptEnd(text)) {
            if (text.accept("vertex")) {
                int vertex = vertex(text.number(), text.number(), text.number());
                if (++corners >= 3) {
                    indices.add(first);
                    indices.add(last);
                    indices.add(vertex);
                }
                first = corners == 1 ? vertex : first;
                last = vertex;
            } else if (text.hasNumber() && corners == 0) {
                text.number();
            } else if (!text.accept("normal")
                    && !text.accept("outer")
                    && !text.accept("loop")
                    && !text.accept("endloop")) {
                throw text.expected("\"vertex\" or \"endfacet\"");
            }
        }
        if (corners < 3) {
            throw text.error("a facet needs three vertices, but has " + corners);
        }
        if (indices.size() / 3 > Limits.ELEMENTS) {
            throw text.error("there are more triangles than the limit of " + Limits.ELEMENTS);
        }
    }

    private static boolean acceptEnd(TextInput text) throws IOException {
        if (!text.nextWord()) {
            throw text.error("the file ends inside a facet");
        }
        return text.accept("endfacet") || (text.accept("end") && text.accept("facet"));
    }

    private int vertex(double x, double y, double z) {
        long hash = Double.doubleToRawLongBits(x);
        hash = (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L + Double.doubleToRawLongBits(y);
        hash = (hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L + Double.doubleToRawLongBits(z);
        int slot = (int) ((hash ^ hash >>> 29) * 0x9E3779B97F4A7C15L >>> (Long.SIZE - RECENT_BITS));
        if (recent[slot] >= positions.count() || !positions.isAt(recent[slot], x, y, z)) {
            recent[slot] = positions.count();
            positions.add(x, y, z);
        }
        return recent[slot];
    }

    private Contents finish(String format) throws IOException {
        if (indices.size() == 0) {
            throw source.error("the file has no triangles");
        }
        Geometry geometry =
                Geometry.builder(positions.take()).indices(indices.take()).build();
        Material material = Defaults.material().baseColor(color).build();
        return Contents.still(format, positions.node(source).setParts(List.of(Part.of(geometry, material))));
    }
}
