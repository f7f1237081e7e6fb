package org.tilery.core;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import org.junit.jupiter.api.Test;

class BuilderTest {
    @Test
    void aMeshCountsItsIndicesOrItsShortestAttribute() {
        Mesh.Builder builder = Mesh.builder()
                .attribute("long", 2, new float[20])
                .attribute(
                        1,
                        VertexAttribute.of(Buffer.allocate(60), ComponentType.F32, 2)
                                .withStride(16)
                                .withOffset(4))
                .attribute("constant", VertexAttribute.constant(1));
        assertEquals(4, builder.build().count());
        assertEquals(7, builder.indices(new short[7]).build().count());
        assertThatThrownBy(() -> builder.count(8).build()).hasMessageContaining("count is 8, but it has 7 indices");
    }

    @Test
    void meshesRefuseWhatCannotBeRead() {
        assertThatThrownBy(() -> Mesh.builder().build()).hasMessageContaining("count()");
        assertThatThrownBy(() -> Mesh.builder().attribute("aPos", 3, new float[8]))
                .hasMessageContainingAll("'aPos'", "multiple");
        assertThatThrownBy(() -> VertexAttribute.of(Buffer.allocate(8), ComponentType.F32, 1)
                        .withOffset(2))
                .hasMessageContaining("multiple of 4");
    }

    @Test
    void aFramebufferHasColourAndDepthUnlessToldOtherwise() {
        Framebuffer plain = Framebuffer.builder(3, 5).build();
        assertEquals(Format.RGBA8, plain.color(0).texture().format());
        assertEquals(Format.DEPTH24_STENCIL8, plain.depth().texture().format());
        assertEquals(0, Framebuffer.builder(3, 5).noColor().build().colorCount());
        assertFalse(Framebuffer.builder(3, 5).noDepth().build().hasDepth());
    }

    @Test
    void attachmentsMustFitEachOther() {
        Texture cube = Texture.builder(4, 4).cube().mipmaps().build();
        assertThatThrownBy(
                        () -> Framebuffer.builder(4, 4).color(cube.view(1, 0)).build())
                .hasMessageContaining("attachment 0 is 2x2, but the framebuffer is 4x4");
        assertThatThrownBy(() -> Framebuffer.builder(4, 4)
                        .color(cube)
                        .color(Texture.builder(4, 4).build())
                        .build())
                .hasMessageContaining("layers");
        assertThatThrownBy(
                        () -> Framebuffer.builder(4, 4).color(cube).color(cube).build())
                .hasMessageContaining("twice");
        assertThatThrownBy(() -> Framebuffer.builder(4, 4).depth(cube)).hasMessageContaining("color()");
        assertThatThrownBy(() -> Framebuffer.builder(4, 4).samples(2)).hasMessageContaining("1 or 4");
    }

    @Test
    void blendAndStencilCompareByValue() {
        assertEquals(Blend.ADDITIVE, Blend.of(BlendFactor.ONE, BlendFactor.ONE));
        assertNotEquals(Blend.ADDITIVE, Blend.ADDITIVE.withConstant(1, 0, 0, 0));
        assertEquals(Stencil.of(Compare.LESS, 255), Stencil.of(Compare.LESS, 300));
        assertNotEquals(Stencil.of(Compare.LESS, 1), Stencil.of(Compare.LESS, 1).withWriteMask(1));
    }
}
