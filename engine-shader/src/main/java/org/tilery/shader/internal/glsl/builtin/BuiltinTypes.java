package org.tilery.shader.internal.glsl.builtin;

import org.jspecify.annotations.Nullable;
import org.tilery.shader.ScalarType;
import org.tilery.shader.TextureShape;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.tree.GlslType;

/** The types that GLSL names with keywords. */
public final class BuiltinTypes {
    private BuiltinTypes() {}

    /** The type of that name in any version of GLSL, or null. */
    public static @Nullable GlslType named(String name) {
        return switch (name) {
            case "void" -> GlslType.VOID;
            case "float" -> GlslType.FLOAT;
            case "int" -> GlslType.INT;
            case "uint" -> GlslType.UINT;
            case "bool" -> GlslType.BOOL;
            case "atomic_uint" -> GlslType.COUNTER;
            default -> name.startsWith("mat") ? matrix(name) : prefixed(name);
        };
    }

    /** What a shader needs to use the type of that name. */
    public static Feature feature(String name, GlslType type, Language language) {
        if (type.kind() == GlslType.Kind.COUNTER) {
            return Feature.ATOMIC_COUNTERS;
        }
        if (type.kind() == GlslType.Kind.SAMPLER || type.kind() == GlslType.Kind.IMAGE) {
            return textureFeature(type, language);
        }
        if (type.isMatrix() && name.contains("x")) {
            return Feature.NON_SQUARE_MATRICES;
        }
        return type.contains(ScalarType.UINT) ? Feature.MODERN : Feature.BASIC;
    }

    private static Feature textureFeature(GlslType type, Language language) {
        Feature shape =
                switch (type.shape()) {
                    case D1 -> Feature.DESKTOP;
                    case D1_ARRAY -> language.es() ? Feature.DESKTOP : Feature.ARRAY_SAMPLERS;
                    case D2 -> type.isShadow() ? Feature.SHADOW_SAMPLERS : Feature.BASIC;
                    case D2_ARRAY -> Feature.ARRAY_SAMPLERS;
                    case D3 -> Feature.SAMPLER_3D;
                    case CUBE -> type.isShadow() ? Feature.MODERN : Feature.BASIC;
                    case CUBE_ARRAY -> Feature.CUBE_ARRAYS;
                    case RECTANGLE -> Feature.RECTANGLE_SAMPLERS;
                    case BUFFER -> Feature.BUFFER_SAMPLERS;
                    case D2_MULTISAMPLE, D2_MULTISAMPLE_ARRAY -> Feature.MULTISAMPLE_SAMPLERS;
                };
        if (type.kind() == GlslType.Kind.IMAGE) {
            return language.es() && !language.has(shape) ? shape : Feature.IMAGES;
        }
        if (!language.has(shape) || type.scalar() == ScalarType.FLOAT) {
            return shape;
        }
        return type.shape() == TextureShape.RECTANGLE ? Feature.BUFFER_SAMPLERS : Feature.MODERN;
    }

    private static @Nullable GlslType matrix(String name) {
        boolean square = name.length() == 4;
        if (!square && (name.length() != 6 || name.charAt(4) != 'x')) {
            return null;
        }
        int columns = size(name.charAt(3));
        int rows = size(name.charAt(name.length() - 1));
        return columns == 0 || rows == 0 ? null : GlslType.numeric(ScalarType.FLOAT, columns, rows);
    }

    /** Vectors, samplers and images, whose first letter may give their scalar type. */
    private static @Nullable GlslType prefixed(String name) {
        ScalarType scalar =
                switch (name.charAt(0)) {
                    case 'i' -> name.startsWith("image") ? ScalarType.FLOAT : ScalarType.INT;
                    case 'u' -> ScalarType.UINT;
                    case 'b' -> ScalarType.BOOL;
                    default -> ScalarType.FLOAT;
                };
        int start = scalar == ScalarType.FLOAT ? 0 : 1;
        if (name.startsWith("vec", start) && name.length() == start + 4) {
            int size = size(name.charAt(start + 3));
            return size == 0 ? null : GlslType.vector(scalar, size);
        }
        if (scalar == ScalarType.BOOL) {
            return null;
        }
        if (name.startsWith("sampler", start)) {
            return texture(GlslType.Kind.SAMPLER, name, scalar, name.substring(start + "sampler".length()));
        }
        return name.startsWith("image", start)
                ? texture(GlslType.Kind.IMAGE, name, scalar, name.substring(start + "image".length()))
                : null;
    }

    private static @Nullable GlslType texture(GlslType.Kind kind, String name, ScalarType scalar, String suffix) {
        for (TextureShape shape : TextureShape.values()) {
            boolean compares = kind == GlslType.Kind.SAMPLER
                    && scalar == ScalarType.FLOAT
                    && shape != TextureShape.D3
                    && TextureFunction.isFiltered(shape);
            if (suffix.equals(shape.toString()) || (compares && suffix.equals(shape + "Shadow"))) {
                return GlslType.texture(kind, name, scalar, shape);
            }
        }
        return null;
    }

    private static int size(char digit) {
        return digit >= '2' && digit <= '4' ? digit - '0' : 0;
    }
}
