package org.tilery.raster;

import static java.util.Objects.requireNonNull;

import org.joml.Matrix3fc;
import org.joml.Matrix4fc;
import org.joml.Vector2fc;
import org.joml.Vector3fc;
import org.joml.Vector4fc;
import org.tilery.core.Buffer;
import org.tilery.core.Sampler;
import org.tilery.core.Texture;
import org.tilery.core.TextureView;
import org.tilery.raster.internal.record.InputSink;
import org.tilery.raster.internal.record.InputValue;

/**
 * The setters for what shaders read by name: uniforms, textures, images and blocks. Numbers are copied at the call.
 *
 * <p>A name is as the program lists it: {@code uColor}, {@code lights[1].position} or {@code weights[3]}. A uniform that
 * is declared but unused may be set, and one that is never set holds its initializer or zero. A sampler, image or block
 * that the shader uses must be set.
 *
 * @param <S> the subclass, which each setter returns
 */
public abstract sealed class ShaderInputs<S extends ShaderInputs<S>>
        permits Uniforms, SharedInputs, RenderPass, ComputePass {
    private final InputSink sink;

    ShaderInputs(InputSink sink) {
        this.sink = sink;
    }

    /** Sets a {@code float}. */
    public final S uniform(String name, float value) {
        InputValue input = sink.open(name);
        input.floats(1, 0, 0)[0] = Float.floatToRawIntBits(value);
        return commit(input);
    }

    /** Sets a vector, a matrix (column by column), or the first elements of an array. */
    public final S uniform(String name, float... values) {
        int count = values.length;
        InputValue input = sink.open(name);
        int[] words = input.floats(count, 0, 0);
        for (int i = 0; i < count; i++) {
            words[i] = Float.floatToRawIntBits(values[i]);
        }
        return commit(input);
    }

    /** Sets an {@code int}, a {@code uint} or a {@code bool}; or a {@code float}, to the same number. */
    public final S uniform(String name, int value) {
        InputValue input = sink.open(name);
        input.ints(1)[0] = value;
        return commit(input);
    }

    /** Sets a vector or the first elements of an array, of any scalar type. */
    public final S uniform(String name, int... values) {
        int count = values.length;
        InputValue input = sink.open(name);
        System.arraycopy(values, 0, input.ints(count), 0, count);
        return commit(input);
    }

    /** Sets a {@code bool}. */
    public final S uniform(String name, boolean value) {
        return uniform(name, value ? 1 : 0);
    }

    /** Sets a {@code vec2}. */
    public final S uniform(String name, Vector2fc value) {
        return vector(name, 2, value.x(), value.y(), 0, 0);
    }

    /** Sets a {@code vec3}. */
    public final S uniform(String name, Vector3fc value) {
        return vector(name, 3, value.x(), value.y(), value.z(), 0);
    }

    /** Sets a {@code vec4}. */
    public final S uniform(String name, Vector4fc value) {
        return vector(name, 4, value.x(), value.y(), value.z(), value.w());
    }

    /** Sets a {@code mat3}. */
    public final S uniform(String name, Matrix3fc value) {
        requireNonNull(value, "value");
        InputValue input = sink.open(name);
        int[] words = input.floats(9, 3, 3);
        put(words, 0, value.m00(), value.m01(), value.m02(), 0);
        put(words, 3, value.m10(), value.m11(), value.m12(), 0);
        put(words, 6, value.m20(), value.m21(), value.m22(), 0);
        return commit(input);
    }

    /** Sets a {@code mat4}. */
    public final S uniform(String name, Matrix4fc value) {
        requireNonNull(value, "value");
        InputValue input = sink.open(name);
        int[] words = input.floats(16, 4, 4);
        put(words, 0, value.m00(), value.m01(), value.m02(), value.m03());
        put(words, 4, value.m10(), value.m11(), value.m12(), value.m13());
        put(words, 8, value.m20(), value.m21(), value.m22(), value.m23());
        put(words, 12, value.m30(), value.m31(), value.m32(), value.m33());
        return commit(input);
    }

    /** Gives a sampler uniform a texture, to read through {@link Sampler#LINEAR}. */
    public final S texture(String name, Texture texture) {
        return texture(name, texture, Sampler.LINEAR);
    }

    /** Gives a sampler uniform a texture of its kind and type. Integer formats are never filtered. */
    public final S texture(String name, Texture texture, Sampler sampler) {
        InputValue input = sink.open(name);
        input.texture(requireNonNull(texture, "texture"), requireNonNull(sampler, "sampler"));
        return commit(input);
    }

    /** Gives an image uniform one level of a texture, in the format that its layout names. */
    public final S image(String name, TextureView view) {
        InputValue input = sink.open(name);
        input.image(requireNonNull(view, "view"));
        return commit(input);
    }

    /** Gives a uniform block or a storage block, named by the block's own name, all of a buffer. */
    public final S buffer(String name, Buffer buffer) {
        return buffer(name, buffer, 0, buffer.size());
    }

    /** Gives a block {@code size} bytes of a buffer, from an offset that is a multiple of 4. */
    public final S buffer(String name, Buffer buffer, int offset, int size) {
        InputValue input = sink.open(name);
        input.buffer(buffer, offset, size);
        return commit(input);
    }

    private S vector(String name, int size, float x, float y, float z, float w) {
        InputValue input = sink.open(name);
        put(input.floats(size, 1, size), 0, x, y, z, w);
        return commit(input);
    }

    /** A value always has room for 16 words, so writing all four is safe. */
    private static void put(int[] words, int at, float x, float y, float z, float w) {
        words[at] = Float.floatToRawIntBits(x);
        words[at + 1] = Float.floatToRawIntBits(y);
        words[at + 2] = Float.floatToRawIntBits(z);
        words[at + 3] = Float.floatToRawIntBits(w);
    }

    @SuppressWarnings("unchecked") // Each permitted subclass names itself as S.
    private S commit(InputValue input) {
        sink.commit(input);
        return (S) this;
    }
}
