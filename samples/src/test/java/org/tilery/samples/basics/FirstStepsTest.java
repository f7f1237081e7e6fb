package org.tilery.samples.basics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tilery.samples.Pictures.DEVICE;
import static org.tilery.samples.Pictures.HEIGHT;
import static org.tilery.samples.Pictures.WIDTH;
import static org.tilery.samples.Pictures.blue;
import static org.tilery.samples.Pictures.crop;
import static org.tilery.samples.Pictures.differing;
import static org.tilery.samples.Pictures.distance;
import static org.tilery.samples.Pictures.green;
import static org.tilery.samples.Pictures.near;
import static org.tilery.samples.Pictures.read;
import static org.tilery.samples.Pictures.red;
import static org.tilery.samples.Pictures.share;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.tilery.core.Framebuffer;
import org.tilery.raster.Context;
import org.tilery.raster.Readback;
import org.tilery.samples.Pictures;
import org.tilery.scene.Bitmap;

class FirstStepsTest {
    @Test
    void theTriangleMixesItsCornersEquallyAtItsCentre() {
        Bitmap picture = Pictures.of("triangle");

        assertThat(distance(picture.pixel(WIDTH / 2, HEIGHT * 5 / 8), 0x555555)).isLessThanOrEqualTo(3);
        assertThat(red(picture.pixel(WIDTH / 2, HEIGHT / 6))).isGreaterThan(230);
        double area = 0.866 * 1.5 * (HEIGHT / 2.0) * (HEIGHT / 2.0);
        assertThat(1 - share(picture, Pictures::isBackground)).isCloseTo(area / (WIDTH * HEIGHT), within(0.006));
    }

    @Test
    void theCubeShowsOnlyItsThreeNearFaces() {
        Bitmap picture = Pictures.of("cube");

        for (int corner : new int[] {0xffffff, 0xffff00, 0xff00ff, 0x00ffff, 0xff0000, 0x00ff00, 0x0000ff}) {
            assertThat(share(picture, near(corner, 24))).as("%06x", corner).isPositive();
        }
        // On each near face, one channel is full.
        double onNearFaces = share(picture, pixel -> Math.max(red(pixel), Math.max(green(pixel), blue(pixel))) > 250);
        assertThat(onNearFaces / (1 - share(picture, Pictures::isBackground))).isGreaterThan(0.94);
    }

    @Test
    void phongHasATextureAHighlightAndALitSide() {
        Bitmap picture = Pictures.of("phong");

        assertThat(share(picture, pixel -> blue(pixel) > red(pixel) + 60)).isGreaterThan(0.04);
        assertThat(share(picture, pixel -> red(pixel) > blue(pixel) + 100)).isGreaterThan(0.008);
        assertThat(share(picture, near(0xffffff, 8))).isBetween(1e-4, 0.01);
        IntPredicate bright = pixel -> green(pixel) > 170;
        assertThat(share(crop(picture, 0.57, 0.2, 0.74, 0.5), bright))
                .isGreaterThan(3 * share(crop(picture, 0.74, 0.5, 0.91, 0.8), bright));
    }

    @Test
    void eachTopologyCoversWhatItShould() {
        Context context = DEVICE.newContext();
        Framebuffer target =
                Framebuffer.builder(2 * WIDTH, 2 * HEIGHT).samples(4).build();
        new Topologies(context, target).draw(0);
        double[] ink = new double[7];
        for (int i = 0; i < ink.length; i++) {
            int[] panel = context.read(Readback.argb(target.color(0)).within(Topologies.panel(target, i)));
            // Captions are grey, and the primitives are not.
            ink[i] = Arrays.stream(panel)
                    .filter(pixel -> distance(pixel, 0x010101 * green(pixel)) > 40)
                    .count();
        }

        assertThat(ink[0]).as("six points, 7.2 pixels wide").isCloseTo(6 * 7.2 * 7.2, within(70.0));
        assertThat(ink[1] / ink[3]).as("three of six edges").isCloseTo(3 / 6.0, within(0.05));
        assertThat(ink[2] / ink[3]).as("five of six edges").isCloseTo(5 / 6.0, within(0.05));
        assertThat(ink[4] / ink[6]).as("a third of the hexagon").isCloseTo(1 / 3.0, within(0.05));
        assertThat(ink[5] / ink[6]).as("the whole hexagon").isCloseTo(1, within(0.05));
    }

    @Test
    void bendingJointsMovesTheLeavesAndNotTheTrunk() {
        Context context = DEVICE.newContext();
        Framebuffer target = Pictures.target();
        Hierarchy tree = new Hierarchy(context, target);
        tree.draw(0);
        Bitmap before = read(context, target);
        tree.draw(2);
        Bitmap after = read(context, target);

        assertThat(differing(crop(before, 0.3, 0.1, 0.7, 0.5), crop(after, 0.3, 0.1, 0.7, 0.5)))
                .isGreaterThan(0.3);
        Bitmap trunk = crop(before, 0.465, 0.7, 0.48, 0.82);
        assertThat(share(trunk, pixel -> green(pixel) < 90)).isGreaterThan(0.7);
        assertThat(differing(trunk, crop(after, 0.465, 0.7, 0.48, 0.82))).isLessThan(0.25);
    }

    @Test
    void theShowcaseHasAGoldKnotOnTealTiles() {
        Bitmap picture = Pictures.of("showcase");

        assertThat(share(crop(picture, 0.38, 0.22, 0.62, 0.55), pixel -> red(pixel) > blue(pixel) + 50))
                .isGreaterThan(0.4);
        assertThat(share(picture, pixel -> green(pixel) > red(pixel) + 20)).isGreaterThan(0.4);
    }
}
