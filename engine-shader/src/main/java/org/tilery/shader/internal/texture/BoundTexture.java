package org.tilery.shader.internal.texture;

import org.tilery.core.Format;
import org.tilery.core.Wrap;
import org.tilery.shader.TextureShape;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/**
 * A texture as the code of one kernel sees it.
 *
 * @param b where the code goes
 * @param shape the type that the shader declares
 * @param state what the code is specialised by
 * @param memory the first of the texture's memories
 * @param parameters the numbers that may change from draw to draw
 */
public record BoundTexture(
        Builder b, TextureShape shape, TextureState state, int memory, TextureParameters parameters) {

    Format format() {
        return state.format();
    }

    /** The INT width, height, or slices or layers, of the base level. */
    Value size(int axis) {
        return axis < 2 && state.knownSide() > 0 ? b.constant(state.knownSide()) : parameters.size(axis);
    }

    boolean isCube() {
        return shape == TextureShape.CUBE || shape == TextureShape.CUBE_ARRAY;
    }

    boolean isMultisampled() {
        return shape == TextureShape.D2_MULTISAMPLE || shape == TextureShape.D2_MULTISAMPLE_ARRAY;
    }

    /** The axes along which texels are filtered: those of a face, for a cube. */
    int axes() {
        return isCube() ? 2 : shape.dimensions();
    }

    boolean hasBorder() {
        boolean border = false;
        for (int axis = 0; axis < axes(); axis++) {
            border |= state.wrap(axis) == Wrap.CLAMP_TO_BORDER;
        }
        return border && !isCube();
    }

    /** The layers of an array, or its cubes. */
    Value arrayLength() {
        return isCube() ? b.div(parameters.size(2), b.constant(CubeFace.FACES)) : parameters.size(2);
    }
}
