package org.tilery.shader.internal.merge;

import org.tilery.core.Compare;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/** The comparisons of the depth, stencil, alpha and shadow tests. */
public final class Comparisons {
    private Comparisons() {}

    /** A BOOL, from two FLOATs or two INTs. For the alpha test, the fragment's alpha is the incoming one. */
    public static Value passes(Builder b, Compare compare, Value incoming, Value stored) {
        return switch (compare) {
            case NEVER -> b.constant(false);
            case LESS -> b.less(incoming, stored);
            case EQUAL -> b.equal(incoming, stored);
            case LEQUAL -> b.lessOrEqual(incoming, stored);
            case GREATER -> b.greater(incoming, stored);
            case NOTEQUAL -> b.notEqual(incoming, stored);
            case GEQUAL -> b.greaterOrEqual(incoming, stored);
            case ALWAYS -> b.constant(true);
        };
    }
}
