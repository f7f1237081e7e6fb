package org.tilery.raster.piglit;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.tilery.core.Compare;
import org.tilery.core.Filter;
import org.tilery.core.Format;
import org.tilery.core.MipFilter;
import org.tilery.core.Pixels;
import org.tilery.core.Sampler;
import org.tilery.core.Texture;
import org.tilery.core.Wrap;

/** The textures that a test makes, by the number of their unit. */
final class TextureUnits {
    private static final float[][] RGBW = {{1, 0, 0, 1}, {0, 1, 0, 1}, {0, 0, 1, 1}, {1, 1, 1, 1}};

    private static final float[][] YMCK = {{1, 1, 0, 1}, {1, 0, 1, 1}, {0, 1, 1, 1}, {0, 0, 0, 1}};

    private interface Painter {
        float[] texel(int x, int y);
    }

    private final Map<Integer, Texture> textures = new HashMap<>();
    private final Map<Integer, Sampler.Builder> samplers = new HashMap<>();
    private int active;

    /** What OpenGL reads where no texture is bound is black. */
    Texture texture(int unit) {
        return textures.computeIfAbsent(unit, absent -> painted(1, 1, (x, y) -> new float[] {0, 0, 0, 1}));
    }

    Sampler sampler(int unit) {
        return samplers.getOrDefault(unit, Sampler.builder()).build();
    }

    /** Follows a {@code texture} command. */
    void create(Command command) {
        String kind = command.word();
        boolean line = command.accept("1D");
        boolean volume = command.accept("3D");
        active = command.integer();
        Sampler.Builder sampler = Sampler.builder()
                .filter(Filter.NEAREST)
                .mipFilter(MipFilter.NONE)
                .wrap(Wrap.CLAMP_TO_EDGE);
        samplers.put(active, sampler);
        textures.put(
                active,
                switch (kind) {
                    case "rgbw" ->
                        line
                                ? painted(4, 1, (x, y) -> RGBW[x])
                                : volume ? rgbwVolume() : rgbw(command.integer(), command.integer());
                    case "miptree" -> miptree(sampler);
                    case "checkerboard" -> checkerboard(command, sampler);
                    case "shadow1D" -> depthRamp(command.integer(), 1, sampler);
                    case "shadow2D", "shadowRect" -> depthRamp(command.integer(), command.integer(), sampler);
                    default -> throw command.failure("the runner lacks this texture");
                });
    }

    /** Follows a {@code texparameter} command. */
    void configure(Command command) {
        Sampler.Builder sampler = requireNonNull(samplers.get(active));
        Sampler now = sampler.build();
        command.word();
        switch (command.word()) {
            case "compare_func" -> sampler.compare(command.constant(Compare.class));
            case "mag" -> sampler.magFilter(command.constant(Filter.class));
            case "min" -> {
                String[] filters = command.word().toUpperCase(Locale.ROOT).split("_MIPMAP_", -1);
                sampler.minFilter(Filter.valueOf(filters[0]));
                sampler.mipFilter(filters.length > 1 ? MipFilter.valueOf(filters[1]) : MipFilter.NONE);
            }
            case "lod_bias" -> sampler.lodBias(command.floats(1)[0]);
            case "wrap_s" -> sampler.wrap(command.constant(Wrap.class), now.wrap(1), now.wrap(2));
            case "wrap_t" -> sampler.wrap(now.wrap(0), command.constant(Wrap.class), now.wrap(2));
            case "border_color" -> {
                float[] color = command.floats(4);
                sampler.border(color[0], color[1], color[2], color[3]);
            }
            case "depth_mode" -> command.word();
            default -> throw command.failure("the runner lacks this parameter");
        }
    }

    private static Texture rgbw(int width, int height) {
        return painted(width, height, (x, y) -> RGBW[(x < width / 2 ? 0 : 1) + (y < height / 2 ? 0 : 2)]);
    }

    private static Texture rgbwVolume() {
        return Texture.builder(2, 2)
                .volume(2)
                .levels(1)
                .pixels(paint(2, 4, (x, y) -> (y < 2 ? RGBW : YMCK)[x + 2 * (y % 2)]))
                .build();
    }

    private static Texture miptree(Sampler.Builder sampler) {
        sampler.mipFilter(MipFilter.NEAREST);
        Texture.Builder texture = Texture.builder(8, 8).levels(RGBW.length);
        for (int level = 0; level < RGBW.length; level++) {
            float[] color = RGBW[level];
            texture.pixels(level, paint(8 >> level, 8 >> level, (x, y) -> color));
        }
        return texture.build();
    }

    private static Texture checkerboard(Command command, Sampler.Builder sampler) {
        command.integer();
        int width = command.integer();
        int height = command.integer();
        float[][] colors = {command.floats(4), command.floats(4)};
        sampler.wrap(Wrap.CLAMP_TO_BORDER).border(1, 0, 0, 1);
        return painted(width, height, (x, y) -> colors[(2 * x / width + 2 * y / height) % 2]);
    }

    private static Texture depthRamp(int width, int height, Sampler.Builder sampler) {
        sampler.compare(Compare.GREATER);
        Pixels depths = paint(width, height, (x, y) -> new float[] {x / (width - 1f)});
        return Texture.builder(width, height)
                .format(Format.DEPTH24_STENCIL8)
                .levels(1)
                .pixels(depths)
                .build();
    }

    private static Texture painted(int width, int height, Painter painter) {
        return Texture.builder(width, height)
                .format(Format.RGBA8)
                .levels(1)
                .pixels(paint(width, height, painter))
                .build();
    }

    private static Pixels paint(int width, int height, Painter painter) {
        int channels = painter.texel(0, 0).length;
        float[] values = new float[width * height * channels];
        for (int i = 0; i < width * height; i++) {
            System.arraycopy(painter.texel(i % width, i / width), 0, values, i * channels, channels);
        }
        return Pixels.of(values);
    }
}
