package org.tilery.samples.visibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tilery.samples.Pictures.DEVICE;
import static org.tilery.samples.Pictures.HEIGHT;
import static org.tilery.samples.Pictures.WIDTH;
import static org.tilery.samples.Pictures.differing;

import org.junit.jupiter.api.Test;
import org.tilery.core.Framebuffer;
import org.tilery.raster.Context;
import org.tilery.samples.Pictures;
import org.tilery.scene.Bitmap;
import org.tilery.scene.CullReason;
import org.tilery.scene.Scene;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.SceneStatistics;
import org.tilery.scene.View;
import org.tilery.scene.Visibility;

class VisibilityTest {
    private final Context context = DEVICE.newContext();
    private final Framebuffer target = Pictures.target();

    @Test
    void theCityUsesCoarseLevelsAndHidesMoreThanItDraws() {
        City city = new City(context, target);
        city.draw(0);
        SceneStatistics stats = city.view.statistics();

        assertThat(stats.reducedDetail()).isBetween(stats.drawn() / 2, stats.drawn() - 10);
        assertThat(stats.culled(CullReason.OCCLUSION)).isGreaterThan(stats.drawn() / 2);
        assertSamePicture(city.scene, city.view, Visibility.builder().occlusion(Visibility.Occlusion.NONE));
    }

    @Test
    void portalsCullMostOfWhatIsInView() {
        Portals rooms = new Portals(context, target);
        rooms.draw(0);

        assertThat(rooms.view.statistics().culled(CullReason.PORTAL))
                .isGreaterThan(rooms.view.statistics().drawn());
        assertSamePicture(rooms.scene, rooms.view, Visibility.NONE.toBuilder());
    }

    @Test
    void bakedDataCullsHedgesThatCannotBeSeen() {
        BakedMaze maze = new BakedMaze(context, target);
        maze.draw(0);

        assertThat(maze.view.statistics().culled(CullReason.BAKED)).isGreaterThan(10);
        assertSamePicture(maze.scene, maze.view, Visibility.NONE.toBuilder());
    }

    private void assertSamePicture(Scene scene, View view, Visibility.Builder without) {
        SceneRenderer renderer = new SceneRenderer(context);
        Bitmap culled = renderer.render(scene, view, WIDTH, HEIGHT);
        view.setSettings(view.settings().toBuilder().visibility(without.build()).build());

        assertThat(differing(culled, renderer.render(scene, view, WIDTH, HEIGHT)))
                .isZero();
    }
}
