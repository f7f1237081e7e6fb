package org.tilery.bench.internal.workload;

import org.jspecify.annotations.Nullable;

/**
 * The fixed-function state of a draw, which starts at OpenGL's defaults; null turns a feature off. Whoever makes a
 * state fills it in before the first draw refers to it.
 */
public final class State implements Cloneable {
    /** Left, bottom, width and height; null for the whole target. */
    public int @Nullable [] viewport;

    public int @Nullable [] scissor;

    /** The depth comparison. */
    public @Nullable String depth;

    public boolean depthWrite = true;
    public float[] depthRange = {0, 1};
    public @Nullable String cull;
    public String front = "ccw";

    /** Factor and units. */
    public float @Nullable [] polygonOffset;

    public boolean[] colorMask = {true, true, true, true};
    public int clipDistances;
    public @Nullable Long restartIndex;
    public @Nullable StencilFace stencil;
    public @Nullable StencilFace stencilBack;
    public @Nullable Blending blend;

    /** The stencil test and operations for one side of a triangle. */
    public record StencilFace(
            String func, int ref, int mask, int writeMask, String fail, String depthFail, String pass) {}

    /** Blend factors and equations, for colour and for alpha. */
    public record Blending(
            String src, String dst, String op, String srcAlpha, String dstAlpha, String opAlpha, float[] color) {}

    /** A depth test, and back faces culled. */
    public static State opaque() {
        State state = new State();
        state.depth = "less";
        state.cull = "back";
        return state;
    }

    @Override
    public State clone() {
        try {
            return (State) super.clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }
}
