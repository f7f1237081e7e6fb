package org.tilery.shader.internal.glsl.linker;

import java.util.List;
import org.tilery.shader.ShaderException;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Symbol;

/** Compares types that were declared in different shaders. */
final class TypeMatch {
    private TypeMatch() {}

    /** Requires that two declarations agree, and lets an array without a size learn it from the other. */
    static void require(Symbol earlier, GlslType earlierType, Symbol later, GlslType laterType, boolean precisions) {
        String difference = unify(earlierType, laterType, precisions);
        if (!difference.isEmpty()) {
            throw mismatch(earlier, later, difference);
        }
    }

    /** An error that names both sides. The difference is written as "X here, but Y". */
    static ShaderException mismatch(Symbol earlier, Symbol later, String difference) {
        return later.at().error(later + " " + difference + " at " + earlier.at().place());
    }

    /** How a later type differs from an earlier one, or the empty string. */
    static String unify(GlslType earlier, GlslType later, boolean precisions) {
        boolean same;
        if (earlier == later) {
            same = true;
        } else if (earlier.isArray() && later.isArray()) {
            same = unifySizes(earlier, later) && unifySizes(later, earlier);
            if (same && earlier.innermost().isStruct()) {
                return unify(earlier.element(), later.element(), precisions);
            }
            same = same && unify(earlier.element(), later.element(), precisions).isEmpty();
        } else if (earlier.isStruct() && later.isStruct() && earlier.toString().equals(later.toString())) {
            return unifyMembers(earlier, later, precisions);
        } else {
            same = earlier.sameAs(later);
        }
        return same ? "" : "is " + describe(later) + " here, but " + describe(earlier);
    }

    private static String describe(GlslType type) {
        return type.isUnsized() && type.highestIndex() >= 0
                ? type + ", indexed by " + type.highestIndex() + ","
                : type.toString();
    }

    private static boolean unifySizes(GlslType array, GlslType other) {
        if (!array.isUnsized()) {
            return other.isUnsized() || array.parts() == other.parts();
        }
        if (other.isUnsized()) {
            array.noteIndex(other.highestIndex());
            return true;
        }
        if (array.isRuntimeSized() || array.highestIndex() >= other.parts()) {
            return false;
        }
        array.setLength(other.parts());
        return true;
    }

    private static String unifyMembers(GlslType earlier, GlslType later, boolean precisions) {
        if (earlier.parts() != later.parts()) {
            return "has " + later.parts() + " members here, but " + earlier.parts();
        }
        for (int i = 0; i < later.parts(); i++) {
            GlslType.Field a = earlier.fields().get(i);
            GlslType.Field b = later.fields().get(i);
            if (!a.name().is(b.name().text())) {
                return "has the member " + b.name() + " here, but " + a.name();
            }
            String difference = unify(a.type(), b.type(), precisions);
            difference = difference.isEmpty()
                    ? words(a.qualifiers(), b.qualifiers(), List.of("flat", "noperspective", "centroid", "patch"))
                    : difference;
            difference = difference.isEmpty() && precisions ? precision(a.qualifiers(), b.qualifiers()) : difference;
            if (!difference.isEmpty()) {
                return "has a member " + b.name() + " that " + difference;
            }
        }
        return "";
    }

    /** How two declarations differ in some keywords, or the empty string. */
    static String words(Qualifiers earlier, Qualifiers later, List<String> words) {
        for (String word : words) {
            if (earlier.has(word) != later.has(word)) {
                return later.has(word) ? "is '" + word + "' here, but not" : "is not '" + word + "' here, but is";
            }
        }
        return "";
    }

    static String precision(Qualifiers earlier, Qualifiers later) {
        boolean same = earlier.precision().equals(later.precision())
                || earlier.precision().isEmpty()
                || later.precision().isEmpty();
        return same ? "" : "is " + later.precision() + " here, but " + earlier.precision();
    }
}
