package org.tilery.shader.internal.glsl.check;

import java.util.List;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.link.ShaderLimits;

/** Makes arrays and structures, and keeps them within the limits on size and depth. */
public final class TypeLimits {
    private TypeLimits() {}

    /** An array; a length of 0 leaves it unsized. */
    public static GlslType array(Token at, GlslType element, int length) {
        if (element == GlslType.VOID) {
            throw at.error("there are no arrays of void");
        }
        check(at, element.depth() + 1, (long) element.components() * length);
        return element.array(length);
    }

    public static GlslType struct(Token at, String name, List<GlslType.Field> fields) {
        long components = 0;
        for (GlslType.Field field : fields) {
            components += field.type().components();
            check(at, field.type().depth() + 1, components);
        }
        return GlslType.struct(name, fields);
    }

    /** Requires a type that is small enough to live outside a buffer. */
    public static void requireCopyable(Token at, GlslType type) {
        if (type.components() > ShaderLimits.TYPE_COMPONENTS) {
            throw at.error(type + " has over " + ShaderLimits.TYPE_COMPONENTS + " components");
        }
    }

    /** Requires a size for every dimension of an array. */
    public static void requireSized(Token at, GlslType type) {
        for (GlslType part = type; part.isArray(); part = part.element()) {
            if (part.isUnsized()) {
                throw at.error("the array " + at + " needs a size here");
            }
        }
    }

    private static void check(Token at, int depth, long components) {
        if (depth > ShaderLimits.TYPE_NESTING) {
            throw at.error("arrays and structures are nested over " + ShaderLimits.TYPE_NESTING + " deep");
        }
        if (components > ShaderLimits.BUFFER_COMPONENTS) {
            throw at.error("this type has over " + ShaderLimits.BUFFER_COMPONENTS + " components");
        }
    }
}
