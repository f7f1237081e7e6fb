package org.tilery.shader.internal.glsl.check;

import org.tilery.shader.ScalarType;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;

/** The rules for {@code lowp}, {@code mediump} and {@code highp}. All three compute in 32 bits. */
public final class Precisions {
    private Precisions() {}

    static void predeclare(Context context) {
        boolean fragment = context.language.stage() == Stage.FRAGMENT;
        context.scopes.setPrecision("int", fragment ? "mediump" : "highp");
        context.scopes.setPrecision("sampler2D", "lowp");
        context.scopes.setPrecision("samplerCube", "lowp");
        context.scopes.setPrecision("atomic_uint", "highp");
        if (!fragment) {
            context.scopes.setPrecision("float", "highp");
        }
    }

    /** Follows a {@code precision} statement. */
    public static void setDefault(Context context, Token at, String precision, GlslType type) {
        boolean opaque = !type.isArray() && !type.isStruct() && type.containsOpaque();
        if (type != GlslType.FLOAT && type != GlslType.INT && !opaque) {
            throw at.error("a default precision is for float, int or an opaque type, not for " + type);
        }
        context.scopes.setPrecision(type.toString(), precision);
    }

    /** Checks the precision of a declaration, and in GLSL ES fills in the default. */
    public static void resolve(Context context, Token at, Qualifiers qualifiers, GlslType declared) {
        GlslType type = declared.innermost();
        boolean applies = type != GlslType.VOID && !type.isStruct() && !type.contains(ScalarType.BOOL);
        if (!qualifiers.precision().isEmpty()) {
            if (!applies) {
                throw at.error("the type " + type + " cannot have a precision");
            }
        } else if (applies && context.language.es()) {
            String family = !type.isNumeric() ? type.toString() : type.isInteger() ? "int" : "float";
            qualifiers.setPrecision(context.scopes.precision(family));
            if (qualifiers.precision().isEmpty()) {
                throw at.error(family + " has no default precision here: add 'precision highp " + family + ";'");
            }
        }
    }
}
