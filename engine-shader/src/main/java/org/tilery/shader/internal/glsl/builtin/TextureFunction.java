package org.tilery.shader.internal.glsl.builtin;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.ScalarType;
import org.tilery.shader.Stage;
import org.tilery.shader.TextureShape;
import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Signature;
import org.tilery.shader.internal.texture.Lookup;

/**
 * A texture function, as its name describes it. The arguments of all of them come in one order: the sampler, the
 * coordinates, a separate reference, a level or two gradients, an offset, and last a bias or a component.
 *
 * @param operation what it asks for; IMPLICIT in any stage if it takes no level or gradients
 * @param projective whether the last coordinate divides the others
 * @param offsets how many texel offsets it takes: 0, 1 or 4
 * @param legacySampler the one type of sampler that a function such as {@code texture2D} takes, or the empty string
 * @param vendor {@code ARB}, {@code EXT} or the empty string
 */
public record TextureFunction(
        Lookup.Operation operation, boolean projective, int offsets, String legacySampler, String vendor) {

    /** The function of that name in any version of GLSL, or null. */
    public static @Nullable TextureFunction parse(String name) {
        return switch (name) {
            case "texelFetch" -> plain(Lookup.Operation.FETCH, 0);
            case "texelFetchOffset" -> plain(Lookup.Operation.FETCH, 1);
            case "textureGather" -> plain(Lookup.Operation.GATHER, 0);
            case "textureGatherOffset" -> plain(Lookup.Operation.GATHER, 1);
            case "textureGatherOffsets" -> plain(Lookup.Operation.GATHER, 4);
            case "textureSize" -> plain(Lookup.Operation.SIZE, 0);
            case "textureQueryLevels" -> plain(Lookup.Operation.LEVELS, 0);
            case "textureQueryLod", "textureQueryLOD" -> plain(Lookup.Operation.QUERY_LOD, 0);
            default -> name.startsWith("texture") || name.startsWith("shadow") ? parseSampling(name) : null;
        };
    }

    private static TextureFunction plain(Lookup.Operation operation, int offsets) {
        return new TextureFunction(operation, false, offsets, "", "");
    }

    private static @Nullable TextureFunction parseSampling(String name) {
        StringBuilder rest = new StringBuilder(name);
        boolean shadow = take(rest, "texture", "shadow").equals("shadow");
        String shape = take(rest, "1DArray", "2DArray", "2DRect", "1D", "2D", "3D", "Cube");
        boolean projective = !take(rest, "Proj").isEmpty();
        String level = take(rest, "Lod", "Grad");
        boolean legacy = !shape.isEmpty();
        boolean offset = !legacy && !take(rest, "Offset").isEmpty();
        String vendor = legacy && !level.isEmpty() ? take(rest, "ARB", "EXT") : "";
        if (!rest.isEmpty() || (shadow && !legacy) || (legacy && level.equals("Grad") && vendor.isEmpty())) {
            return null;
        }
        Lookup.Operation operation =
                switch (level) {
                    case "Lod" -> Lookup.Operation.EXPLICIT;
                    case "Grad" -> Lookup.Operation.GRADIENT;
                    default -> Lookup.Operation.IMPLICIT;
                };
        String sampler = legacy ? "sampler" + shape + (shadow ? "Shadow" : "") : "";
        return new TextureFunction(operation, projective, offset ? 1 : 0, sampler, vendor);
    }

    private static String take(StringBuilder text, String... starts) {
        for (String start : starts) {
            if (text.indexOf(start) == 0) {
                text.delete(0, start.length());
                return start;
            }
        }
        return "";
    }

    /** Whether a texture of this shape is sampled at float coordinates, and not only fetched. */
    static boolean isFiltered(TextureShape shape) {
        return shape != TextureShape.BUFFER && !isMultisampled(shape);
    }

    public static boolean isMultisampled(TextureShape shape) {
        return shape == TextureShape.D2_MULTISAMPLE || shape == TextureShape.D2_MULTISAMPLE_ARRAY;
    }

    /** The coordinates of a position and its layer. */
    public static int coordinates(TextureShape shape) {
        return shape.dimensions() + (shape.arrayed() ? 1 : 0);
    }

    static GlslType sizeType(TextureShape shape) {
        return GlslType.vector(ScalarType.INT, coordinates(shape) - (isCube(shape) ? 1 : 0));
    }

    private static boolean isCube(TextureShape shape) {
        return shape == TextureShape.CUBE || shape == TextureShape.CUBE_ARRAY;
    }

    private static boolean hasLevels(TextureShape shape) {
        return isFiltered(shape) && shape != TextureShape.RECTANGLE;
    }

    boolean isLegacy() {
        return !legacySampler.isEmpty();
    }

    /** Whether the depth to compare with is an argument of its own, and not among the coordinates. */
    public boolean hasSeparateReference(GlslType sampler) {
        return sampler.isShadow()
                && (operation == Lookup.Operation.GATHER
                        || (operation == Lookup.Operation.IMPLICIT && sampler.shape() == TextureShape.CUBE_ARRAY));
    }

    /** Whether it takes a level or a sample number. */
    public boolean takesLevel(TextureShape shape) {
        return switch (operation) {
            case EXPLICIT -> true;
            case FETCH -> hasLevels(shape) || isMultisampled(shape);
            case SIZE -> hasLevels(shape);
            default -> false;
        };
    }

    /** The number of the argument that holds the offset, if there is one. */
    public int offsetArgument(GlslType sampler) {
        return 2
                + (hasSeparateReference(sampler) ? 1 : 0)
                + (takesLevel(sampler.shape()) ? 1 : 0)
                + (operation == Lookup.Operation.GRADIENT ? 2 : 0);
    }

    Feature feature(Language language) {
        if (!vendor.isEmpty()) {
            return vendor.equals("ARB") ? Feature.LEGACY_TEXTURE_LOD : Feature.ES_TEXTURE_LOD;
        }
        if (isLegacy()) {
            boolean vertexOnly = operation == Lookup.Operation.EXPLICIT && language.stage() == Stage.FRAGMENT;
            if (vertexOnly && !language.has(Feature.MODERN)) {
                return Feature.LEGACY_TEXTURE_LOD;
            }
            GlslType sampler = BuiltinTypes.named(legacySampler);
            return sampler == null ? Feature.BASIC : BuiltinTypes.feature(legacySampler, sampler, language);
        }
        return switch (operation) {
            case GATHER -> offsets > 1 ? Feature.GPU_SHADER5 : Feature.GATHER;
            case LEVELS -> Feature.QUERY_LEVELS;
            case QUERY_LOD -> Feature.QUERY_LOD;
            default -> Feature.MODERN;
        };
    }

    List<Signature> overloads(String name, GlslType sampler, Language language) {
        List<Signature> overloads = new ArrayList<>();
        if (!accepts(sampler, language)) {
            return overloads;
        }
        GlslType optional = optionalArgument(sampler, language);
        for (List<GlslType> parameters : leadingParameters(sampler)) {
            addTrailingParameters(parameters, sampler);
            overloads.add(Signature.of(name, result(sampler), List.copyOf(parameters)));
            if (optional != null) {
                parameters.add(optional);
                overloads.add(Signature.of(name, result(sampler), parameters));
            }
        }
        return overloads;
    }

    private boolean accepts(GlslType sampler, Language language) {
        TextureShape shape = sampler.shape();
        boolean cube = isCube(shape);
        if ((isLegacy() && !legacySampler.equals(sampler.toString()))
                || (projective && (cube || shape.arrayed()))
                || (offsets > 0 && (cube || !isFiltered(shape)))) {
            return false;
        }
        boolean fullShadow = sampler.isShadow() && coordinates(shape) >= 3;
        return switch (operation) {
            case IMPLICIT -> isFiltered(shape) && !(fullShadow && offsets > 0 && language.es());
            case EXPLICIT -> hasLevels(shape) && !fullShadow;
            case GRADIENT -> isFiltered(shape) && !(sampler.isShadow() && shape == TextureShape.CUBE_ARRAY);
            case FETCH -> !cube && !sampler.isShadow();
            case GATHER -> isFiltered(shape) && (cube || shape.dimensions() == 2);
            case SIZE -> true;
            case LEVELS -> hasLevels(shape);
            case QUERY_LOD -> hasLevels(shape) && language.stage() == Stage.FRAGMENT;
        };
    }

    /** The sampler and the coordinates, in each form that they can take. */
    private List<List<GlslType>> leadingParameters(GlslType sampler) {
        if (operation == Lookup.Operation.SIZE || operation == Lookup.Operation.LEVELS) {
            return List.of(new ArrayList<>(List.of(sampler)));
        }
        int size = coordinates(sampler.shape());
        if (operation == Lookup.Operation.QUERY_LOD) {
            size = sampler.shape().dimensions();
        } else if (sampler.isShadow() && !hasSeparateReference(sampler)) {
            size = Math.max(3, size + 1);
        }
        size += projective ? 1 : 0;
        ScalarType scalar = operation == Lookup.Operation.FETCH ? ScalarType.INT : ScalarType.FLOAT;
        List<List<GlslType>> forms = new ArrayList<>();
        forms.add(new ArrayList<>(List.of(sampler, GlslType.vector(scalar, size))));
        if (projective && size < 4) {
            forms.add(new ArrayList<>(List.of(sampler, GlslType.vector(scalar, 4))));
        }
        return forms;
    }

    private void addTrailingParameters(List<GlslType> parameters, GlslType sampler) {
        int dimensions = sampler.shape().dimensions();
        if (hasSeparateReference(sampler)) {
            parameters.add(GlslType.FLOAT);
        }
        if (takesLevel(sampler.shape())) {
            parameters.add(operation == Lookup.Operation.EXPLICIT ? GlslType.FLOAT : GlslType.INT);
        }
        if (operation == Lookup.Operation.GRADIENT) {
            parameters.addAll(Collections.nCopies(2, GlslType.vector(ScalarType.FLOAT, dimensions)));
        }
        if (offsets > 0) {
            GlslType offset = GlslType.vector(ScalarType.INT, dimensions);
            parameters.add(offsets > 1 ? offset.array(offsets) : offset);
        }
    }

    /** The type of the bias or of the component to gather, if the function may be given one. */
    private @Nullable GlslType optionalArgument(GlslType sampler, Language language) {
        if (operation == Lookup.Operation.GATHER) {
            return sampler.isShadow() ? null : GlslType.INT;
        }
        boolean layeredShadow = sampler.isShadow()
                && sampler.shape().arrayed()
                && sampler.shape().dimensions() > 1;
        boolean biased = operation == Lookup.Operation.IMPLICIT && language.stage() == Stage.FRAGMENT;
        return biased && hasLevels(sampler.shape()) && !layeredShadow ? GlslType.FLOAT : null;
    }

    private GlslType result(GlslType sampler) {
        return switch (operation) {
            case SIZE -> sizeType(sampler.shape());
            case LEVELS -> GlslType.INT;
            case QUERY_LOD -> GlslType.vector(ScalarType.FLOAT, 2);
            case GATHER -> GlslType.vector(sampler.scalar(), 4);
            default -> GlslType.vector(sampler.scalar(), sampler.isShadow() && !isLegacy() ? 1 : 4);
        };
    }
}
