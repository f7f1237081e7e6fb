package org.tilery.shader.internal.merge;

import org.tilery.core.Compare;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.math.Floats;

/** The two ways in which a fragment's alpha takes samples away. */
public final class AlphaTests {
    private static final int SAMPLES = 4;

    private AlphaTests() {}

    /** The alpha test, as a BOOL. Both FLOATs are clamped to [0, 1]. */
    public static Value passes(Builder b, Compare compare, Value alpha, Value reference) {
        return Comparisons.passes(b, compare, Floats.saturate(b, alpha), Floats.saturate(b, reference));
    }

    /** Alpha to coverage: an INT with a bit for each of four samples, of which the nearest to alpha's share are set. */
    public static Value coverage(Builder b, Value alpha) {
        // The count is in the low bits of the sum, and a shift reads no others.
        Value count = b.asInt(Floats.affine(b, Floats.saturate(b, alpha), SAMPLES, Floats.MAGIC));
        return b.sub(b.shl(b.constant(1), count), 1);
    }
}
