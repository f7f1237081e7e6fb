package org.tilery.shader.internal.glsl.lower;

import java.util.ArrayList;
import java.util.List;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/**
 * A place in an array of vertices or of blocks, taken apart.
 *
 * @param outer the INT number of the vertex or the block
 * @param scalar the known scalar within it
 * @param inner the subscripts within it
 */
record Split(Value outer, int scalar, List<Store.Subscript> inner) {
    /** Splits a place in an array whose elements have a number of scalars. */
    static Split of(Builder b, int size, int scalar, List<Store.Subscript> subscripts) {
        Value outer = b.constant(scalar / size);
        List<Store.Subscript> inner = new ArrayList<>();
        for (Store.Subscript subscript : subscripts) {
            if (subscript.count() > 0 && subscript.stride() >= size) {
                outer = b.add(outer, b.mul(subscript.index(), b.constant(subscript.stride() / size)));
            } else {
                inner.add(subscript);
            }
        }
        return new Split(outer, scalar % size, inner);
    }
}
