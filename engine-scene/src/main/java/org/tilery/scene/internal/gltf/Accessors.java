package org.tilery.scene.internal.gltf;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.tilery.scene.ModelException;
import org.tilery.scene.internal.io.Limits;
import org.tilery.scene.internal.io.Text;

/** Decodes accessors: interleaved, sparse, normalised or quantised. */
final class Accessors {
    private static final int BYTE = 5120;
    private static final int UNSIGNED_BYTE = 5121;
    private static final int SHORT = 5122;
    private static final int UNSIGNED_SHORT = 5123;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;

    /**
     * Accessors can overlap or be all zeros, and meshes can share them, so a small file could ask for any amount of
     * work. It may have this many numbers for nothing, and {@link #NUMBERS_PER_BYTE} more for each byte of data.
     */
    private static final long FREE_NUMBERS = 1 << 25;

    private static final long NUMBERS_PER_BYTE = 256;

    /** Where an accessor's elements lie. */
    private record Run(ByteBuffer bytes, int offset, int stride, int type) {}

    private final Document document;
    private final Json accessors;
    private final Map<Integer, float[]> decoded = new HashMap<>();
    private long numbers;

    Accessors(Document document) throws ModelException {
        this.document = document;
        accessors = document.json().get("accessors");
    }

    /** Returns the number of components in each element of the accessor that an index names. */
    int width(Json index) throws ModelException {
        Json type = accessors.at(index.indexIn(accessors)).get("type");
        return switch (type.text("")) {
            case "SCALAR" -> 1;
            case "VEC2" -> 2;
            case "VEC3" -> 3;
            case "VEC4" -> 4;
            case "MAT4" -> 16;
            default -> throw type.error(Text.quote(type.text("")) + " is not a type that can be used here");
        };
    }

    /** Returns an accessor's numbers. It must have {@code width} components. The array is shared. */
    float[] floats(Json index, int width) throws IOException {
        Json accessor = expect(index, width);
        float[] values = decoded.get(index.count());
        if (values == null) {
            values = decode(accessor, width);
            decoded.put(index.count(), values);
        }
        return values;
    }

    /** Returns an accessor's numbers as indices of {@code vertices} vertices. */
    int[] indices(Json index, int vertices) throws IOException {
        Json accessor = expect(index, 1);
        int count = accessor.get("count").count();
        Run run =
                accessor.get("bufferView").exists() ? locate(accessor, accessor.get("componentType"), count, 1) : null;
        spend(accessor, count);
        int[] values = new int[count];
        if (run != null) {
            readIntegers(accessor, run, values);
        }
        Json sparse = accessor.get("sparse");
        if (sparse.exists()) {
            int[] places = sparsePlaces(sparse, count);
            int[] replacements = new int[places.length];
            readIntegers(
                    accessor,
                    locate(sparse.get("values"), accessor.get("componentType"), places.length, 1),
                    replacements);
            for (int i = 0; i < places.length; i++) {
                values[places[i]] = replacements[i];
            }
        }
        return below(accessor, values, vertices, "vertices");
    }

    /** Counts numbers that are about to be made against what the file's size allows. */
    void spend(Json place, long count) throws ModelException {
        numbers += count;
        if (numbers > FREE_NUMBERS + NUMBERS_PER_BYTE * document.bytesRead() || count > 4L * Limits.ELEMENTS) {
            throw place.error("asks for far more numbers than the file's " + document.bytesRead() + " bytes hold");
        }
    }

    private Json expect(Json index, int width) throws ModelException {
        if (width(index) != width) {
            throw index.error("needs an accessor with " + width + " components, but names one with " + width(index));
        }
        return accessors.at(index.count());
    }

    private float[] decode(Json accessor, int width) throws IOException {
        int count = accessor.get("count").count();
        Json type = accessor.get("componentType");
        boolean normalized = accessor.get("normalized").isTrue();
        Run run = accessor.get("bufferView").exists() ? locate(accessor, type, count, width) : null;
        spend(accessor, (long) count * width);
        float[] values = new float[count * width];
        if (run != null && run.type == FLOAT && run.stride == Float.BYTES * width) {
            run.bytes.position(run.offset).asFloatBuffer().get(values);
        } else if (run != null) {
            for (int element = 0; element < count; element++) {
                readElement(run, element, normalized, values, element * width, width);
            }
        }
        Json sparse = accessor.get("sparse");
        if (sparse.exists()) {
            int[] places = sparsePlaces(sparse, count);
            Run replacements = locate(sparse.get("values"), type, places.length, width);
            for (int i = 0; i < places.length; i++) {
                readElement(replacements, i, normalized, values, places[i] * width, width);
            }
        }
        return values;
    }

    private int[] sparsePlaces(Json sparse, int elements) throws IOException {
        int count = sparse.get("count").count();
        Json indices = sparse.get("indices");
        Run run = locate(indices, indices.get("componentType"), count, 1);
        spend(sparse, count);
        int[] places = new int[count];
        readIntegers(indices, run, places);
        return below(indices, places, elements, "elements");
    }

    private static int[] below(Json place, int[] indices, int limit, String noun) throws ModelException {
        for (int index : indices) {
            if (index < 0 || index >= limit) {
                throw place.error(
                        "holds the index " + Integer.toUnsignedString(index) + ", but there are " + limit + " " + noun);
            }
        }
        return indices;
    }

    /** Finds {@code count} elements through the bufferView and byteOffset of an object, and checks that they fit. */
    private Run locate(Json owner, Json componentType, int count, int width) throws IOException {
        int type = componentType.count();
        if (componentBytes(type) == 0) {
            throw componentType.error(type + " is not a component type");
        }
        int size = componentBytes(type) * width;
        ByteBuffer bytes = document.view(owner.get("bufferView"));
        Json strideValue = document.viewAt(owner.get("bufferView")).get("byteStride");
        int stride = strideValue.count(0) == 0 ? size : strideValue.count();
        if (stride < size) {
            throw strideValue.error("is " + stride + ", but an element of " + owner.path() + " has " + size + " bytes");
        }
        int offset = owner.get("byteOffset").count(0);
        long end = count == 0 ? offset : offset + (long) stride * (count - 1) + size;
        if (end > bytes.limit()) {
            throw owner.error(count + " elements end at byte " + end + ", but the buffer view has " + bytes.limit());
        }
        return new Run(bytes, offset, stride, type);
    }

    private static int componentBytes(int type) {
        return switch (type) {
            case BYTE, UNSIGNED_BYTE -> 1;
            case SHORT, UNSIGNED_SHORT -> 2;
            case UNSIGNED_INT, FLOAT -> 4;
            default -> 0;
        };
    }

    private static void readIntegers(Json place, Run run, int[] into) throws ModelException {
        if (run.type == FLOAT) {
            throw place.error("indices cannot be floats");
        }
        if (run.type == UNSIGNED_INT && run.stride == Integer.BYTES) {
            run.bytes.position(run.offset).asIntBuffer().get(into);
            return;
        }
        for (int i = 0; i < into.length; i++) {
            into[i] = integer(run, run.offset + i * run.stride);
        }
    }

    private static void readElement(Run run, int element, boolean normalized, float[] into, int start, int width) {
        int size = componentBytes(run.type);
        float largest = (1L << (8 * size - (run.type == BYTE || run.type == SHORT ? 1 : 0))) - 1f;
        for (int i = 0; i < width; i++) {
            int at = run.offset + element * run.stride + i * size;
            if (run.type == FLOAT) {
                into[start + i] = run.bytes.getFloat(at);
            } else {
                into[start + i] = normalized ? Math.max(integer(run, at) / largest, -1) : integer(run, at);
            }
        }
    }

    private static int integer(Run run, int at) {
        return switch (run.type) {
            case BYTE -> run.bytes.get(at);
            case UNSIGNED_BYTE -> run.bytes.get(at) & 0xFF;
            case SHORT -> run.bytes.getShort(at);
            case UNSIGNED_SHORT -> run.bytes.getShort(at) & 0xFFFF;
            default -> run.bytes.getInt(at);
        };
    }
}
