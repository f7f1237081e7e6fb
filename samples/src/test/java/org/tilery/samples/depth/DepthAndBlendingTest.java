package org.tilery.samples.depth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tilery.samples.Pictures.at;
import static org.tilery.samples.Pictures.blue;
import static org.tilery.samples.Pictures.differing;
import static org.tilery.samples.Pictures.distance;
import static org.tilery.samples.Pictures.green;
import static org.tilery.samples.Pictures.isBackground;
import static org.tilery.samples.Pictures.near;
import static org.tilery.samples.Pictures.panel;
import static org.tilery.samples.Pictures.red;
import static org.tilery.samples.Pictures.share;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.tilery.samples.Pictures;
import org.tilery.samples.kit.Eye;
import org.tilery.samples.kit.Paint;
import org.tilery.scene.Bitmap;

class DepthAndBlendingTest {
    @Test
    void theThreeCuresAgreeAndPlainDepthLosesLand() {
        Bitmap picture = Pictures.of("z-fighting");
        Bitmap reverse = panel(picture, 2, 2, 2);
        IntPredicate land = pixel -> green(pixel) > blue(pixel) + 20;

        assertThat(share(reverse, land)).isGreaterThan(0.2);
        assertThat(share(panel(picture, 2, 2, 0), land)).isLessThan(0.85 * share(reverse, land));
        assertThat(differing(panel(picture, 2, 2, 1), reverse)).isLessThan(0.002);
        assertThat(differing(panel(picture, 2, 2, 3), reverse)).isLessThan(0.002);
    }

    @Test
    void theReflectionEndsAtTheMirrorAndTheOutlineSparesTheKnot() {
        Bitmap picture = Pictures.of("stencil");
        Eye eye = Eye.orbit(Pictures.target(), 18, 24, 10.2f, 0.45f);

        int ballsImage = at(picture, eye, -2.3, -0.65, 0.9);
        assertThat(green(ballsImage)).isGreaterThan(red(ballsImage) + 50);
        int boxsImage = at(picture, eye, 2.4, -0.5, 0.65);
        assertThat(red(boxsImage)).isGreaterThan(100);
        assertThat(isBackground(at(picture, eye, 2, -1.9, 0.65)))
                .as("the box's image beyond the mirror")
                .isTrue();

        double outline = share(picture, near(0xffd933, 2));
        assertThat(outline).isGreaterThan(0.001);
        assertThat(share(picture, pixel -> red(pixel) > 2 * green(pixel))).isGreaterThan(3 * outline);
    }

    @Test
    void onlyPeelingPutsEachPaneInFrontOfEachOther() {
        Bitmap picture = Pictures.of("transparency");

        // Three panes alone, and three pairs in one order or in both; then the places where all three overlap.
        assertThat(flatColors(panel(picture, 2, 1, 0))).isBetween(4, 7);
        assertThat(flatColors(panel(picture, 2, 1, 1))).isGreaterThan(8);
    }

    private static int flatColors(Bitmap picture) {
        Set<Integer> colors = new HashSet<>();
        for (int y = 2; y < picture.height(); y++) {
            for (int x = 2; x < picture.width(); x++) {
                int color = picture.pixel(x, y);
                if (!isBackground(color) && picture.pixel(x - 2, y) == color && picture.pixel(x, y - 2) == color) {
                    colors.add(color);
                }
            }
        }
        return colors.size();
    }

    @Test
    void everyMethodBlendsEdgesAndComesCloserToFourSamples() {
        Bitmap picture = Pictures.of("antialiasing");
        IntPredicate pure = near(Paint.BACKGROUND, 2)
                .or(near(0xfff3dc, 2))
                .or(near(0xf5c542, 2))
                .or(near(0xf2812b, 2));

        assertThat(share(panel(picture, 2, 2, 0), pure)).isEqualTo(1);
        for (int method = 1; method < 4; method++) {
            assertThat(share(panel(picture, 2, 2, method), pure)).isBetween(0.6, 0.95);
        }
        long jagged = errorAgainstMsaa(picture, 0);
        assertThat(errorAgainstMsaa(picture, 2)).isLessThan(jagged);
        assertThat(errorAgainstMsaa(picture, 3)).isLessThan(jagged);
    }

    private static long errorAgainstMsaa(Bitmap picture, int method) {
        int[] msaa = panel(picture, 2, 2, 1).argb();
        int[] other = panel(picture, 2, 2, method).argb();
        long sum = 0;
        for (int i = 0; i < msaa.length; i++) {
            long error = distance(msaa[i], other[i]);
            sum += error * error;
        }
        return sum;
    }
}
