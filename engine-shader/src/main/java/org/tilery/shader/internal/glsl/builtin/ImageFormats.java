package org.tilery.shader.internal.glsl.builtin;

import java.util.List;
import org.tilery.shader.ScalarType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;

/** The layout identifiers that name the format of an image. */
public final class ImageFormats {
    private static final List<String> FORMATS = List.of(("rgba32f rgba16f rg32f rg16f r11f_g11f_b10f r32f r16f rgba16"
                    + " rgb10_a2 rgba8 rg16 rg8 r16 r8 rgba16_snorm rgba8_snorm rg16_snorm rg8_snorm r16_snorm r8_snorm"
                    + " rgba32i rgba16i rgba8i rg32i rg16i rg8i r32i r16i r8i rgba32ui rgba16ui rgb10_a2ui rgba8ui"
                    + " rg32ui rg16ui rg8ui r32ui r16ui r8ui")
            .split(" ", -1));

    private ImageFormats() {}

    public static boolean isFormat(String name) {
        return FORMATS.contains(name);
    }

    /** The format that a declaration gives, or the empty string. */
    public static String of(Qualifiers qualifiers) {
        return qualifiers.lastLayoutOf(FORMATS, "");
    }

    /** What a shader reads from an image of a format. */
    public static ScalarType scalar(String format) {
        if (format.endsWith("ui")) {
            return ScalarType.UINT;
        }
        return format.endsWith("i") ? ScalarType.INT : ScalarType.FLOAT;
    }
}
