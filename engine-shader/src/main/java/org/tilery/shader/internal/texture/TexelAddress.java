package org.tilery.shader.internal.texture;

import java.util.List;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/** The place of a texel that is named by INT coordinates, for {@code texelFetch} and for images. */
final class TexelAddress {
    private final Builder b;
    private final Level level;
    private final Value address;

    /** Negative if any coordinate is out of range. */
    private Value margins;

    /**
     * Takes a coordinate for each axis, followed by the layer or the face if there are several, and then by the sample
     * if there are several.
     */
    TexelAddress(BoundTexture texture, Level level, List<Value> coordinates) {
        this.b = texture.b();
        this.level = level;
        margins = b.constant(0);
        Value[] texel = {b.constant(0), b.constant(0), b.constant(0)};
        int next = 0;
        for (; next < texture.axes(); next++) {
            texel[next] = require(coordinates.get(next), level.last(next));
        }
        if (texture.shape().arrayed() || texture.isCube()) {
            texel[2] = require(coordinates.get(next++), b.sub(texture.size(2), 1));
        }
        Value first = level.address(texel[0], texel[1], texel[2]);
        if (texture.isMultisampled() && next < coordinates.size()) {
            Value sample =
                    require(coordinates.get(next), b.sub(texture.parameters().samples(), 1));
            first = b.fma(sample, level.sampleStride(), first);
        }
        if (!level.number().isFalse()) {
            require(level.number(), texture.parameters().lastLevel());
        }
        address = first;
    }

    /** The index of one of the texel's words, or -1, where a memory reads zero and takes no stores. */
    Value word(int plane) {
        return b.or(level.inPlane(address, plane), b.shr(margins, 31));
    }

    private Value require(Value coordinate, Value last) {
        margins = b.or(margins, b.or(coordinate, b.sub(last, coordinate)));
        return coordinate;
    }
}
