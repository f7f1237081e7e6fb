package org.tilery.shader.internal.ir;

import java.util.Map;

/**
 * A finished program.
 *
 * @param root its operations, dead ones included
 * @param outputs the values that the caller reads, by slot
 * @param size one more than the highest {@link Value#id}
 */
public record Graph(Region root, Map<Integer, Value> outputs, int size) {}
