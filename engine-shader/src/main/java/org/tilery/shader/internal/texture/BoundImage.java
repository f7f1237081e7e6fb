package org.tilery.shader.internal.texture;

import java.util.List;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.ImageAccess;

/** Emits GLSL's image functions. */
public final class BoundImage implements ImageAccess {
    private final BoundTexture texture;
    private final Builder b;

    /** Takes a texture whose state and parameters are those of an image. */
    public BoundImage(BoundTexture texture) {
        this.texture = texture;
        this.b = texture.b();
    }

    @Override
    public Value[] load(List<Value> coordinates) {
        TexelAddress address = find(coordinates);
        Value[] words = new Value[TexelCodec.words(texture.format())];
        for (int plane = 0; plane < words.length; plane++) {
            words[plane] = b.loadMutable(Type.INT, memory(), address.word(plane));
        }
        return TexelCodec.decode(b, texture.format(), words);
    }

    @Override
    public void store(List<Value> coordinates, List<Value> texel) {
        TexelAddress address = find(coordinates);
        Value[] words = TexelCodec.encode(b, texture.format(), texel);
        for (int plane = 0; plane < words.length; plane++) {
            b.store(memory(), address.word(plane), words[plane]);
        }
    }

    @Override
    public Value[] size() {
        return Level.base(texture).sizes();
    }

    @Override
    public int memory() {
        return texture.memory();
    }

    @Override
    public Value address(List<Value> coordinates) {
        return find(coordinates).word(0);
    }

    private TexelAddress find(List<Value> coordinates) {
        return new TexelAddress(texture, Level.base(texture), coordinates);
    }
}
