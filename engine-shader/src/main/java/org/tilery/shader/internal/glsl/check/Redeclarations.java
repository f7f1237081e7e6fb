package org.tilery.shader.internal.glsl.check;

import java.util.List;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.builtin.BuiltinVariables;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Unit;
import org.tilery.shader.internal.link.ShaderLimits;

/** The few ways in which a shader may declare what is built in. */
final class Redeclarations {
    private Redeclarations() {}

    static void variable(Context context, Token name, GlslType type, Qualifiers qualifiers) {
        Symbol symbol = context.builtin(name);
        switch (name.text()) {
            case "gl_FragCoord" -> context.language.require(Feature.FRAG_COORD_LAYOUT, name, "redeclaring " + name);
            case "gl_FragDepth" -> context.language.require(Feature.CONSERVATIVE_DEPTH, name, "redeclaring " + name);
            case "gl_ClipDistance", "gl_Layer", "gl_ViewportIndex" -> {}
            default -> Scopes.requireUnreserved(name);
        }
        if (qualifiers.storage() != symbol.storage() || !hasShapeOf(type, symbol.type())) {
            throw name.error(name + " can be redeclared only as '" + symbol.storage() + " " + symbol.type() + "'");
        }
        LayoutRules.checkVariable(context.language, new Symbol(name, type, qualifiers, Symbol.Origin.BUILTIN));
        if (type.isArray()) {
            if (!symbol.type().isUnsized() || context.unit.redeclaredVertices.containsKey(symbol.storage())) {
                throw name.error(name + " is already redeclared");
            }
            checkClipDistances(name, type);
            resize(name, symbol.type(), type);
        } else if (context.unit.redeclared.add(name.text())) {
            if (context.wasMentioned(name.text())) {
                throw name.error(name + " must be redeclared before its first use");
            }
            StageLayouts.merge(symbol.qualifiers(), qualifiers);
        } else if (!symbol.qualifiers()
                .layouts()
                .keySet()
                .equals(qualifiers.layouts().keySet())) {
            throw name.error(name + " was redeclared earlier with another layout");
        }
    }

    /** Gives an array that has no size that of a later declaration. */
    static void resize(Token name, GlslType array, GlslType later) {
        if (later.isUnsized()) {
            return;
        }
        if (later.parts() <= array.highestIndex()) {
            throw name.error(
                    name + " cannot have " + later.parts() + " elements: it was indexed by " + array.highestIndex());
        }
        array.setLength(later.parts());
    }

    /** Follows a block called {@code gl_PerVertex}. The instance's name is empty if it has none. */
    static void perVertex(Context context, Token blockName, Token instance, GlslType type, Qualifiers qualifiers) {
        Unit unit = context.unit;
        Storage storage = qualifiers.storage();
        if ((storage != Storage.IN && storage != Storage.OUT) || unit.stage() == Stage.FRAGMENT) {
            throw blockName.error("a " + unit.stage() + " shader has no '" + storage + "' block gl_PerVertex");
        }
        String expected = storage == Storage.IN ? "gl_in" : unit.stage() == Stage.TESS_CONTROL ? "gl_out" : "";
        if (!instance.is(expected) || (type.isArray() && type.element().isArray())) {
            throw instance.error("this gl_PerVertex must have "
                    + (expected.isEmpty() ? "no instance name" : "the instance name " + expected + "[]"));
        }
        List<String> names =
                expected.isEmpty() ? List.of("gl_Position", "gl_PointSize", "gl_ClipDistance") : List.of(expected);
        for (String name : names) {
            if (unit.globals.containsKey(name) || unit.redeclaredVertices.containsKey(storage)) {
                throw blockName.error(
                        "gl_PerVertex can be redeclared only once, and before any of its members is used");
            }
        }
        for (GlslType.Field field : type.innermost().fields()) {
            checkMember(field);
            if (expected.isEmpty()) {
                unit.globals.put(
                        field.name().text(),
                        new Symbol(field.name(), field.type(), field.qualifiers(), Symbol.Origin.BUILTIN));
            }
        }
        if (!expected.isEmpty()) {
            Symbol symbol = new Symbol(instance, type, qualifiers, Symbol.Origin.BUILTIN);
            StageLayouts.sizeVertices(unit, symbol, instance);
            unit.globals.put(expected, symbol);
        }
        unit.redeclaredVertices.put(storage, type.innermost());
    }

    private static void checkMember(GlslType.Field field) {
        GlslType type = BuiltinVariables.perVertexMember(field.name().text());
        if (type == null || !hasShapeOf(field.type(), type)) {
            throw field.name()
                    .error("gl_PerVertex has no member '" + field.type() + " "
                            + field.name().text() + "'");
        }
        checkClipDistances(field.name(), field.type());
    }

    private static boolean hasShapeOf(GlslType declared, GlslType builtin) {
        return builtin.isArray() ? declared.isArray() && declared.element() == builtin.element() : declared == builtin;
    }

    private static void checkClipDistances(Token name, GlslType type) {
        if (type.isArray() && type.parts() > ShaderLimits.CLIP_DISTANCES) {
            throw name.error("there are at most " + ShaderLimits.CLIP_DISTANCES + " clip distances");
        }
    }
}
