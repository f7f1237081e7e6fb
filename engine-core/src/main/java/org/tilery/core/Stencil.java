package org.tilery.core;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The stencil test for one face. Immutable: each {@code with} method returns a changed copy.
 *
 * <pre>{@code
 * Stencil.of(ALWAYS, 1).withOps(KEEP, KEEP, REPLACE)
 * }</pre>
 */
public final class Stencil {
    private final Compare compare;
    private final int reference;
    private final int mask;
    private final int writeMask;
    private final StencilOp fail;
    private final StencilOp depthFail;
    private final StencilOp pass;

    private Stencil(
            Compare compare,
            int reference,
            int mask,
            int writeMask,
            StencilOp fail,
            StencilOp depthFail,
            StencilOp pass) {
        this.compare = requireNonNull(compare, "compare");
        this.reference = Math.max(0, Math.min(255, reference));
        this.mask = mask & 0xFF;
        this.writeMask = writeMask & 0xFF;
        this.fail = requireNonNull(fail, "fail");
        this.depthFail = requireNonNull(depthFail, "depthFail");
        this.pass = requireNonNull(pass, "pass");
    }

    /** Compares a reference, clamped to 0 to 255, with the stored value, and changes nothing. */
    public static Stencil of(Compare compare, int reference) {
        return new Stencil(compare, reference, 0xFF, 0xFF, StencilOp.KEEP, StencilOp.KEEP, StencilOp.KEEP);
    }

    /** Sets the bits that are compared. The default is all eight. */
    public Stencil withMask(int bits) {
        return new Stencil(compare, reference, bits, writeMask, fail, depthFail, pass);
    }

    /** Sets the bits that may change. The default is all eight. */
    public Stencil withWriteMask(int bits) {
        return new Stencil(compare, reference, mask, bits, fail, depthFail, pass);
    }

    /** Sets what happens when the stencil test fails, when only the depth test fails, and when both pass. */
    public Stencil withOps(StencilOp onFail, StencilOp onDepthFail, StencilOp onPass) {
        return new Stencil(compare, reference, mask, writeMask, onFail, onDepthFail, onPass);
    }

    /** Returns the comparison, which has the reference on its left. */
    public Compare compare() {
        return compare;
    }

    /** Returns the reference, 0 to 255. */
    public int reference() {
        return reference;
    }

    /** Returns the bits that are compared. */
    public int mask() {
        return mask;
    }

    /** Returns the bits that may change. */
    public int writeMask() {
        return writeMask;
    }

    /** Returns what happens when the stencil test fails. */
    public StencilOp fail() {
        return fail;
    }

    /** Returns what happens when the stencil test passes and the depth test fails. */
    public StencilOp depthFail() {
        return depthFail;
    }

    /** Returns what happens when both tests pass. */
    public StencilOp pass() {
        return pass;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stencil that && packed() == that.packed();
    }

    @Override
    public int hashCode() {
        return Long.hashCode(packed());
    }

    private long packed() {
        long ops = (long) compare.ordinal() << 9 | fail.ordinal() << 6 | depthFail.ordinal() << 3 | pass.ordinal();
        return ops << 24 | reference << 16 | mask << 8 | writeMask;
    }
}
