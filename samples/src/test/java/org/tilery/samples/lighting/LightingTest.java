package org.tilery.samples.lighting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tilery.samples.Pictures.at;
import static org.tilery.samples.Pictures.blue;
import static org.tilery.samples.Pictures.crop;
import static org.tilery.samples.Pictures.distance;
import static org.tilery.samples.Pictures.edges;
import static org.tilery.samples.Pictures.green;
import static org.tilery.samples.Pictures.near;
import static org.tilery.samples.Pictures.panel;
import static org.tilery.samples.Pictures.red;
import static org.tilery.samples.Pictures.share;

import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.tilery.samples.Pictures;
import org.tilery.samples.kit.Eye;
import org.tilery.scene.Bitmap;

class LightingTest {
    @Test
    void theBallsShadowLiesWhereTheSunsRayThroughItMeetsTheFloor() {
        Bitmap picture = Pictures.of("shadow-map");
        Eye eye = Eye.orbit(Pictures.target(), 12, 27, 10.5f, 1);

        // The centre is 0.6 high, and the ray runs along (0.72, -0.6, -0.5).
        assertThat(red(at(picture, eye, -2.6 + 0.72 + 0.3, 0, 1.4 - 0.5 - 0.1))).isLessThan(125);
        Bitmap foreground = crop(picture, 0.2, 0.8, 0.8, 1);
        assertThat(share(foreground, pixel -> red(pixel) > 160))
                .as("lit, with no acne")
                .isEqualTo(1);
    }

    @Test
    void cascadesMakeNearShadowsSharper() {
        Bitmap picture = Pictures.of("cascades");

        double oneMap = edges(crop(picture, 0.12, 0.6, 0.42, 0.9), 14);
        double cascades = edges(crop(picture, 0.62, 0.6, 0.92, 0.9), 14);
        assertThat(cascades).isGreaterThan(0.02).isGreaterThan(4 * oneMap);
    }

    @Test
    void volumesShadowTheFloorBehindSlabsAndLetLightThroughRings() {
        Bitmap picture = Pictures.of("shadow-volumes");
        Eye eye = Eye.orbit(Pictures.target(), 15, 42, 12.5f, 0);
        IntPredicate lamplit = pixel -> red(pixel) > blue(pixel);

        assertThat(lamplit.test(at(picture, eye, 0, 0, 0))).isTrue();
        assertThat(lamplit.test(at(picture, eye, 3.6, 0, 0)))
                .as("behind a slab")
                .isFalse();
        assertThat(lamplit.test(at(picture, eye, -3.6, 0, 0)))
                .as("behind a slab")
                .isFalse();
        // From the lamp at (0.4, 2, 0) through the ring's centre at (0, 0.62, 2.4), or its top at a height of 1.12.
        assertThat(lamplit.test(at(picture, eye, -0.18, 0, 3.48)))
                .as("through a ring")
                .isTrue();
        assertThat(lamplit.test(at(picture, eye, 0.4 - 0.9 * 1.45, 0, 3.48)))
                .as("behind the ring's side")
                .isFalse();
    }

    @Test
    void deferredLightsColourWhiteSurfacesFromAGBuffer() {
        Bitmap picture = Pictures.of("deferred");
        Bitmap lit = crop(picture, 0, 0, 0.78, 0.9);

        assertThat(share(lit, pixel -> red(pixel) > green(pixel) + 30)).isGreaterThan(0.1);
        assertThat(share(lit, pixel -> green(pixel) > red(pixel) + 30)).isGreaterThan(0.1);
        assertThat(share(lit, pixel -> blue(pixel) > red(pixel) + 30)).isGreaterThan(0.1);
        Bitmap albedo = crop(picture, 0.8, 0.04, 0.97, 0.15);
        assertThat(share(albedo, pixel -> red(pixel) == blue(pixel))).isEqualTo(1);
        Bitmap normals = crop(picture, 0.8, 0.26, 0.97, 0.37);
        assertThat(share(normals, near(0x80ff80, 1))).as("the floor faces up").isGreaterThan(0.2);
    }

    @Test
    void roughnessBlursTheHighlightsUnlessTheyAreInAClearCoat() {
        Bitmap picture = Pictures.of("pbr");

        assertThat(glints(picture, 0, 0)).isPositive();
        assertThat(glints(picture, 1, 0)).isPositive();
        assertThat(glints(picture, 0, 5)).isZero();
        assertThat(glints(picture, 1, 5)).isZero();
        assertThat(glints(picture, 2, 5)).isPositive();
    }

    /** Returns the share of sharp steps in the middle of a sphere. */
    private static double glints(Bitmap picture, int row, int column) {
        double x = 0.5 + 0.16 * (column - 2.5);
        double y = 0.5 + 0.297 * (row - 1);
        return edges(crop(picture, x - 0.048, y - 0.085, x + 0.048, y + 0.085), 20);
    }

    @Test
    void bloomSpreadsLightBeyondTheTubeOnlyAfterTheChain() {
        Bitmap picture = Pictures.of("post");
        IntPredicate halo = pixel -> distance(pixel, 0) > 50 && distance(pixel, 0) < 180;

        assertThat(share(panel(picture, 3, 1, 0), halo)).isLessThan(0.03);
        assertThat(share(panel(picture, 3, 1, 2), halo)).isGreaterThan(0.4);
    }
}
