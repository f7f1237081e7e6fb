package org.tilery.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tilery.scene.Fixtures.differing;
import static org.tilery.scene.Fixtures.plain;
import static org.tilery.scene.Fixtures.render;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.joml.Vector3d;
import org.joml.Vector4d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tilery.scene.Camera.DepthRange;
import org.tilery.scene.Camera.Handedness;

/** Cameras, automatic framing and picking. */
class CameraTest {
    private static final Material GREY = Fixtures.matt(Shading.BLINN_PHONG, 0.5);

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "RIGHT,NEGATIVE_ONE_TO_ONE,2,3.8156",
        "RIGHT,ZERO_TO_ONE,2,3.9078",
        "RIGHT,ONE_TO_ZERO,2,0.0922",
        "LEFT,ZERO_TO_ONE,-2,3.9078"
    })
    void projectsInEveryConvention(Handedness handedness, DepthRange range, double x, double z) {
        Camera camera = Camera.perspective(90, 0.1, 50)
                .withHandedness(handedness)
                .withDepthRange(range)
                .lookAt(new Vector3d(0, 0, 5), new Vector3d());
        Vector4d clip = camera.projectionMatrix(1).mul(camera.viewMatrix()).transform(new Vector4d(2, 1, 1, 1));
        assertThat(clip.distance(x, 1, z, 4)).isLessThan(1e-4);
    }

    @Test
    void turnsByYawAndPitchAndLooksOffCentre() {
        Camera camera = Camera.offCenter(0, 2, -1, 1, 1, 10);
        assertThat(camera.yawPitch(new Vector3d(), 90, 30).forward().distance(-Math.sqrt(0.75), 0.5, 0))
                .isLessThan(1e-9);
        assertThat(camera.projectionMatrix(7).transformProject(new Vector3d(3, 0, -3)).x)
                .isCloseTo(0, within(1e-9));
        assertThat(camera.lookAt(new Vector3d(0, 5, 0), new Vector3d())
                        .viewMatrix()
                        .isFinite())
                .isTrue();
    }

    @Test
    void showsAMirroredWorldAlikeThroughALeftHandedCamera() {
        Node torus = new Node("", Shapes.torus(1, 0.4, 16), GREY).setTranslation(0.5, 0, 1);
        Node world = new Node("").add(torus);
        Scene scene = new Scene().add(world);
        Camera camera = Camera.perspective(50, 1, 20);
        Bitmap right = render(scene, camera.lookAt(new Vector3d(1, 3, 5), new Vector3d()), plain(), 32);
        world.setScale(1, 1, -1);
        Bitmap left = render(
                scene,
                camera.withHandedness(Handedness.LEFT).lookAt(new Vector3d(1, 3, -5), new Vector3d()),
                plain(),
                32);
        assertThat(differing(left, right, 1)).isZero();
        assertThat(right.pixel(16, 21)).isNotEqualTo(0xff000000);
    }

    private Bitmap tetrahedron(double size, double offset) throws IOException {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 4; i++) {
            text.append("v " + (offset + (i == 1 ? size : 0)) + " " + (offset + (i == 2 ? size : 0)) + " "
                    + (i == 3 ? size : 0) + "\n");
        }
        return picture(Fixtures.load(folder, "a.obj", text + "s off\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4"), 1, 0);
    }

    private static Bitmap picture(Model model, int frames, int frame) {
        Shot shot = Shot.builder()
                .size(40, 30)
                .frames(frames)
                .settings(plain().background(0).build())
                .build();
        return new Studio(model, shot).render(new SceneRenderer(Fixtures.DEVICE), frame);
    }

    private static long covered(Bitmap picture) {
        return Arrays.stream(picture.argb()).filter(pixel -> pixel != 0).count();
    }

    @ParameterizedTest
    @CsvSource({"1e-25,0", "1e25,0", "0.01,1e7"})
    void framesTinyHugeAndDistantModelsAlike(double size, double offset) throws IOException {
        Bitmap expected = tetrahedron(1, 0);
        assertThat(covered(expected)).isGreaterThan(250);
        assertThat(differing(tetrahedron(size, offset), expected, 1)).isLessThan(2);
    }

    @ParameterizedTest
    @CsvSource({"0 1 0,0 0 1", "1 0 0,0 0 1", "0 1 0,1 0 0"})
    void facesAFlatModel(String second, String third) throws IOException {
        assertThat(covered(picture(
                        Fixtures.load(folder, "a.obj", "v 0 0 0\nv " + second + "\nv " + third + "\nf 1 2 3"), 1, 0)))
                .isGreaterThan(300);
    }

    @ParameterizedTest
    @CsvSource({"X,1 0 0", "Y,0 1 0", "Z,0 0 1", "NEGATIVE_X,-1 0 0", "NEGATIVE_Y,0 -1 0", "NEGATIVE_Z,0 0 -1"})
    void standsAModelUp(Shot.Up up, String tip) throws IOException {
        Studio studio = new Studio(
                Fixtures.load(folder, "a.obj", "v " + tip),
                Shot.builder().up(up).build());
        assertThat(studio.scene().bounds().center().distance(0, 1, 0)).isLessThan(1e-9);
    }

    @Test
    void framesASinglePoint() throws IOException {
        assertThat(covered(picture(Fixtures.load(folder, "a.obj", "v 3 4 5"), 1, 0)))
                .isEqualTo(9);
    }

    @Test
    void keepsATurningModelInsideThePicture() throws IOException {
        Model rod = Fixtures.load(folder, "a.obj", "v 0 0 9\nv 1 0 0\nv 0 1 0\nv 0 0 0\nf 1 2 3\nf 1 2 4\nf 1 3 4");
        for (int frame = 0; frame < 6; frame++) {
            Bitmap picture = picture(rod, 6, frame);
            assertThat(covered(picture)).isPositive();
            for (int y = 0; y < 30; y++) {
                assertThat(picture.pixel(0, y) | picture.pixel(39, y)).isZero();
            }
        }
    }

    @Test
    void sendsAShotThroughSerialisation() throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(Shot.builder()
                    .size(12, 34)
                    .camera("top")
                    .settings(plain().build())
                    .build());
        }
        Shot shot = (Shot) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        assertThat(shot.height()).isEqualTo(34);
        assertThat(shot.settings().samples()).isEqualTo(1);
        assertThatThrownBy(() -> new Studio(Fixtures.load(folder, "a.obj", "v 0 0 0"), shot))
                .hasMessage("there is no camera \"top\"; the model has none");
    }

    @Test
    void picksWhatThePictureShows() {
        Random random = new Random(3);
        Scene scene = new Scene();
        Geometry clustered = Shapes.sphere(1, 140);
        for (int i = 1; i <= 12; i++) {
            scene.add(new Node(Integer.toString(i), i == 1 ? clustered : Shapes.box(1, 2, 1), Fixtures.unlit(i))
                    .setTranslation(random.nextGaussian(), random.nextGaussian(), i == 1 ? 3 : random.nextGaussian())
                    .setScale(i % 2 == 0 ? -1 : 1, 0.7, 1));
        }
        Camera camera = scene.frame(20, 10, 1);
        Bitmap picture = render(scene, camera, plain(), 24);
        int wrong = 0;
        for (int i = 0; i < 24 * 24; i++) {
            int picked = scene.pick(camera, i % 24 + 0.5, Math.floorDiv(i, 24) + 0.5, 24, 24)
                    .map(hit -> Integer.parseInt(hit.node().name()))
                    .orElse(0);
            wrong += picked == (picture.argb()[i] & 255) ? 0 : 1;
        }
        assertThat(wrong).isLessThan(3);
    }

    @Test
    void reportsWhereARayHits() {
        Scene scene = new Scene().add(new Node("", Shapes.box(2, 2, 2), GREY).setScale(1, 1, -3));
        Pick hit =
                scene.pick(new Vector3d(0.5, 0.25, 10), new Vector3d(0, 0, -2)).orElseThrow();
        assertThat(hit.distance()).isCloseTo(7, within(1e-9));
        assertThat(hit.position().distance(0.5, 0.25, 3)).isLessThan(1e-9);
        assertThat(hit.normal().distance(0, 0, 1)).isLessThan(1e-9);
        assertThat(scene.pick(new Vector3d(), new Vector3d(1, 0, 0))).isEmpty();
    }

    @Test
    void refusesACycleOfNodes() {
        Node child = new Node("child");
        Node parent = new Node("parent").add(child);
        assertThatThrownBy(() -> child.add(parent)).hasMessage("node \"parent\" would be its own ancestor");
    }
}
