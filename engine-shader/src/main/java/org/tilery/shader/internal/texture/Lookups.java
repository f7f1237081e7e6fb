package org.tilery.shader.internal.texture;

import java.util.ArrayList;
import java.util.List;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;

/** Emits GLSL's texture functions. */
public final class Lookups {
    private Lookups() {}

    /** The four results of a lookup. A texel that {@code texelFetch} names outside the texture reads as zeros. */
    public static Value[] emit(BoundTexture texture, Lookup lookup) {
        return switch (lookup.operation()) {
            case IMPLICIT, EXPLICIT, GRADIENT -> new FilteredLookup(texture, lookup).sample();
            case GATHER -> new FilteredLookup(texture, lookup).gather();
            case QUERY_LOD -> new FilteredLookup(texture, lookup).derived().query();
            case FETCH -> fetch(texture, lookup);
            case SIZE -> new Level(texture, level(texture, lookup)).sizes();
            case LEVELS -> {
                Value levels = texture.b().add(texture.parameters().lastLevel(), 1);
                yield new Value[] {levels, levels, levels, levels};
            }
        };
    }

    private static Value[] fetch(BoundTexture texture, Lookup lookup) {
        Builder b = texture.b();
        List<Value> coordinates = new ArrayList<>(lookup.coordinates());
        for (int axis = 0; axis < lookup.offset().size(); axis++) {
            coordinates.set(axis, b.add(coordinates.get(axis), lookup.offset().get(axis)));
        }
        Level level = new Level(texture, level(texture, lookup));
        if (texture.isMultisampled()) {
            coordinates.add(level.number());
            level = Level.base(texture);
        }
        TexelAddress address = new TexelAddress(texture, level, coordinates);
        Value[] words = new Value[TexelCodec.words(texture.format())];
        for (int plane = 0; plane < words.length; plane++) {
            words[plane] = b.load(Type.INT, texture.memory(), address.word(plane));
        }
        return TexelCodec.decode(b, texture.format(), words);
    }

    private static Value level(BoundTexture texture, Lookup lookup) {
        Value level = lookup.level();
        return level != null ? level : texture.b().constant(0);
    }
}
