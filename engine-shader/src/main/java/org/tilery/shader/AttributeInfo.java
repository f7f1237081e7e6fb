package org.tilery.shader;

/**
 * An input of the vertex shader. A matrix takes one location for each column, and an array one for each element.
 *
 * @param name the name in the shader
 * @param type the type, or that of the elements
 * @param length the number of array elements, or 1
 * @param location the first location
 * @param used whether the shader reads it; if not, a mesh need not supply it
 */
public record AttributeInfo(String name, ValueType type, int length, int location, boolean used) {}
