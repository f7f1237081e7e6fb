package org.tilery.shader.internal.glsl.check;

import java.util.ArrayList;
import java.util.List;
import org.tilery.shader.internal.glsl.lower.ConstantFolder;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.GlslType;

/** Checks the arguments of constructors. */
public final class Constructors {
    private Constructors() {}

    public static Expr construct(Language language, Token at, GlslType type, List<Expr> arguments) {
        if (type == GlslType.VOID || type.containsOpaque()) {
            throw at.error(type + " has no constructor");
        }
        if (arguments.isEmpty()) {
            throw at.error("the constructor of " + type + " needs arguments");
        }
        if (!type.isNumeric()) {
            return fromParts(language, at, type, arguments);
        }
        checkComponents(language, at, type, arguments);
        return ConstantFolder.fold(new Expr.Construct(at, type, arguments));
    }

    /** Makes a value from one argument for each of its parts, as an array, a structure or an initializer list does. */
    public static Expr fromParts(Language language, Token at, GlslType declared, List<Expr> arguments) {
        GlslType type = declared;
        if (type.isArray()) {
            language.require(Feature.ARRAY_VALUES, at, "an array constructor");
            GlslType element = sizedLike(type.element(), arguments.get(0).type());
            type = TypeLimits.array(at, element, type.isUnsized() ? arguments.size() : type.parts());
        }
        TypeLimits.requireCopyable(at, type);
        if (arguments.size() != type.parts()) {
            throw at.error(type + " is made of " + type.parts() + " values, not " + arguments.size());
        }
        List<Expr> parts = new ArrayList<>();
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            if (argument.type().isUnsized()) {
                throw argument.at().error("an array that has no size cannot be an argument");
            }
            parts.add(Conversions.convert(language, argument, type.partType(i), "value " + (i + 1) + " of " + type));
        }
        return ConstantFolder.fold(new Expr.Construct(at, type, parts));
    }

    /** A declared type, with each missing array size taken from the type of its value. */
    public static GlslType sizedLike(GlslType declared, GlslType value) {
        if (!declared.isArray() || !value.isArray() || value.isUnsized()) {
            return declared;
        }
        GlslType sized =
                sizedLike(declared.element(), value.element()).array((declared.isUnsized() ? value : declared).parts());
        return sized.sameAs(value) ? sized : declared;
    }

    private static void checkComponents(Language language, Token at, GlslType type, List<Expr> arguments) {
        int given = 0;
        for (Expr argument : arguments) {
            if (!argument.type().isNumeric()) {
                throw argument.at().error(type + " cannot be made from " + argument.type());
            }
            if (given >= type.components()) {
                throw argument.at().error("too many arguments: " + type + " is complete without this one");
            }
            if (type.isMatrix() && argument.type().isMatrix()) {
                language.require(Feature.MATRIX_FROM_MATRIX, at, "making a matrix from a matrix");
                if (arguments.size() > 1) {
                    throw argument.at().error("a matrix that is made from a matrix takes no other argument");
                }
                return;
            }
            given += argument.type().components();
        }
        if (given > 1 && given < type.components()) {
            throw at.error(type + " needs " + type.components() + " components, but is given " + given);
        }
    }
}
