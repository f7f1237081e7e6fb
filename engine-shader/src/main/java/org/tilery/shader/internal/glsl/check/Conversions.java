package org.tilery.shader.internal.glsl.check;

import java.util.List;
import org.tilery.shader.ScalarType;
import org.tilery.shader.internal.glsl.lower.ConstantFolder;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.GlslType;

/** Implicit conversions. */
public final class Conversions {
    private Conversions() {}

    /** Whether a value of one type may stand where another is needed. */
    public static boolean exists(Language language, GlslType from, GlslType to) {
        if (from.sameAs(to)) {
            return true;
        }
        return from.isNumeric()
                && to.isNumeric()
                && from.columns() == to.columns()
                && from.rows() == to.rows()
                && widens(language, from.scalar(), to.scalar());
    }

    static boolean widens(Language language, ScalarType from, ScalarType to) {
        if (to == ScalarType.UINT) {
            return from == ScalarType.INT && language.has(Feature.INT_TO_UINT);
        }
        return to == ScalarType.FLOAT
                && (from == ScalarType.INT || from == ScalarType.UINT)
                && language.has(Feature.IMPLICIT_CONVERSIONS);
    }

    /** Converts a value, or fails with a message about what it is for, such as "the initializer of 'x'". */
    public static Expr convert(Language language, Expr value, GlslType to, String role) {
        if (!exists(language, value.type(), to)) {
            throw value.at()
                    .error(role + " must be " + to + ", but is " + value.type() + hint(language, value.type(), to));
        }
        return cast(value, to);
    }

    static Expr cast(Expr value, GlslType to) {
        return value.type().sameAs(to)
                ? value
                : ConstantFolder.fold(new Expr.Construct(value.at(), to, List.of(value)));
    }

    /** A remark for the commonest mistake, an int where an old or embedded GLSL needs a float. */
    static String hint(Language language, GlslType a, GlslType b) {
        boolean mixed =
                (a.isInteger() && b.contains(ScalarType.FLOAT)) || (b.isInteger() && a.contains(ScalarType.FLOAT));
        return mixed && !language.has(Feature.IMPLICIT_CONVERSIONS)
                ? " (" + language + " does not convert between int and float by itself)"
                : "";
    }

    /** Requires a scalar bool. */
    public static Expr condition(Expr value) {
        if (value.type() != GlslType.BOOL) {
            throw value.at().error("a condition must be bool, but this is " + value.type());
        }
        return value;
    }

    /** The value of a constant int or uint expression; a uint that is too large for an int gives the largest int. */
    public static int constantInteger(Expr value, String role) {
        if (!value.type().isScalar() || !value.type().isInteger()) {
            throw value.at().error(role + " must be an integer, but is " + value.type());
        }
        if (!(value instanceof Expr.Constant constant)) {
            throw value.at().error(role + " must be a constant expression");
        }
        int bits = constant.bits()[0];
        return bits < 0 && value.type() == GlslType.UINT ? Integer.MAX_VALUE : bits;
    }
}
