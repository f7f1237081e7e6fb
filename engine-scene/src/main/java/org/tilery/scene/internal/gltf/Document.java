package org.tilery.scene.internal.gltf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.ModelException;
import org.tilery.scene.internal.io.References;
import org.tilery.scene.internal.io.Source;
import org.tilery.scene.internal.io.Text;

/** A glTF file's JSON and its buffers, whether they are in a GLB container, in data URIs or in files beside it. */
final class Document {
    private static final int MAGIC = 0x46546C67;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;
    private static final int HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;

    private final Source source;
    private final References references;
    private final Json json;
    private final boolean binary;
    private final Map<Integer, ByteBuffer> buffers = new HashMap<>();
    private final Map<Path, ByteBuffer> files = new HashMap<>();
    private @Nullable ByteBuffer binaryChunk;
    private long bytesRead;

    Document(Source source, References references) throws IOException {
        this.source = source;
        this.references = references;
        byte[] bytes = Source.readAll(source.file());
        bytesRead = bytes.length;
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        binary = bytes.length >= Integer.BYTES && file.getInt(0) == MAGIC;
        json = Json.parse(source, binary ? readContainer(bytes, file) : Text.document(bytes, 0, bytes.length));
    }

    Json json() {
        return json;
    }

    boolean isBinary() {
        return binary;
    }

    /** Returns the size of the file and of the buffers read so far. */
    long bytesRead() {
        return bytesRead;
    }

    /** Returns the bytes of the buffer view that an index names. */
    ByteBuffer view(Json index) throws IOException {
        Json view = viewAt(index);
        ByteBuffer buffer = buffer(view.get("buffer").indexIn(json.get("buffers")));
        int offset = view.get("byteOffset").count(0);
        int length = view.get("byteLength").count();
        if ((long) offset + length > buffer.limit()) {
            throw view.error("ends at byte " + ((long) offset + length) + ", but its buffer has " + buffer.limit());
        }
        return buffer.slice(offset, length).order(ByteOrder.LITTLE_ENDIAN);
    }

    Json viewAt(Json index) throws ModelException {
        Json views = json.get("bufferViews");
        return views.at(index.indexIn(views));
    }

    static boolean isDataUri(String uri) {
        return uri.regionMatches(true, 0, "data:", 0, 5);
    }

    static byte[] decodeDataUri(String uri) throws IOException {
        int comma = uri.indexOf(',');
        if (comma < 0 || !uri.regionMatches(true, comma - 7, ";base64", 0, 7)) {
            throw new IOException("the data URI is not base64");
        }
        try {
            return Base64.getDecoder().decode(uri.substring(comma + 1));
        } catch (IllegalArgumentException e) {
            throw new IOException("the data URI is damaged: " + e.getMessage(), e);
        }
    }

    /** Returns the file name that a URI stands for. Some exporters do not escape percent signs. */
    String fileName(String uri) {
        return uri.indexOf('%') < 0 || references.exists(uri) ? uri : Text.percentDecode(uri);
    }

    private String readContainer(byte[] bytes, ByteBuffer file) throws ModelException {
        if (file.limit() < HEADER_BYTES + CHUNK_HEADER_BYTES) {
            throw source.error("byte " + file.limit(), "the file ends inside its header");
        }
        if (file.getInt(4) != 2) {
            throw source.error("byte 4", "GLB version " + file.getInt(4) + " is not supported; only version 2 is");
        }
        long length = Integer.toUnsignedLong(file.getInt(8));
        if (length > file.limit()) {
            throw source.error("byte 8", "the header counts " + length + " bytes, but the file has " + file.limit());
        }
        if (file.getInt(HEADER_BYTES + 4) != JSON_CHUNK) {
            throw source.error("byte " + HEADER_BYTES, "the first chunk is not JSON");
        }
        int start = HEADER_BYTES + CHUNK_HEADER_BYTES;
        int end = start + chunk(file, HEADER_BYTES).limit();
        if (file.limit() - end >= CHUNK_HEADER_BYTES && file.getInt(end + 4) == BINARY_CHUNK) {
            binaryChunk = chunk(file, end);
        }
        return Text.document(bytes, start, end);
    }

    private ByteBuffer chunk(ByteBuffer file, int at) throws ModelException {
        long length = Integer.toUnsignedLong(file.getInt(at));
        int room = file.limit() - at - CHUNK_HEADER_BYTES;
        if (length > room) {
            throw source.error("byte " + at, "a chunk counts " + length + " bytes, but only " + room + " follow");
        }
        return file.slice(at + CHUNK_HEADER_BYTES, (int) length);
    }

    private ByteBuffer buffer(int index) throws IOException {
        ByteBuffer bytes = buffers.get(index);
        if (bytes == null) {
            Json buffer = json.get("buffers").at(index);
            bytes = index == 0 && binaryChunk != null && !buffer.get("uri").exists()
                    ? binaryChunk
                    : fetch(buffer.get("uri"));
            int length = buffer.get("byteLength").count(0);
            if (length > bytes.limit()) {
                throw buffer.error("counts " + length + " bytes, but its data has " + bytes.limit());
            }
            buffers.put(index, bytes);
        }
        return bytes;
    }

    private ByteBuffer fetch(Json reference) throws ModelException {
        String uri = reference.text("");
        if (uri.isEmpty()) {
            throw reference.error("is missing");
        }
        try {
            if (isDataUri(uri)) {
                return ByteBuffer.wrap(decodeDataUri(uri));
            }
            Path file = references.find(fileName(uri)).toRealPath();
            ByteBuffer bytes = files.get(file);
            if (bytes == null) {
                bytes = ByteBuffer.wrap(Source.readAll(file));
                bytesRead += bytes.limit();
                files.put(file, bytes);
            }
            return bytes;
        } catch (IOException e) {
            throw reference.error((isDataUri(uri) ? "" : "cannot read " + Text.quote(uri) + ": ") + Source.describe(e));
        }
    }
}
