package org.tilery.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tilery.scene.Fixtures.FRONT;
import static org.tilery.scene.Fixtures.encoded;
import static org.tilery.scene.Fixtures.green;
import static org.tilery.scene.Fixtures.matt;
import static org.tilery.scene.Fixtures.plain;
import static org.tilery.scene.Fixtures.render;
import static org.tilery.scene.Fixtures.square;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tilery.core.Filter;
import org.tilery.shader.Program;

/** Pictures whose pixels can be worked out by hand. With 15 pixels a side, pixel (7, 7) is on the axis. */
class LightingTest {
    private static final Rgb PI = Rgb.WHITE.times(Math.PI);

    private final Scene scene = new Scene().setEnvironment(Environment.none());

    private int center() {
        return green(render(scene, FRONT, plain(), 15), 7, 7);
    }

    private void addSun(double x, double y, double z) {
        scene.add(new Node("sun").setLight(Light.directional(PI)).setDirection(x, y, z));
    }

    @Test
    void showsAnUnlitTextureExactlyAndTheRightWayUp() {
        Bitmap image = Bitmap.of(
                16,
                16,
                IntStream.range(0, 256)
                        .map(i -> 0xff000000 | i << 16 | (255 - i) << 8)
                        .toArray());
        TextureMap map = TextureMap.of(image).withFilter(Filter.NEAREST, Filter.NEAREST, false);
        scene.add(new Node(
                "",
                square(2),
                Material.builder(Shading.UNLIT)
                        .texture(TextureSlot.BASE_COLOR, map)
                        .build()));
        assertThat(render(scene, FRONT, RenderSettings.builder(), 16).argb()).isEqualTo(image.argb());
    }

    @ParameterizedTest
    @ValueSource(strings = {"GOURAUD", "BLINN_PHONG", "PBR_SPECULAR"})
    void followsLambertsLaw(Shading shading) {
        scene.add(new Node("", square(2), matt(shading, 0.8)));
        addSun(Math.sqrt(3), 0, -1);
        assertThat(center()).isCloseTo(encoded(0.8 * 0.5), within(1));
    }

    @Test
    void reflectsAsGgxDoes() {
        scene.add(new Node(
                "",
                square(2),
                Material.builder(Shading.PBR)
                        .metallic(1)
                        .baseColor(Rgb.WHITE.times(0.5))
                        .roughness(0.8)
                        .build()));
        addSun(0, 0, -1);
        // Head-on, D is 1 / (pi alpha^2), visibility is 1/4 and Fresnel is the base colour.
        assertThat(center()).isCloseTo(encoded(0.5 / (4 * Math.pow(0.8, 4))), within(1));
    }

    @ParameterizedTest
    @CsvSource({"0,0.1", "1,0.1", "0,1", "1,1"})
    void hidesAWhiteSphereInAWhiteFurnace(double metallic, double roughness) {
        scene.setEnvironment(Environment.uniform(Rgb.WHITE.times(0.5)));
        scene.add(new Node(
                "",
                Shapes.sphere(0.9, 24),
                Material.builder(Shading.PBR)
                        .metallic(metallic)
                        .roughness(roughness)
                        .build()));
        Bitmap picture = render(scene, FRONT, plain().showEnvironment(true), 15);
        assertThat(IntStream.range(0, 15)
                        .map(x -> Math.abs(green(picture, x, 7) - encoded(0.5)))
                        .max()
                        .orElseThrow())
                .isLessThan(3);
    }

    @Test
    void dimsPointAndSpotLightsWithDistanceRangeAndAngle() {
        Node lamp = new Node("lamp").setLight(Light.point(PI)).setTranslation(0, 0, 2);
        scene.add(new Node("", square(2), matt(Shading.BLINN_PHONG, 1))).add(lamp);
        assertThat(center()).isCloseTo(encoded(0.25), within(1));
        lamp.setLight(Light.spot(PI, 5, 10).withRange(2.5));
        Bitmap spot = render(scene, FRONT, plain(), 15);
        assertThat(green(spot, 7, 7)).isCloseTo(encoded(0.25 * (1 - Math.pow(0.8, 4))), within(1));
        assertThat(green(spot, 11, 7)).isZero();
    }

    @Test
    void keepsNormalsAtRightAnglesUnderShearAndMirroring() {
        // z rises by 1 with x, so the normal is (-1, 0, 1) / sqrt 2 whatever the child's own scale does within the
        // plane.
        Node child = new Node("", square(2), matt(Shading.BLINN_PHONG, 0.5)).setScale(-3, 1, 7);
        scene.add(new Node("shear").setMatrix(new Matrix4d().m02(1)).add(child));
        addSun(1, 0, -1);
        assertThat(center()).isCloseTo(encoded(0.5), within(1));
    }

    @Test
    void tiltsTheNormalByItsMap() {
        // Green upwards: the normal is (0, 0.6, 0.8).
        TextureMap map = TextureMap.of(Bitmap.of(1, 1, new int[] {0xff80cce6}));
        scene.add(new Node(
                "",
                square(2),
                Material.builder(Shading.BLINN_PHONG)
                        .specular(Rgb.BLACK)
                        .texture(TextureSlot.NORMAL, map)
                        .build()));
        addSun(0, -1, 0);
        assertThat(center()).isCloseTo(encoded(0.6), within(1));
    }

    @ParameterizedTest
    @CsvSource({"NONE,1", "REINHARD,0.6667", "NEUTRAL,0.961", "FILMIC,0.840"})
    void mapsTones(ToneMapping curve, double expected) {
        scene.add(new Node(
                "",
                square(2),
                Material.builder(Shading.PBR).emissive(Rgb.WHITE.times(4)).build()));
        assertThat(green(render(scene, FRONT, plain().toneMapping(curve).exposure(0.5), 3), 1, 1))
                .isCloseTo(encoded(expected), within(1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 12, 45})
    void castsShadowsInEveryCascadeWithoutAcne(double distance) {
        Material white = matt(Shading.BLINN_PHONG, 1);
        scene.add(new Node("", Shapes.plane(120, 120), white));
        // The caster is high above the view, so only the light's own culling can find it.
        scene.add(new Node("", Shapes.box(distance / 3, 0.1, distance), white).setTranslation(-30, 30, -distance));
        scene.add(new Node("").setLight(Light.directional(PI).withShadows()).setDirection(1, -1, 0));
        Camera camera =
                Camera.perspective(40, 0.5, 80).lookAt(new Vector3d(0, distance / 2, 0), new Vector3d(0, 0, -distance));
        Bitmap picture = render(scene, camera, plain().shadowMapSize(256), 31);
        assertThat(green(picture, 15, 15)).isZero();
        assertThat(IntStream.range(12, 24).map(y -> green(picture, 0, y)).min().orElseThrow())
                .isCloseTo(encoded(Math.sqrt(0.5)), within(1));
    }

    @Test
    void lightsFromAPanorama(@TempDir Path folder) throws IOException {
        // The upper half has a radiance of 1, and the lower half is black.
        int[] data = new int[4 * 64];
        for (int i = 0; i < data.length / 2; i++) {
            data[i] = i % 4 == 3 ? 130 : 128;
        }
        scene.setEnvironment(
                Environment.load(Files.write(folder.resolve("sky.hdr"), ImageTest.radiance("-Y 64 +X 1", data))));
        scene.add(new Node("", Shapes.sphere(0.5, 32), matt(Shading.BLINN_PHONG, 1)));
        Bitmap picture = render(
                scene,
                Camera.perspective(20, 1, 9).lookAt(new Vector3d(0, 0, 5), new Vector3d()),
                plain().showEnvironment(true),
                15);
        assertThat(green(picture, 7, 7)).isCloseTo(encoded(0.5), within(2));
        assertThat(green(picture, 7, 4)).isGreaterThan(encoded(0.75));
        assertThat(green(picture, 0, 0)).isEqualTo(255);
        assertThat(green(picture, 0, 14)).isZero();
    }

    @Test
    void drawsWithAUsersProgram() {
        Program program = Program.glsl(
                "#version 330\nin vec3 aPosition; uniform mat4 uMvp; void main() { gl_Position = uMvp * vec4(aPosition, 1); }",
                "#version 330\nuniform vec4 uTint; out vec4 color; void main() { color = uTint; }");
        scene.add(new Node(
                "",
                square(1),
                Material.builder(program).uniform("uTint", 0.2f, 0.4f, 0.6f, 1).build()));
        Bitmap picture = render(scene, FRONT, plain().preZ(true), 15);
        assertThat(picture.pixel(7, 7)).isEqualTo(0xff336699);
        assertThat(picture.pixel(1, 1)).isEqualTo(0xff000000);
    }
}
