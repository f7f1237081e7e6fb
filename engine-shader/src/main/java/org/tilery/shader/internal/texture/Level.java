package org.tilery.shader.internal.texture;

import org.tilery.core.internal.TextureStorage;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;

/**
 * The sizes and addresses of one mip level, which may differ from lane to lane. It repeats the arithmetic of {@link
 * TextureStorage}, because a few operations cost less than reading a table. All values are INTs.
 */
final class Level {
    private final BoundTexture texture;
    private final Builder b;
    private final TextureParameters parameters;
    private final Value number;

    Level(BoundTexture texture, Value number) {
        this.texture = texture;
        this.b = texture.b();
        this.parameters = texture.parameters();
        this.number = number;
    }

    static Level base(BoundTexture texture) {
        return new Level(texture, texture.b().constant(0));
    }

    Value number() {
        return number;
    }

    /** The width, the height or the slices. */
    Value size(int axis) {
        return b.max(b.shr(parameters.size(axis), number), 1);
    }

    /** The last texel along an axis. */
    Value last(int axis) {
        return texture.state().isPowerOfTwo() ? b.shr(b.add(parameters.size(axis), -1), number) : b.add(size(axis), -1);
    }

    /** The sizes that {@code textureSize} and {@code imageSize} give, padded to four values. */
    Value[] sizes() {
        Value[] sizes = {b.constant(1), b.constant(1), b.constant(1), b.constant(1)};
        for (int axis = 0; axis < texture.axes(); axis++) {
            sizes[axis] = size(axis);
        }
        if (texture.shape().arrayed()) {
            sizes[texture.axes()] = texture.arrayLength();
        }
        return sizes;
    }

    /** The part of an address that depends on x. */
    Value column(Value x) {
        return b.shl(x, 2);
    }

    /** The part of an address that depends on y: {@code (y >> 2) * stripStride + (y & 3)}. */
    Value row(Value y) {
        return b.fma(b.shr(y, 2), b.add(stripStride(), -4), y);
    }

    /** The first word of a layer, a face or a slice. */
    Value start(Value layer) {
        Value samples = texture.isMultisampled() ? parameters.samples() : b.constant(1);
        return b.fma(layer, b.mul(sampleStride(), samples), start());
    }

    Value address(Value x, Value y, Value layer) {
        return b.add(b.add(column(x), row(y)), start(layer));
    }

    Value planeStride() {
        return b.mul(stripStride(), b.and(b.shr(b.add(size(1), 7), 2), ~1));
    }

    Value sampleStride() {
        return b.mul(
                planeStride(),
                TexelCodec.words(texture.format()) + (texture.format().hasStencil() ? 1 : 0));
    }

    /** Reads the words of the texel at an address. */
    Value[] load(Value address) {
        Value[] words = new Value[TexelCodec.words(texture.format())];
        for (int plane = 0; plane < words.length; plane++) {
            words[plane] = b.load(Type.INT, texture.memory(), inPlane(address, plane));
        }
        return words;
    }

    /** Reads the words of four texels: those of the first row, and then those of the second. */
    Value[][] loadFootprint(Value column0, Value column1, Value row0, Value row1) {
        Value[][] texels = new Value[4][TexelCodec.words(texture.format())];
        for (int plane = 0; plane < texels[0].length; plane++) {
            Value[] corners =
                    b.loadFootprint(texture.memory(), column0, column1, inPlane(row0, plane), inPlane(row1, plane));
            for (int corner = 0; corner < corners.length; corner++) {
                texels[corner][plane] = corners[corner];
            }
        }
        return texels;
    }

    Value inPlane(Value address, int plane) {
        return b.add(address, b.mul(planeStride(), plane));
    }

    private Value stripStride() {
        Value padded = texture.state().isPowerOfTwo()
                ? b.max(b.shr(column(parameters.size(0)), number), 4 * 8)
                : b.and(b.add(column(size(0)), 4 * 7), -4 * 8);
        return b.add(padded, 16);
    }

    private Value start() {
        Value base = texture.state().isOffset() ? parameters.start() : b.constant(TextureStorage.LEAD);
        if (number.isConstant() && number.intValue() == 0) {
            return base;
        }
        Value series = parameters.levelSeries();
        Value smaller = b.ushr(series, b.add(number, number));
        return b.fma(number, parameters.levelStep(), b.sub(b.add(base, series), smaller));
    }
}
