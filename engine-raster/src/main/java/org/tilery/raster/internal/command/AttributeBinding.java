package org.tilery.raster.internal.command;

import org.tilery.core.ComponentType;
import org.tilery.core.internal.BufferStorage;

/**
 * The source of one attribute location. Offset and stride are in bytes, and are multiples of the component's size.
 *
 * @param size the components that are supplied, 1 to 4
 * @param divisor 0 if the element is the vertex's number; otherwise it is {@code baseInstance + instance / divisor}
 * @param elements the elements that lie within the storage; any other reads as zeros. A constant has a stride of 0
 *     and {@code Integer.MAX_VALUE} elements
 */
public record AttributeBinding(
        BufferStorage storage,
        ComponentType type,
        int size,
        boolean normalized,
        int offset,
        int stride,
        int divisor,
        int elements) {}
