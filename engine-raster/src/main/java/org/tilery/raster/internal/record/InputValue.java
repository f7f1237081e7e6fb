package org.tilery.raster.internal.record;

import org.jspecify.annotations.Nullable;
import org.tilery.core.Buffer;
import org.tilery.core.Sampler;
import org.tilery.core.Texture;
import org.tilery.core.TextureView;
import org.tilery.core.internal.Checks;
import org.tilery.core.internal.Handles;
import org.tilery.core.internal.TextureStorage;
import org.tilery.raster.internal.command.TextureBinding;
import org.tilery.raster.internal.transfer.BufferTransfers;
import org.tilery.shader.ScalarType;
import org.tilery.shader.ValueType;

/** A value for a shader's input, as the application gave it. The object is reused for the name's next value. */
public final class InputValue {
    /** What was given. */
    enum Kind {
        NOTHING,
        FLOATS,
        INTS,
        TEXTURE,
        IMAGE,
        BUFFER
    }

    String name = "";
    Kind kind = Kind.NOTHING;
    int[] words = new int[16];
    int count;

    /** The shape of a vector or a matrix; 0 for plain numbers, which fit any shape. */
    int columns;

    int rows;

    /** A {@link TextureBinding}, a {@link TextureView} or a {@link Block}. */
    @Nullable
    Object resource;

    /** When it was last set, by its table's count. */
    long version;

    /** Whether the next draw's program must declare it. */
    boolean required;

    /** Part of a buffer, whose version is chosen at each draw. */
    record Block(Buffer buffer, int offset, int size) {}

    /** Makes room for floats, and returns the array for their bits. */
    public int[] floats(int length, int shapeColumns, int shapeRows) {
        return numbers(Kind.FLOATS, length, shapeColumns, shapeRows);
    }

    /** Makes room for integers, and returns the array for them. */
    public int[] ints(int length) {
        return numbers(Kind.INTS, length, 0, 0);
    }

    private int[] numbers(Kind numbers, int length, int shapeColumns, int shapeRows) {
        if (words.length < length) {
            words = new int[length];
        }
        kind = numbers;
        count = length;
        columns = shapeColumns;
        rows = shapeRows;
        return words;
    }

    /** Sets a texture and its sampler. */
    public void texture(Texture texture, Sampler sampler) {
        TextureStorage storage = Handles.open(texture);
        Object last = storage.binding();
        if (!(last instanceof TextureBinding binding && binding.sampler() == sampler)) {
            last = new TextureBinding(storage, sampler);
            storage.binding(last);
        }
        kind = Kind.TEXTURE;
        resource = last;
    }

    /** Sets an image. */
    public void image(TextureView view) {
        kind = Kind.IMAGE;
        resource = view;
    }

    /** Sets part of a buffer. */
    public void buffer(Buffer buffer, int offset, int size) {
        Checks.aligned("a block's offset", offset, 4);
        BufferTransfers.checkRange("the block", buffer, offset, size);
        kind = Kind.BUFFER;
        resource = new Block(buffer, offset, size);
    }

    /** What was given, for a message. */
    String describe() {
        return switch (kind) {
            case FLOATS ->
                columns > 0
                        ? "a " + new ValueType(ScalarType.FLOAT, columns, rows)
                        : count + (count == 1 ? " float" : " floats");
            case INTS -> count + (count == 1 ? " integer" : " integers");
            case TEXTURE -> "a texture";
            case IMAGE -> "an image";
            case BUFFER -> "a buffer";
            case NOTHING -> "nothing";
        };
    }
}
