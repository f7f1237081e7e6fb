package org.tilery.core;

import static java.util.Objects.requireNonNull;

import org.tilery.core.internal.Checks;

/**
 * Where a vertex shader's input lies in a buffer. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * VertexAttribute.of(interleaved, U8, 4).withStride(16).withOffset(12).withNormalized(true)
 * }</pre>
 *
 * <p>A float input converts any type; an integer input needs an integer type that is not normalized. Components that
 * are not supplied read as 0, 0, 0, 1. An element beyond the buffer's end reads as zeros.
 */
public final class VertexAttribute {
    private final Buffer buffer;
    private final ComponentType type;
    private final int size;
    private final boolean normalized;
    private final int stride;
    private final int offset;
    private final int divisor;

    private VertexAttribute(
            Buffer buffer, ComponentType type, int size, boolean normalized, int stride, int offset, int divisor) {
        this.buffer = requireNonNull(buffer, "buffer");
        this.type = type;
        this.size = size;
        this.normalized = normalized;
        this.stride = stride;
        this.offset = offset;
        this.divisor = divisor;
    }

    /**
     * Describes tightly packed elements, one for each vertex, from the start of a buffer.
     *
     * @param size the components of an element: 1 to 4, or all those of a matrix or array input, column by column
     */
    public static VertexAttribute of(Buffer buffer, ComponentType type, int size) {
        Checks.range("an attribute's number of components", size, 1, 4 * Limits.MAX_ATTRIBUTES);
        return new VertexAttribute(buffer, type, size, false, size * type.bytes(), 0, 0);
    }

    /** Describes one value of 1 to 4 components that every vertex gets. */
    public static VertexAttribute constant(float... value) {
        return of(Buffer.of(value), ComponentType.F32, value.length).withDivisor(Integer.MAX_VALUE);
    }

    /** Sets the bytes from one element to the next: a multiple of the component's size, or 0 for tightly packed. */
    public VertexAttribute withStride(int bytes) {
        Checks.range("an attribute's stride", bytes, 0, Limits.MAX_ATTRIBUTE_STRIDE);
        Checks.aligned("an attribute's stride", bytes, type.bytes());
        int step = bytes == 0 ? size * type.bytes() : bytes;
        return new VertexAttribute(buffer, type, size, normalized, step, offset, divisor);
    }

    /** Sets the bytes before the first element, a multiple of the component's size. The default is 0. */
    public VertexAttribute withOffset(int bytes) {
        Checks.aligned("an attribute's offset", bytes, type.bytes());
        Checks.range("an attribute's offset", bytes, 0, buffer.size());
        return new VertexAttribute(buffer, type, size, normalized, stride, bytes, divisor);
    }

    /** Sets whether integers stand for 0 to 1, or -1 to 1 if signed. The default is false. Floats ignore it. */
    public VertexAttribute withNormalized(boolean on) {
        return new VertexAttribute(buffer, type, size, on && type.isInteger(), stride, offset, divisor);
    }

    /** Takes a new element after that many instances. The default, 0, takes one for each vertex. */
    public VertexAttribute withDivisor(int instances) {
        Checks.notNegative("an attribute's divisor", instances);
        return new VertexAttribute(buffer, type, size, normalized, stride, offset, instances);
    }

    /** Returns the buffer. */
    public Buffer buffer() {
        return buffer;
    }

    /** Returns the type of each component. */
    public ComponentType type() {
        return type;
    }

    /** Returns the components of an element. */
    public int size() {
        return size;
    }

    /** Returns whether integers are normalized. */
    public boolean normalized() {
        return normalized;
    }

    /** Returns the bytes from one element to the next, never 0. */
    public int stride() {
        return stride;
    }

    /** Returns the bytes before the first element. */
    public int offset() {
        return offset;
    }

    /** Returns the instances that share an element, or 0 if each vertex has its own. */
    public int divisor() {
        return divisor;
    }

    /** Returns the number of whole elements in the buffer. */
    public int elements() {
        long spare = (long) buffer.size() - offset - (long) size * type.bytes();
        return spare < 0 ? 0 : (int) (spare / stride + 1);
    }
}
