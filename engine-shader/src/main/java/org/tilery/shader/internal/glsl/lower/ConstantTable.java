package org.tilery.shader.internal.glsl.lower;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/**
 * A constant array. Choosing among many elements by selects costs more than a load, so a long one also has a copy
 * after the uniforms, which serves the indices that are not known.
 */
final class ConstantTable implements Store {
    /** Up to this many elements, selects are as cheap as a load. */
    private static final int MOST_SELECTED = 16;

    private final Invocation invocation;
    private final GlslType type;
    private final int[] bits;
    private final @Nullable Store copy;

    ConstantTable(Invocation invocation, GlslType type, int[] bits) {
        this.invocation = invocation;
        this.type = type;
        this.bits = bits;
        boolean worthCopying = type.isArray() && bits.length / type.innermost().components() > MOST_SELECTED;
        if (worthCopying && !invocation.survey.isFinished()) {
            invocation.resources.addTable(bits);
        }
        int start = invocation.resources.tableStart(bits);
        this.copy = start < 0 ? null : WordStore.ofUniforms(invocation, type, scalar -> start + scalar);
    }

    @Override
    public Value read(int scalar, List<Subscript> subscripts) {
        Builder b = invocation.b;
        return copy != null && !subscripts.isEmpty()
                ? copy.read(scalar, subscripts)
                : Store.choose(b, i -> b.constant(Scalars.typeAt(type, i), bits[i]), scalar, subscripts);
    }
}
