package org.tilery.samples.stages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tilery.samples.Pictures.DEVICE;
import static org.tilery.samples.Pictures.HEIGHT;
import static org.tilery.samples.Pictures.WIDTH;
import static org.tilery.samples.Pictures.blue;
import static org.tilery.samples.Pictures.crop;
import static org.tilery.samples.Pictures.edges;
import static org.tilery.samples.Pictures.green;
import static org.tilery.samples.Pictures.read;
import static org.tilery.samples.Pictures.red;
import static org.tilery.samples.Pictures.share;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.tilery.core.Framebuffer;
import org.tilery.core.Rect;
import org.tilery.raster.Context;
import org.tilery.raster.Counter;
import org.tilery.raster.Readback;
import org.tilery.raster.RenderPass;
import org.tilery.raster.Statistics;
import org.tilery.samples.Pictures;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Eye;
import org.tilery.scene.Bitmap;

class StagesTest {
    private final Context context = DEVICE.newContext();
    private final Framebuffer target = Pictures.target();

    @Test
    void oneDrawPlacesEveryColumn() {
        new Instancing(context, target).draw(0);
        Statistics statistics = context.statistics();

        assertThat(statistics.count(Counter.DRAWS)).isEqualTo(1);
        assertThat(statistics.count(Counter.TRIANGLES_IN)).isEqualTo(12L * Instancing.COLUMNS);
        assertThat(share(read(context, target), Pictures::isBackground)).isLessThan(0.3);
    }

    @Test
    void spritesAddUpToAWarmCoreWithBlueArms() {
        Bitmap picture = Pictures.of("particles");

        Bitmap core = crop(picture, 0.48, 0.42, 0.52, 0.46);
        assertThat(share(core, pixel -> red(pixel) > 230 && red(pixel) > blue(pixel)))
                .isEqualTo(1);
        assertThat(share(picture, pixel -> blue(pixel) > red(pixel) + 30)).isGreaterThan(0.15);
    }

    @Test
    void oneDrawShowsBothFacesAndEdges() {
        Framebuffer large =
                Framebuffer.builder(2 * WIDTH, 2 * HEIGHT).samples(4).build();
        new Wireframe(context, large).draw(0);
        Bitmap picture = read(context, large);

        assertThat(context.statistics().count(Counter.DRAWS)).isEqualTo(1);
        assertThat(share(picture, pixel -> blue(pixel) > red(pixel) + 40)).isGreaterThan(0.12);
        assertThat(share(picture, pixel -> red(pixel) > blue(pixel))).isBetween(0.015, 0.1);
    }

    @Test
    void theBallReflectsTheFloorBelowAndEachMoonOnItsOwnSide() {
        Bitmap picture = Pictures.of("cube-map");
        IntPredicate redMoon = pixel -> red(pixel) > 150 && green(pixel) < 110 && blue(pixel) < 110;
        IntPredicate greenMoon = pixel -> green(pixel) > red(pixel) + 45 && green(pixel) > blue(pixel);
        Bitmap left = crop(picture, 0.37, 0.3, 0.5, 0.58);
        Bitmap right = crop(picture, 0.5, 0.3, 0.63, 0.52);

        assertThat(share(right, redMoon)).isPositive();
        assertThat(share(left, redMoon)).isZero();
        assertThat(share(left, greenMoon)).isPositive();
        assertThat(share(right, greenMoon)).isZero();
        assertThat(edges(crop(picture, 0.43, 0.57, 0.57, 0.67), 20))
                .as("checks")
                .isGreaterThan(0.1);
    }

    @Test
    void fewPatchesBecomeAFineLandscapeWithoutCracks() {
        new Terrain(context, target).draw(0);
        Bitmap picture = read(context, target);

        assertThat(context.statistics().count(Counter.TRIANGLES_BINNED))
                .isGreaterThan(10L * Terrain.PATCHES_ACROSS * Terrain.PATCHES_ACROSS);
        float[] depths = context.read(Readback.floats(target.depth()).within(new Rect(0, 0, WIDTH, HEIGHT / 2)));
        assertThat(depths).as("no sky shows through the near land").doesNotContain(1f);
        assertThat(share(picture, pixel -> green(pixel) > Math.max(red(pixel), blue(pixel)) + 15))
                .as("grass")
                .isGreaterThan(0.05);
        assertThat(share(crop(picture, 0, 0.5, 0.6, 1), pixel -> blue(pixel) > red(pixel) + 40))
                .as("water")
                .isGreaterThan(0.05);
    }

    @Test
    void theComputeShaderCullsMostCratesAndLosesNoPixel() {
        ComputeCulling sample = new ComputeCulling(context, target);
        sample.draw(0);
        Bitmap overview = crop(read(context, target), 0, 0, 0.7, 1);
        assertThat(share(overview, pixel -> red(pixel) > green(pixel) + 60))
                .as("hidden")
                .isGreaterThan(0.02);

        for (Vector3f from : List.of(new Vector3f(0, 2.6f, 15), new Vector3f(-3, 1, 8.2f))) {
            Eye eye = Eye.looking(target, from, new Vector3f(), 42);
            sample.cull(eye);
            Bitmap all = seen(sample, eye, false);
            long allTriangles = context.statistics().count(Counter.TRIANGLES_IN);
            Bitmap culled = seen(sample, eye, true);

            assertThat(context.statistics().count(Counter.TRIANGLES_IN)).isLessThan(allTriangles / 2);
            assertThat(Arrays.mismatch(culled.argb(), all.argb())).isEqualTo(-1);
        }
    }

    private Bitmap seen(ComputeCulling sample, Eye eye, boolean culled) {
        context.statistics();
        try (RenderPass pass = context.beginPass(target, Sample.BACKGROUND)) {
            sample.drawSeen(pass, eye, culled);
        }
        return read(context, target);
    }
}
