package org.tilery.shader.internal.texture;

import static java.util.Objects.requireNonNull;

import org.tilery.core.Format;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.math.Floats;
import org.tilery.shader.internal.merge.Comparisons;

/** Reads and mixes the texels around a position within one level. */
final class LevelFilter {
    /** The order in which {@code textureGather} lists a footprint's corners. */
    private static final int[] GATHER_ORDER = {2, 3, 1, 0};

    /**
     * Four texels, row by row.
     *
     * @param texels the words of each
     * @param weights their INT weights
     * @param borders BOOLs: whether each is the border
     */
    private record Footprint(Value[][] texels, Value[] weights, Value[] borders, Axis.Span x, Axis.Span y) {}

    private final BoundTexture texture;
    private final Builder b;
    private final Position position;
    private final Value nearest;

    /** Takes a BOOL that says which lanes want the nearest texel alone. */
    LevelFilter(BoundTexture texture, Position position, Value nearest) {
        this.texture = texture;
        this.b = texture.b();
        this.position = position;
        this.nearest = nearest;
    }

    /** Four channels that may be mixed with others of the same texture, and must then go through {@link #finish}. */
    Value[] filter(Level level) {
        if (nearest.isTrue()) {
            return nearestTexel(level);
        }
        if (texture.axes() < 3) {
            return mix(footprint(level, position.layer(), b.constant(false)));
        }
        Axis depth = axis(level, 2);
        Axis.Span z = depth.linear(nearest);
        Value[] near = mix(footprint(level, z.first(), depth.isBorder(z.first())));
        Value[] far = mix(footprint(level, z.second(), depth.isBorder(z.second())));
        return lerp(b, near, far, sumsBytes() ? coarseFraction(z) : z.fraction());
    }

    /** Scales the channels to their range, and supplies those that the format lacks. */
    Value[] finish(Value[] filtered) {
        Format format = texture.format();
        Value[] channels = filtered.clone();
        for (int c = 0; c < channels.length; c++) {
            if (c >= format.channels()) {
                channels[c] = TexelCodec.absent(b, format, c);
            } else if (sumsBytes()) {
                channels[c] = b.mul(channels[c], ByteFilter.scale(format, c));
            }
        }
        return channels;
    }

    /** One channel of each texel of the footprint. */
    Value[] gather(Level level, int channel) {
        Footprint footprint = footprint(level, position.layer(), b.constant(false));
        Value[] gathered = new Value[GATHER_ORDER.length];
        for (int i = 0; i < gathered.length; i++) {
            int corner = GATHER_ORDER[i];
            gathered[i] = compared(decode(footprint.texels[corner], footprint.borders[corner]))[channel];
        }
        return gathered;
    }

    static Value[] lerp(Builder b, Value[] from, Value[] to, Value weight) {
        Value[] mixed = new Value[from.length];
        for (int c = 0; c < mixed.length; c++) {
            mixed[c] = Floats.lerp(b, from[c], to[c], weight);
        }
        return mixed;
    }

    private boolean sumsBytes() {
        return !nearest.isTrue()
                && TexelCodec.hasBytes(texture.format())
                && !texture.hasBorder()
                && position.reference() == null;
    }

    private Axis axis(Level level, int axis) {
        return new Axis(
                texture,
                level,
                axis,
                position.coordinates().get(axis),
                position.offsets().get(axis));
    }

    private Value[] nearestTexel(Level level) {
        Value[] texel = {b.constant(0), b.constant(0), b.add(position.layer(), position.face())};
        Value border = b.constant(false);
        for (int i = 0; i < texture.axes(); i++) {
            Axis axis = axis(level, i);
            texel[i] = axis.nearest();
            border = b.or(border, axis.isBorder(texel[i]));
        }
        return compared(decode(level.load(level.address(texel[0], texel[1], texel[2])), border));
    }

    private Footprint footprint(Level level, Value layer, Value layerIsBorder) {
        Value zero = b.constant(0);
        Axis across = axis(level, 0);
        Axis up = texture.axes() > 1 ? axis(level, 1) : null;
        Axis.Span x = across.linear(nearest);
        Axis.Span y = up != null ? up.linear(nearest) : new Axis.Span(zero, zero, zero, b.constant(0f));
        Value[][] texels = level.loadFootprint(x, y, b.add(layer, position.face()));
        Value[] weights = ByteFilter.weights(b, x.weight(), y.weight());
        if (texture.isCube()) {
            new CubeSeams(b, level, layer, position.face(), x, y)
                    .mend(texels, weights, texture.state().isPaired());
        }
        Value[] borders = new Value[texels.length];
        for (int corner = 0; corner < borders.length; corner++) {
            Value row = up == null ? b.constant(false) : up.isBorder(corner < 2 ? y.first() : y.second());
            borders[corner] = b.or(across.isBorder(corner % 2 == 0 ? x.first() : x.second()), b.or(row, layerIsBorder));
        }
        return new Footprint(texels, weights, borders, x, y);
    }

    private Value[] mix(Footprint footprint) {
        if (sumsBytes()) {
            return ByteFilter.filter(b, texture.format(), footprint.texels, footprint.weights);
        }
        Value[][] corners = new Value[footprint.texels.length][];
        for (int corner = 0; corner < corners.length; corner++) {
            corners[corner] = decode(footprint.texels[corner], footprint.borders[corner]);
        }
        if (texture.isCube()) {
            return weigh(corners, footprint.weights);
        }
        if (position.reference() != null) {
            return shadow(corners, coarseFraction(footprint.x), coarseFraction(footprint.y));
        }
        // Unlike a weighted sum, differences give back a flat area's value exactly.
        Value[] lower = lerp(b, corners[0], corners[1], footprint.x.fraction());
        return lerp(b, lower, lerp(b, corners[2], corners[3], footprint.x.fraction()), footprint.y.fraction());
    }

    private Value[] weigh(Value[][] corners, Value[] weights) {
        Value zero = b.constant(0f);
        Value[] sum = {zero, zero, zero, zero};
        for (int corner = 0; corner < corners.length; corner++) {
            Value weight = b.mul(b.toFloat(weights[corner]), 1.0 / Axis.WHOLE);
            Value[] channels = compared(corners[corner]);
            for (int c = 0; c < sum.length; c++) {
                sum[c] = b.fma(channels[c], weight, sum[c]);
            }
        }
        return sum;
    }

    /** The share of the footprint that passes the comparison. The weights are short, so the sums are exact. */
    private Value[] shadow(Value[][] corners, Value x, Value y) {
        Value zero = b.constant(0f);
        Value[] rows = new Value[2];
        for (int row = 0; row < rows.length; row++) {
            Value left = b.select(passes(corners[2 * row][0]), b.sub(1, x), zero);
            rows[row] = b.add(left, b.select(passes(corners[2 * row + 1][0]), x, zero));
        }
        return new Value[] {b.fma(rows[1], y, b.mul(rows[0], b.sub(1, y))), zero, zero, b.constant(1f)};
    }

    private Value coarseFraction(Axis.Span span) {
        return b.mul(b.toFloat(span.weight()), 1.0 / Axis.WHOLE);
    }

    private Value[] decode(Value[] words, Value isBorder) {
        Format format = texture.format();
        Value[] channels = TexelCodec.decode(b, format, words);
        for (int c = 0; c < format.channels() && !isBorder.isFalse(); c++) {
            Value border = texture.parameters().border(c);
            if (format.isInteger()) {
                border = b.toInt(border);
            } else if (TexelCodec.hasBytes(format) || format == Format.DEPTH24_STENCIL8) {
                border = Floats.saturate(b, border);
            }
            channels[c] = b.select(isBorder, border, channels[c]);
        }
        return channels;
    }

    /** For a shadow lookup, replaces the depth by the outcome of its comparison. */
    private Value[] compared(Value[] channels) {
        if (position.reference() != null) {
            channels[0] = b.select(passes(channels[0]), b.constant(1f), b.constant(0f));
        }
        return channels;
    }

    private Value passes(Value depth) {
        return Comparisons.passes(b, texture.state().compare(), requireNonNull(position.reference()), depth);
    }
}
