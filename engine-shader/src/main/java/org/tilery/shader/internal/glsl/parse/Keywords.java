package org.tilery.shader.internal.glsl.parse;

import org.jspecify.annotations.Nullable;
import org.tilery.shader.TextureShape;
import org.tilery.shader.internal.glsl.builtin.BuiltinTypes;
import org.tilery.shader.internal.glsl.builtin.TextureFunction;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.GlslType;

/** Tells the words of a language apart: keywords, reserved words and plain names. */
final class Keywords {
    private Keywords() {}

    static Token.Kind classify(String word, Language language) {
        Feature feature = feature(word, language);
        if (feature != null && language.has(feature)) {
            boolean removed = !language.hasLegacyForms() && (word.equals("attribute") || word.equals("varying"));
            return removed ? Token.Kind.RESERVED : Token.Kind.KEYWORD;
        }
        return isReserved(word, language) ? Token.Kind.RESERVED : Token.Kind.NAME;
    }

    /** Why a word that is a keyword elsewhere cannot be used here; empty if it is a keyword nowhere. */
    static String whyUnavailable(Token token, Language language) {
        String word = token.text();
        if (isDouble(word)) {
            return token + " needs double precision, which is not supported";
        }
        if (word.equals("subroutine")) {
            return "subroutines are not supported";
        }
        if (!language.hasLegacyForms() && (word.equals("attribute") || word.equals("varying"))) {
            return token + " is not in " + language + ": use 'in' or 'out'";
        }
        Feature feature = feature(word, language);
        return feature == null || language.has(feature) ? "" : language.lacks(feature, token.toString());
    }

    /** What makes a word a keyword, or null if nothing does. */
    private static @Nullable Feature feature(String word, Language language) {
        return switch (word) {
            case "attribute", "const", "uniform", "varying", "in", "out", "inout", "struct", "true", "false" ->
                Feature.BASIC;
            case "break", "continue", "do", "for", "while", "if", "else", "discard", "return" -> Feature.BASIC;
            case "centroid" -> Feature.CENTROID;
            case "invariant" -> Feature.INVARIANT;
            case "lowp", "mediump", "highp", "precision" -> Feature.PRECISION;
            case "flat", "smooth", "switch", "case", "default" -> Feature.MODERN;
            case "noperspective" -> Feature.DESKTOP_MODERN;
            case "layout" ->
                firstOf(
                        language,
                        Feature.UNIFORM_BLOCKS,
                        Feature.ATTRIBUTE_LOCATIONS,
                        Feature.FRAG_COORD_LAYOUT,
                        Feature.VARYING_LOCATIONS,
                        Feature.CONSERVATIVE_DEPTH,
                        Feature.BINDINGS,
                        Feature.IMAGES,
                        Feature.COMPUTE,
                        Feature.STORAGE_BLOCKS,
                        Feature.ATOMIC_COUNTERS);
            case "patch" -> Feature.TESSELLATION;
            case "sample", "precise" -> Feature.GPU_SHADER5;
            case "buffer" -> Feature.STORAGE_BLOCKS;
            case "shared" -> Feature.COMPUTE;
            case "coherent", "volatile", "restrict", "readonly", "writeonly" ->
                firstOf(language, Feature.IMAGES, Feature.STORAGE_BLOCKS);
            default -> {
                GlslType type = BuiltinTypes.named(word);
                yield type == null ? null : BuiltinTypes.feature(word, type, language);
            }
        };
    }

    /** The first of some features that the shader has, or else the first of all. */
    private static Feature firstOf(Language language, Feature... features) {
        for (Feature feature : features) {
            if (language.has(feature)) {
                return feature;
            }
        }
        return features[0];
    }

    private static boolean isReserved(String word, Language language) {
        return switch (word) {
            case "asm", "class", "union", "enum", "typedef", "template", "this", "goto", "switch", "default" -> true;
            case "inline", "noinline", "volatile", "public", "static", "extern", "external", "interface" -> true;
            case "long", "short", "double", "half", "fixed", "unsigned", "input", "output", "sizeof", "cast" -> true;
            case "hvec2", "hvec3", "hvec4", "dvec2", "dvec3", "dvec4", "fvec2", "fvec3", "fvec4" -> true;
            case "namespace", "using", "sampler1D", "sampler1DShadow", "sampler2DShadow", "sampler3D" -> true;
            case "sampler2DRect", "sampler2DRectShadow", "sampler3DRect" -> true;
            case "packed" -> !language.atLeast(140, 300);
            case "lowp", "mediump", "highp", "precision" -> language.atLeast(120, 100);
            case "flat" -> language.es();
            case "superp" -> language.atLeast(130, 100);
            case "common", "partition", "active", "filter" -> language.atLeast(130, 300);
            case "image1DShadow", "image2DShadow", "image1DArrayShadow", "image2DArrayShadow" ->
                language.atLeast(130, 0);
            case "row_major" -> !language.es() && language.version() == 130;
            case "subroutine" -> language.atLeast(400, 300);
            case "resource" -> language.atLeast(420, 300);
            case "noperspective", "patch", "sample", "coherent", "restrict", "readonly", "writeonly", "atomic_uint" ->
                language.atLeast(0, 300);
            default -> isDouble(word) ? language.atLeast(400, 0) : isReservedType(word, language);
        };
    }

    /** GLSL 1.30 and ES 3.00 set aside the names of most sampler and image types that later versions have. */
    private static boolean isReservedType(String word, Language language) {
        GlslType type = language.atLeast(130, 300) ? BuiltinTypes.named(word) : null;
        if (type == null || !type.containsOpaque() || type.shape() == TextureShape.CUBE_ARRAY) {
            return false;
        }
        boolean multisampled = TextureFunction.isMultisampled(type.shape());
        if (type.kind() == GlslType.Kind.IMAGE) {
            return !multisampled && type.shape() != TextureShape.RECTANGLE;
        }
        return language.es() || type.shape() == TextureShape.BUFFER;
    }

    private static boolean isDouble(String word) {
        boolean compound = word.startsWith("dvec") || word.startsWith("dmat");
        return word.equals("double") || (compound && BuiltinTypes.named(word.substring(1)) != null);
    }
}
