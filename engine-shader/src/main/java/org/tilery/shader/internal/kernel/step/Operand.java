package org.tilery.shader.internal.kernel.step;

/**
 * Where a value is.
 *
 * @param isColumn whether it has a word for each lane, or one scalar for all
 * @param at the column's offset or the scalar's index
 */
public record Operand(boolean isColumn, int at) {}
