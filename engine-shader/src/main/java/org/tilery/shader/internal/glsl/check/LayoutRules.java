package org.tilery.shader.internal.glsl.check;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.ShaderException;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.builtin.ImageFormats;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;

/** Where each layout identifier may stand. */
public final class LayoutRules {
    private static final List<String> BLOCK_LAYOUTS =
            List.of("shared", "packed", "std140", "row_major", "column_major");

    private LayoutRules() {}

    /** Whether an identifier must be given a value. */
    public static boolean takesValue(String name) {
        return switch (name) {
            case "location", "index", "binding", "offset", "stream", "invocations", "max_vertices", "vertices" -> true;
            case "local_size_x", "local_size_y", "local_size_z" -> true;
            default -> false;
        };
    }

    /** Refuses the identifiers of features that Tilery lacks. */
    public static void requireSupported(String name, Qualifiers.Layout layout) {
        if (name.equals("stream") && layout.value() != 0) {
            throw layout.at().error("several vertex streams are not supported");
        }
        if (name.startsWith("xfb_")) {
            throw layout.at().error(layout.at() + " is not supported: name the outputs with Program.Builder.feedback");
        }
        if (name.equals("component") || name.equals("align")) {
            throw layout.at().error("the layout " + layout.at() + " of GLSL 4.40 is not supported");
        }
    }

    /** Fails if there is any layout identifier. */
    public static void requireNone(Qualifiers qualifiers, String place) {
        if (!qualifiers.layouts().isEmpty()) {
            throw misplaced(qualifiers.layouts().values().iterator().next(), place);
        }
    }

    static void checkVariable(Language language, Symbol symbol) {
        for (Map.Entry<String, Qualifiers.Layout> entry :
                symbol.qualifiers().layouts().entrySet()) {
            require(language, entry.getValue(), symbol.toString(), onVariable(language, entry.getKey(), symbol));
        }
        Qualifiers.Layout index = symbol.qualifiers().layouts().get("index");
        if (index != null && (index.value() > 1 || !symbol.qualifiers().hasLayout("location"))) {
            throw index.at().error("'index' must be 0 or 1, and needs a 'location'");
        }
    }

    /** Checks a block, or a declaration of defaults such as {@code layout(std140) uniform;}. */
    static void checkBlock(Language language, Qualifiers qualifiers, boolean defaults) {
        boolean memory = qualifiers.storage() == Storage.UNIFORM || qualifiers.storage() == Storage.BUFFER;
        for (Map.Entry<String, Qualifiers.Layout> entry : qualifiers.layouts().entrySet()) {
            Feature feature =
                    switch (entry.getKey()) {
                        case "std430" -> when(qualifiers.storage() == Storage.BUFFER, Feature.STORAGE_BLOCKS);
                        case "binding" -> when(memory && !defaults, bindings(language, qualifiers.storage()));
                        case "location" -> when(!memory, Feature.VARYING_LOCATIONS);
                        case "stream" -> stream(language, qualifiers.storage());
                        default -> when(memory && BLOCK_LAYOUTS.contains(entry.getKey()), Feature.BASIC);
                    };
            require(language, entry.getValue(), "this '" + qualifiers.storage() + "' block", feature);
        }
    }

    static void checkMember(Language language, Qualifiers member, Storage block) {
        boolean memory = block == Storage.UNIFORM || block == Storage.BUFFER;
        for (Map.Entry<String, Qualifiers.Layout> entry : member.layouts().entrySet()) {
            Token at = entry.getValue().at();
            Feature feature =
                    switch (entry.getKey()) {
                        case "row_major", "column_major" -> when(memory, Feature.BASIC);
                        case "stream" -> stream(language, block);
                        case "offset", "location" ->
                            throw at.error(at + " on a member of a block, from GLSL 4.40, is not supported");
                        default -> null;
                    };
            require(language, entry.getValue(), "a member of this block", feature);
        }
    }

    /** Requires the feature that an identifier needs in its place; null stands for a place where it has no meaning. */
    static void require(Language language, Qualifiers.Layout layout, String place, @Nullable Feature feature) {
        if (feature == null) {
            throw misplaced(layout, place);
        }
        language.require(feature, layout.at(), "the layout " + layout.at() + " on " + place);
    }

    static @Nullable Feature when(boolean applies, Feature feature) {
        return applies ? feature : null;
    }

    static @Nullable Feature stream(Language language, Storage storage) {
        return when(language.stage() == Stage.GEOMETRY && storage == Storage.OUT, Feature.GPU_SHADER5);
    }

    private static ShaderException misplaced(Qualifiers.Layout layout, String place) {
        return layout.at().error(layout.at() + " is not a layout that applies to " + place);
    }

    private static Feature bindings(Language language, Storage storage) {
        return storage == Storage.BUFFER && language.has(Feature.STORAGE_BLOCKS) ? Feature.BASIC : Feature.BINDINGS;
    }

    private static @Nullable Feature onVariable(Language language, String name, Symbol symbol) {
        GlslType type = symbol.type().innermost();
        boolean counter = type.kind() == GlslType.Kind.COUNTER;
        boolean colour = language.stage() == Stage.FRAGMENT && symbol.storage() == Storage.OUT;
        return switch (name) {
            case "location" -> location(language, symbol, colour);
            case "index" -> when(colour, language.es() ? Feature.DUAL_SOURCE : Feature.ATTRIBUTE_LOCATIONS);
            case "binding" ->
                when(type.containsOpaque() && !type.isStruct(), counter ? Feature.BASIC : Feature.BINDINGS);
            case "offset" -> when(counter, Feature.BASIC);
            case "stream" -> stream(language, symbol.storage());
            case "origin_upper_left", "pixel_center_integer" ->
                when(symbol.name().equals("gl_FragCoord"), Feature.FRAG_COORD_LAYOUT);
            case "depth_any", "depth_greater", "depth_less", "depth_unchanged" ->
                when(symbol.name().equals("gl_FragDepth"), Feature.CONSERVATIVE_DEPTH);
            default -> when(type.kind() == GlslType.Kind.IMAGE && ImageFormats.isFormat(name), Feature.IMAGES);
        };
    }

    private static @Nullable Feature location(Language language, Symbol symbol, boolean colour) {
        boolean legacy =
                symbol.qualifiers().has("attribute") || symbol.qualifiers().has("varying");
        if (legacy || symbol.isBuiltin() || symbol.type().contains(GlslType.Kind.COUNTER)) {
            return null;
        }
        if (colour || (language.stage() == Stage.VERTEX && symbol.storage() == Storage.IN)) {
            return Feature.ATTRIBUTE_LOCATIONS;
        }
        return switch (symbol.storage()) {
            case IN, OUT -> Feature.VARYING_LOCATIONS;
            case UNIFORM -> Feature.UNIFORM_LOCATIONS;
            default -> null;
        };
    }
}
