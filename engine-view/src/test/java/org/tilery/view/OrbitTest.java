package org.tilery.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tilery.scene.Bounds;
import org.tilery.scene.Camera;

class OrbitTest {
    private static final Bounds BOX = Bounds.of(-1, -1, -1, 1, 1, 1);
    private static final Vector3dc EYE = new Vector3d(0, 0, 10);

    static List<Camera> cameras() {
        Camera perspective = Camera.perspective(40, 1, 20).lookAt(EYE, new Vector3d());
        return List.of(
                perspective,
                perspective.withHandedness(Camera.Handedness.LEFT),
                Camera.orthographic(6, 1, 20).lookAt(EYE, new Vector3d()));
    }

    @Test
    void turnsAboutThePivotAndStopsAtThePole() {
        Orbit orbit = new Orbit(cameras().get(0), BOX);
        orbit.turn(90, 0);
        assertThat(orbit.camera(BOX).position().distance(10, 0, 0)).isLessThan(1e-9);
        orbit.turn(0, 30);
        assertThat(orbit.camera(BOX).position().distance(Math.sqrt(75), 5, 0)).isLessThan(1e-9);
        orbit.turn(0, 500);
        assertThat(orbit.camera(BOX).position().distance(0, 10, 0)).isLessThan(1e-6);
        orbit.turn(0, -90);
        assertThat(orbit.camera(BOX).position().distance(10, 0, 0)).isLessThan(1e-6);
        orbit.reset();
        assertThat(orbit.camera(BOX).position()).isEqualTo(EYE);
    }

    @ParameterizedTest
    @MethodSource("cameras")
    void thePictureFollowsAPanAtAnyZoom(Camera start) {
        Orbit orbit = new Orbit(start, BOX);
        orbit.turn(25, 40);
        orbit.zoom(3);
        orbit.pan(0.25, -0.1);
        Vector3d center = project(orbit, new Vector3d());
        assertThat(center.x).isCloseTo(0.5, within(1e-9));
        assertThat(center.y).isCloseTo(-0.2, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("cameras")
    void zoomScalesWhatIsAtThePivot(Camera start) {
        Orbit orbit = new Orbit(start, BOX);
        double before = project(orbit, new Vector3d(0, 1, 0)).y;
        orbit.zoom(2);
        assertThat(project(orbit, new Vector3d(0, 1, 0)).y).isCloseTo(2 * before, within(1e-9));
    }

    @ParameterizedTest
    @MethodSource("cameras")
    void theSubjectIsNotClippedAtAnyZoom(Camera start) {
        Orbit orbit = new Orbit(start, BOX);
        for (double factor : new double[] {1e-300, 1e4, 1e300}) {
            orbit.zoom(factor);
            assertThat(project(orbit, new Vector3d(0, 0, -1)).z).isBetween(-1.0, 1.0);
            assertThat(project(orbit, new Vector3d()).z).isBetween(-1.0, 1.0);
        }
    }

    @Test
    void anEmptySceneStillHasACamera() {
        Orbit orbit = new Orbit(Camera.perspective(40, 1, 20), Bounds.EMPTY);
        orbit.zoom(2);
        orbit.turn(10, 10);
        assertThat(orbit.camera(Bounds.EMPTY).position().isFinite()).isTrue();
    }

    private static Vector3d project(Orbit orbit, Vector3d point) {
        Camera camera = orbit.camera(BOX);
        return camera.projectionMatrix(1).mul(camera.viewMatrix()).transformProject(point);
    }
}
