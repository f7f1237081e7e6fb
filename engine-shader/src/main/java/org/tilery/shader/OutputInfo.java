package org.tilery.shader;

/**
 * A colour output of the fragment shader.
 *
 * @param name the name in the shader
 * @param type the type, or that of the elements
 * @param length the number of array elements, or 1
 * @param location the first colour attachment that it writes
 * @param index 1 for the second colour of dual-source blending, otherwise 0
 */
public record OutputInfo(String name, ValueType type, int length, int location, int index) {}
