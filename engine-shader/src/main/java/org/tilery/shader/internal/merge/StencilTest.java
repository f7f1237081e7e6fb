package org.tilery.shader.internal.merge;

import org.tilery.core.Stencil;
import org.tilery.core.StencilOp;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.math.Bits;

/** The two-sided stencil test. Stored values and references are INTs from 0 to 255. */
public final class StencilTest {
    private static final int LARGEST = 0xff;

    private final Builder b;
    private final Stencil front;
    private final Stencil back;
    private final Value isFront;
    private final Value reference;

    /** Takes the references from the two states. {@code isFront} is a BOOL. */
    public StencilTest(Builder b, Stencil front, Stencil back, Value isFront) {
        this(b, front, back, isFront, b.select(isFront, b.constant(front.reference()), b.constant(back.reference())));
    }

    /** Takes each lane's reference as a value, so that draws that differ only in it can share a kernel. */
    public StencilTest(Builder b, Stencil front, Stencil back, Value isFront, Value reference) {
        this.b = b;
        this.front = front;
        this.back = back;
        this.isFront = isFront;
        this.reference = reference;
    }

    /** A BOOL. */
    public Value passes(Value stored) {
        return b.select(isFront, passes(front, stored), passes(back, stored));
    }

    /** What the stored value becomes, given a BOOL for the depth test. It is {@code stored} if nothing can change it. */
    public Value update(Value stored, Value depthPasses) {
        return b.select(isFront, update(front, stored, depthPasses), update(back, stored, depthPasses));
    }

    private Value passes(Stencil face, Value stored) {
        return Comparisons.passes(b, face.compare(), b.and(reference, face.mask()), b.and(stored, face.mask()));
    }

    private Value update(Stencil face, Value stored, Value depthPasses) {
        Value onPass = b.select(depthPasses, apply(face.pass(), stored), apply(face.depthFail(), stored));
        Value changed = b.select(passes(face, stored), onPass, apply(face.fail(), stored));
        if (changed == stored || face.writeMask() == LARGEST) {
            return changed;
        }
        return Bits.blend(b, b.constant(face.writeMask()), changed, stored);
    }

    private Value apply(StencilOp op, Value stored) {
        return switch (op) {
            case KEEP -> stored;
            case ZERO -> b.constant(0);
            case REPLACE -> reference;
            case INCR -> b.min(b.add(stored, 1), LARGEST);
            case INCR_WRAP -> b.and(b.add(stored, 1), LARGEST);
            case DECR -> b.max(b.add(stored, -1), 0);
            case DECR_WRAP -> b.and(b.add(stored, -1), LARGEST);
            case INVERT -> b.xor(stored, LARGEST);
        };
    }
}
