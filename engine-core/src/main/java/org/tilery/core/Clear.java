package org.tilery.core;

import org.tilery.core.internal.Checks;
import org.tilery.core.internal.ClearValues;
import org.tilery.core.internal.Handle;
import org.tilery.core.internal.Handles;

/**
 * What a pass starts with. Attachments that it does not mention keep their contents, and a value for an attachment that
 * the framebuffer lacks is ignored. Immutable: each method returns a changed copy.
 *
 * <pre>{@code
 * Clear.color(0, 0, 0, 1).depth(1).stencil(0)
 * Clear.NONE.depth(1)
 * }</pre>
 */
public final class Clear extends Handle<ClearValues> {
    /** Keeps everything. */
    public static final Clear NONE = new Clear(ClearValues.NONE);

    private Clear(ClearValues values) {
        super(values);
    }

    /** Clears every colour attachment to a linear colour. An integer attachment gets the whole part of each value. */
    public static Clear color(float red, float green, float blue, float alpha) {
        double[] color = {red, green, blue, alpha};
        return new Clear(ClearValues.NONE.withColor(0, Limits.MAX_COLOR_ATTACHMENTS, color));
    }

    /** Clears one colour attachment to values of its own. Doubles hold every signed and unsigned integer exactly. */
    public Clear attachment(int index, double red, double green, double blue, double alpha) {
        Checks.range("the colour attachment", index, 0, Limits.MAX_COLOR_ATTACHMENTS - 1);
        return new Clear(Handles.open(this).withColor(index, index + 1, new double[] {red, green, blue, alpha}));
    }

    /** Also clears the depth, to a value from 0 to 1: 1 for {@code LESS}, and 0 for reverse Z. */
    public Clear depth(float depth) {
        return new Clear(Handles.open(this).withDepth(Checks.range("the clear depth", depth, 0, 1)));
    }

    /** Also clears the stencil, to a value from 0 to 255. */
    public Clear stencil(int stencil) {
        return new Clear(Handles.open(this).withStencil(Checks.range("the clear stencil", stencil, 0, 255)));
    }
}
