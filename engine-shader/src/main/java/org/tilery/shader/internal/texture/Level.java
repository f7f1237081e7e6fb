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
        return b.max(b.shr(texture.size(axis), number), 1);
    }

    /** The last texel along an axis. */
    Value last(int axis) {
        return texture.state().isPowerOfTwo() ? b.shr(b.add(texture.size(axis), -1), number) : b.add(size(axis), -1);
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
    private Value column(Value x) {
        return b.shl(x, 2);
    }

    /** The part of an address that depends on y: {@code (y >> 2) * stripStride + (y & 3)}. */
    private Value row(Value y) {
        return b.fma(b.shr(y, 2), b.add(stripStride(), -4), y);
    }

    /** The first word of a layer, a face or a slice. */
    private Value start(Value layer) {
        Value start = parameters.levelStart(TextureParameters.STORAGE, number);
        Value samples = texture.isMultisampled() ? parameters.samples() : b.constant(1);
        return b.fma(layer, b.mul(sampleStride(), samples), start);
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

    /** Reads the words of four texels of a layer: those of the first row, and then those of the second. */
    Value[][] loadFootprint(Axis.Span x, Axis.Span y, Value layer) {
        if (texture.state().isPaired()) {
            return loadPairs(x.first(), y.first(), layer);
        }
        // A gather adds a start that all lanes share for free. Any other is cheaper to add to two rows than four
        // texels.
        Value shared = number.isConstant() && layer.isConstant() ? start(layer) : b.constant(0);
        Value own = shared.isFalse() ? start(layer) : b.constant(0);
        Value[] rows = {b.add(row(y.first()), own), b.add(row(y.second()), own)};
        Value[] addresses = new Value[4];
        for (int corner = 0; corner < addresses.length; corner++) {
            Value column = column(corner % 2 == 0 ? x.first() : x.second());
            addresses[corner] = b.add(b.add(rows[corner >> 1], column), shared);
        }
        Value[][] texels = new Value[addresses.length][];
        for (int corner = 0; corner < addresses.length; corner++) {
            texels[corner] = load(addresses[corner]);
        }
        return texels;
    }

    /** The footprint from {@link PairedTexels}, given its first texel, which may lie in the apron. */
    private Value[][] loadPairs(Value x, Value y, Value layer) {
        Value columns = b.add(last(0), 3);
        Value rows = b.fma(layer, b.add(last(1), 2), y);
        Value start = parameters.levelStart(TextureParameters.PAIRS, number);
        Value first = b.add(b.shl(b.fma(rows, columns, x), 1), start);
        Value[][] texels = new Value[4][1];
        for (int word = 0; word < texels.length; word++) {
            texels[2 * (word & 1) + (word >> 1)][0] = b.load(Type.INT, texture.memory() + 1, b.add(first, word));
        }
        return texels;
    }

    Value inPlane(Value address, int plane) {
        return b.add(address, b.mul(planeStride(), plane));
    }

    private Value stripStride() {
        Value padded = texture.state().isPowerOfTwo()
                ? b.max(b.shr(column(texture.size(0)), number), 4 * 8)
                : b.and(b.add(column(size(0)), 4 * 7), -4 * 8);
        return b.add(padded, 16);
    }
}
