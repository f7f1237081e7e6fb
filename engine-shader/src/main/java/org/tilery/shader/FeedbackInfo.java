package org.tilery.shader;

/**
 * An output that transform feedback captures.
 *
 * @param name the name that was asked for
 * @param type the type, or that of the elements
 * @param length the number of array elements, or 1
 */
public record FeedbackInfo(String name, ValueType type, int length) {}
