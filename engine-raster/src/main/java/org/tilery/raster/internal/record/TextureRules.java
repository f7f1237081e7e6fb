package org.tilery.raster.internal.record;

import org.tilery.core.Format;
import org.tilery.core.Sampler;
import org.tilery.core.TextureKind;
import org.tilery.core.TextureView;
import org.tilery.core.internal.Handles;
import org.tilery.core.internal.TextureStorage;
import org.tilery.raster.internal.command.TextureBinding;
import org.tilery.shader.ImageInfo;
import org.tilery.shader.SamplerInfo;
import org.tilery.shader.ScalarType;
import org.tilery.shader.TextureShape;

/** Which textures a sampler or an image uniform can be given. */
final class TextureRules {
    private TextureRules() {}

    static void checkSampler(SamplerInfo info, TextureBinding binding) {
        TextureStorage texture = binding.storage();
        Sampler sampler = binding.sampler();
        if (!fits(info.shape(), texture) || scalar(texture.format) != info.result()) {
            throw refusal(info, "which cannot read " + describe(texture) + ": " + advice(info.shape(), info.result()));
        }
        if (info.shadow() && !texture.format.isDepth()) {
            throw refusal(info, "which needs a depth format, not " + texture.format);
        }
        if (info.shadow() && sampler.compare() == null) {
            throw refusal(info, "which needs a comparison: give it Sampler.builder().compare(LEQUAL) or the like");
        }
        if (sampler.baseLevel() >= texture.levels) {
            throw refusal(
                    info,
                    "whose sampler starts at level " + sampler.baseLevel() + " of a texture with " + texture.levels);
        }
    }

    static void checkImage(ImageInfo info, TextureView view) {
        TextureStorage texture = Handles.open(view.texture());
        TextureShape shape = info.shape();
        boolean oneLayer = shape.dimensions() < 3 && !shape.arrayed();
        boolean fits = oneLayer
                ? view.layers() == 1 && fitsSize(shape, texture)
                : fits(shape, texture) && view.layers() == texture.layers(view.level());
        String what = "'" + info.name() + "' is " + typeName(info.result(), "image", shape, false);
        if (!fits || scalar(texture.format) != info.result()) {
            throw new IllegalArgumentException(
                    what + ", which cannot be " + view + ": " + advice(shape, info.result()));
        }
        if (texture.format.isDepth() || texture.format == Format.SRGB8_ALPHA8) {
            throw new IllegalArgumentException(what + ", which cannot be " + texture.format + ": sample it instead");
        }
        if (!info.format().isEmpty() && !info.format().equalsIgnoreCase(texture.format.name())) {
            throw new IllegalArgumentException(what + " with the layout " + info.format() + ", but the texture is "
                    + texture.format + ": make them agree");
        }
    }

    /** The type in which shaders see a format. */
    static ScalarType scalar(Format format) {
        if (!format.isInteger()) {
            return ScalarType.FLOAT;
        }
        return format.encoding() == Format.Encoding.INT32 ? ScalarType.INT : ScalarType.UINT;
    }

    private static boolean fits(TextureShape shape, TextureStorage texture) {
        return texture.kind == kind(shape) && fitsSize(shape, texture);
    }

    private static boolean fitsSize(TextureShape shape, TextureStorage texture) {
        return (shape.dimensions() > 1 || texture.height(0) == 1) && isMultisampled(shape) == (texture.samples > 1);
    }

    private static boolean isMultisampled(TextureShape shape) {
        return shape == TextureShape.D2_MULTISAMPLE || shape == TextureShape.D2_MULTISAMPLE_ARRAY;
    }

    private static TextureKind kind(TextureShape shape) {
        if (shape == TextureShape.D3) {
            return TextureKind.D3;
        }
        if (shape.dimensions() == 3) {
            return shape.arrayed() ? TextureKind.CUBE_ARRAY : TextureKind.CUBE;
        }
        return shape.arrayed() ? TextureKind.ARRAY : TextureKind.D2;
    }

    private static String advice(TextureShape shape, ScalarType result) {
        String format = result == ScalarType.FLOAT
                ? "a format that is not an integer one"
                : result == ScalarType.INT ? "a signed integer format" : "an unsigned integer format";
        return "give it a texture of kind " + kind(shape) + (shape.dimensions() == 1 ? ", one texel high," : "")
                + (isMultisampled(shape) ? " with 4 samples and " : " with 1 sample and ") + format;
    }

    private static String describe(TextureStorage texture) {
        return "a " + texture.width(0) + "x" + texture.height(0) + " " + texture.format + " texture of kind "
                + texture.kind + (texture.samples > 1 ? " with 4 samples" : "");
    }

    private static IllegalArgumentException refusal(SamplerInfo info, String why) {
        return new IllegalArgumentException("'" + info.name() + "' is "
                + typeName(info.result(), "sampler", info.shape(), info.shadow()) + ", " + why);
    }

    private static String typeName(ScalarType result, String family, TextureShape shape, boolean shadow) {
        String prefix = result == ScalarType.FLOAT ? "" : result == ScalarType.INT ? "i" : "u";
        return "declared " + prefix + family + shape + (shadow ? "Shadow" : "");
    }
}
