package org.tilery.shader.internal.kernel.plan;

import org.tilery.shader.internal.kernel.step.ScalarProgram;
import org.tilery.shader.internal.kernel.step.Step;

/**
 * All that a kernel consists of.
 *
 * @param scalars the scalars before the prologue: constants, and zero elsewhere
 * @param prologue what is computed once for a draw; it knows memories by their own numbers
 * @param body what is computed for each run; it knows memories by their places in {@code memories}
 * @param memories the numbers of the memories that the body uses, in rising order
 * @param inputs each slot's column, or -1
 * @param outputs each slot's column, or -1
 * @param floatWords the length that the machine's floats need
 * @param intWords the length that the machine's ints need
 * @param needsQuads whether lanes read their neighbours
 */
@SuppressWarnings("ArrayRecordComponent")
public record Plan(
        int[] scalars,
        ScalarProgram prologue,
        Step body,
        int[] memories,
        int[] inputs,
        int[] outputs,
        int floatWords,
        int intWords,
        boolean needsQuads) {}
