package org.tilery.shader.internal.glsl.check;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Unit;
import org.tilery.shader.internal.link.ShaderLimits;

/** The declarations such as {@code layout(triangles) in;}, which describe a whole stage. */
public final class StageLayouts {
    private static final List<String> SIZES = List.of("local_size_x", "local_size_y", "local_size_z");

    private StageLayouts() {}

    static void declare(Unit unit, Token at, Qualifiers declared) {
        boolean input = declared.storage() == Storage.IN;
        String place = "the " + (input ? "input" : "output") + " of a " + unit.stage() + " shader";
        for (Map.Entry<String, Qualifiers.Layout> entry : declared.layouts().entrySet()) {
            String name = entry.getKey();
            Feature feature = input ? onInput(unit.stage(), name) : onOutput(unit.language, name);
            LayoutRules.require(unit.language, entry.getValue(), place, feature);
            checkRange(name, entry.getValue());
        }
        if (unit.stage() == Stage.COMPUTE) {
            completeWorkGroup(at, declared);
        }
        merge(input ? unit.inputLayout : unit.outputLayout, declared);
        for (Symbol symbol : unit.globals(declared.storage())) {
            sizeVertices(unit, symbol, at);
        }
    }

    /** Adds one declaration's identifiers to those of earlier ones, with which they must agree. */
    public static void merge(Qualifiers known, Qualifiers declared) {
        for (Map.Entry<String, Qualifiers.Layout> entry : declared.layouts().entrySet()) {
            Qualifiers.Layout layout = entry.getValue();
            for (Map.Entry<String, Qualifiers.Layout> earlier : known.layouts().entrySet()) {
                boolean same = earlier.getKey().equals(entry.getKey())
                        && earlier.getValue().value() == layout.value();
                if (!same && subject(earlier.getKey()).equals(subject(entry.getKey()))) {
                    throw layout.at()
                            .error("this " + subject(entry.getKey()) + " contradicts the one at "
                                    + earlier.getValue().at().place());
                }
            }
            known.setLayout(entry.getKey(), layout);
        }
    }

    /** If a symbol has an element for each vertex, gives it its size or checks the one that it has. */
    public static void sizeVertices(Unit unit, Symbol symbol, Token blame) {
        if (!symbol.isPerVertex(unit.stage())) {
            return;
        }
        GlslType type = symbol.type();
        if (!type.isArray()) {
            throw blame.error(symbol + " must be an array, with an element for each vertex");
        }
        int vertices = unit.vertexCount(symbol.storage());
        if (vertices == 0) {
            requireSizeOfOthers(unit, symbol, blame);
        } else if (type.isUnsized() ? type.parts() > vertices : type.parts() != vertices) {
            throw blame.error(symbol + " has " + type.parts() + " elements, but there are " + vertices + " vertices");
        } else {
            type.setLength(vertices);
        }
    }

    private static void requireSizeOfOthers(Unit unit, Symbol symbol, Token blame) {
        for (Symbol other : unit.globals(symbol.storage())) {
            boolean sized = other.isPerVertex(unit.stage())
                    && !other.type().isUnsized()
                    && !symbol.type().isUnsized();
            if (sized && other.type().parts() != symbol.type().parts()) {
                throw blame.error(symbol + " and " + other + " have different numbers of vertices");
            }
        }
    }

    /** What an identifier decides; two that decide the same thing exclude each other. */
    private static String subject(String name) {
        return switch (name) {
            case "points", "lines", "lines_adjacency", "triangles", "triangles_adjacency" -> "kind of primitive";
            case "line_strip", "triangle_strip", "quads", "isolines" -> "kind of primitive";
            case "equal_spacing", "fractional_even_spacing", "fractional_odd_spacing" -> "spacing";
            case "cw", "ccw" -> "winding";
            default -> "'" + name + "'";
        };
    }

    private static @Nullable Feature onInput(Stage stage, String name) {
        return switch (name) {
            case "points", "lines", "lines_adjacency", "triangles_adjacency" ->
                LayoutRules.when(stage == Stage.GEOMETRY, Feature.BASIC);
            case "triangles" ->
                LayoutRules.when(stage == Stage.GEOMETRY || stage == Stage.TESS_EVALUATION, Feature.BASIC);
            case "invocations" -> LayoutRules.when(stage == Stage.GEOMETRY, Feature.GPU_SHADER5);
            case "quads", "isolines", "cw", "ccw", "point_mode" ->
                LayoutRules.when(stage == Stage.TESS_EVALUATION, Feature.BASIC);
            case "equal_spacing", "fractional_even_spacing", "fractional_odd_spacing" ->
                LayoutRules.when(stage == Stage.TESS_EVALUATION, Feature.BASIC);
            case "early_fragment_tests" -> LayoutRules.when(stage == Stage.FRAGMENT, Feature.IMAGES);
            default -> LayoutRules.when(stage == Stage.COMPUTE && SIZES.contains(name), Feature.BASIC);
        };
    }

    private static @Nullable Feature onOutput(Language language, String name) {
        return switch (name) {
            case "points", "line_strip", "triangle_strip", "max_vertices" ->
                LayoutRules.when(language.stage() == Stage.GEOMETRY, Feature.BASIC);
            case "stream" -> LayoutRules.stream(language, Storage.OUT);
            case "vertices" -> LayoutRules.when(language.stage() == Stage.TESS_CONTROL, Feature.BASIC);
            default -> null;
        };
    }

    private static void checkRange(String name, Qualifiers.Layout layout) {
        int least = name.equals("max_vertices") || name.equals("stream") ? 0 : 1;
        int most =
                switch (name) {
                    case "max_vertices" -> ShaderLimits.GEOMETRY_VERTICES;
                    case "invocations" -> ShaderLimits.GEOMETRY_INVOCATIONS;
                    case "vertices" -> ShaderLimits.PATCH_VERTICES;
                    case "local_size_z" -> ShaderLimits.GROUP_DEPTH;
                    default -> ShaderLimits.GROUP_INVOCATIONS;
                };
        if (LayoutRules.takesValue(name) && (layout.value() < least || layout.value() > most)) {
            throw layout.at().error(layout.at() + " must be from " + least + " to " + most + ", not " + layout.value());
        }
    }

    /** A size that a declaration leaves out is 1. */
    private static void completeWorkGroup(Token at, Qualifiers declared) {
        int invocations = 1;
        for (String size : SIZES) {
            if (!declared.hasLayout(size)) {
                declared.setLayout(size, new Qualifiers.Layout(at, 1));
            }
            invocations *= declared.layout(size);
        }
        if (invocations > ShaderLimits.GROUP_INVOCATIONS) {
            throw at.error(
                    "a work group has at most " + ShaderLimits.GROUP_INVOCATIONS + " invocations, not " + invocations);
        }
    }
}
