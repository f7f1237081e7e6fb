package org.tilery.shader;

/**
 * A numeric uniform outside any block. Structures are listed by member, as in {@code lights[1].color}.
 *
 * @param name the full name, without a final {@code [0]}
 * @param type the type, or that of the elements
 * @param length the number of array elements, or 1
 * @param used whether any stage reads it; an unused uniform may still be set
 */
public record UniformInfo(String name, ValueType type, int length, boolean used) {}
