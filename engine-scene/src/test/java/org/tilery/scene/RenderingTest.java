package org.tilery.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tilery.scene.Fixtures.DEVICE;
import static org.tilery.scene.Fixtures.FRONT;
import static org.tilery.scene.Fixtures.difference;
import static org.tilery.scene.Fixtures.differing;
import static org.tilery.scene.Fixtures.green;
import static org.tilery.scene.Fixtures.plain;
import static org.tilery.scene.Fixtures.render;
import static org.tilery.scene.Fixtures.square;
import static org.tilery.scene.Fixtures.unlit;

import java.util.Arrays;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tilery.core.Filter;
import org.tilery.core.Framebuffer;
import org.tilery.core.Rect;
import org.tilery.raster.Readback;

class RenderingTest {
    private final Scene scene = new Scene();

    private static Material glass(int rgb) {
        return Material.builder(Shading.UNLIT)
                .baseColor(Rgb.srgb(rgb))
                .opacity(0.5)
                .alphaMode(Material.AlphaMode.BLEND)
                .build();
    }

    @ParameterizedTest
    @EnumSource
    void blendsFromBackToFrontBeforeWhatIsOpaque(Transparency transparency) {
        scene.add(new Node("", square(2), glass(0xff0000)).setTranslation(0, 0, 1));
        scene.add(new Node("", square(2), glass(0x00ff00)));
        scene.add(new Node("", square(2), unlit(0x0000ff)).setTranslation(0, 0, -1));
        scene.add(new Node("", square(2), glass(0xffffff)).setTranslation(0, 0, -2));
        assertThat(difference(
                        render(scene, FRONT, plain().transparency(transparency).samples(4), 8)
                                .pixel(4, 4),
                        0xff804040))
                .isLessThan(3);
    }

    @Test
    void peelsSurfacesThatCross() {
        scene.add(new Node("", square(4), glass(0xff0000)).setRotation(new Quaterniond().rotateY(0.5)));
        scene.add(new Node("", square(4), glass(0x00ff00)).setRotation(new Quaterniond().rotateY(-0.5)));
        Bitmap picture = render(scene, FRONT, plain().transparency(Transparency.PEELED), 8);
        assertThat(difference(picture.pixel(1, 4), 0xff804000)).isLessThan(3);
        assertThat(difference(picture.pixel(6, 4), 0xff408000)).isLessThan(3);
    }

    @ParameterizedTest
    @EnumSource
    void leavesNoDarkFringeOnATransparentBackground(Antialiasing filter) {
        scene.add(new Node("", Shapes.sphere(0.8, 24), unlit(0xffffff)));
        int[] pixels = render(scene, FRONT, plain().samples(4).background(0).antialiasing(filter), 32)
                .argb();
        assertThat(Arrays.stream(pixels).filter(p -> p >>> 24 > 0 && p >>> 24 < 255))
                .hasSizeGreaterThan(20)
                .allMatch(p -> (p & 0xffffff) == 0xffffff);
        assertThat(pixels[0]).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"FXAA", "SMAA"})
    void bringsEdgesNearerToTheirTrueCoverage(Antialiasing filter) {
        double angle = 0.17;
        scene.add(new Node("", square(1.3), unlit(0xffffff)).setRotation(new Quaterniond().rotateZ(angle)));
        Bitmap aliased = render(scene, FRONT, plain(), 48);
        Bitmap filtered = render(scene, FRONT, plain().antialiasing(filter), 48);
        double before = 0;
        double after = 0;
        for (int i = 0; i < 48 * 48; i++) {
            Vector3d at = new Vector3d(i % 48 - 23.5, 23.5 - Math.floorDiv(i, 48), 0)
                    .rotateZ(-angle)
                    .absolute();
            double coverage = 255 * Math.max(0, Math.min(1, 0.65 * 24 + 0.5 - Math.max(at.x, at.y)));
            before += Math.pow((aliased.argb()[i] & 255) - coverage, 2);
            after += Math.pow((filtered.argb()[i] & 255) - coverage, 2);
        }
        assertThat(after).isLessThan(before / 3);
    }

    @Test
    void honoursAlphaMasksInPreZ() {
        TextureMap holes = TextureMap.of(Bitmap.of(2, 1, new int[] {0x00ffffff, -1}))
                .withFilter(Filter.NEAREST, Filter.NEAREST, false);
        Material masked = Material.builder(Shading.UNLIT)
                .alphaMode(Material.AlphaMode.MASK)
                .texture(TextureSlot.BASE_COLOR, holes)
                .build();
        scene.add(new Node("", square(2), masked).setTranslation(0, 0, 1));
        scene.add(new Node("", square(2), unlit(0xff0000))).add(new Node("", square(2), unlit(0x00ff00)));
        Bitmap picture = render(scene, FRONT, plain().preZ(true), 8);
        assertThat(picture.pixel(1, 4)).isEqualTo(0xff00ff00);
        assertThat(picture.pixel(6, 4)).isEqualTo(0xffffffff);
        assertThat(picture.argb()).isEqualTo(render(scene, FRONT, plain(), 8).argb());
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "SMAA"})
    void joinsRegionsWithoutASeam(Antialiasing filter) {
        Material material = Material.builder(Shading.BLINN_PHONG).build();
        scene.add(new Node("", Shapes.torus(1, 0.4, 24), material))
                .add(new Node("", Shapes.plane(4, 4), material).setTranslation(0, -1, 0));
        scene.add(new Node("")
                .setLight(Light.directional(Rgb.WHITE).withShadows())
                .setDirection(1, -2, 0));
        View view = new View(
                scene.frame(30, 30, 1.5),
                RenderSettings.builder()
                        .antialiasing(filter)
                        .shadowMapSize(128)
                        .shadowCascades(2)
                        .build());
        SceneRenderer renderer = new SceneRenderer(DEVICE);
        int[] joined = new int[150 * 100];
        for (int part = 0; part < 4; part++) {
            int left = part % 2 * 75;
            int top = part / 2 * 47;
            Bitmap region = renderer.render(scene, view, 150, 100, left, top, 75, part < 2 ? 47 : 53);
            for (int y = 0; y < region.height(); y++) {
                System.arraycopy(region.argb(), y * 75, joined, (top + y) * 150 + left, 75);
            }
        }
        // Vertices are snapped in each region's own coordinates, which may move a sample across an edge here and there.
        assertThat(differing(Bitmap.of(150, 100, joined), renderer.render(scene, view, 150, 100), 2))
                .isLessThan(5);
    }

    @Test
    void drawsSeveralViewsIntoOneFrame() {
        scene.add(new Node("", square(1), unlit(0xff0000)));
        Framebuffer target = Framebuffer.builder(16, 8).build();
        SceneRenderer renderer = new SceneRenderer(DEVICE);
        Camera behind = FRONT.lookAt(new Vector3d(0, 0, -5), new Vector3d());
        renderer.draw(
                scene,
                new View(behind, plain().background(0xff0000ff).build()).setViewport(new Rect(0, 0, 8, 8)),
                target);
        renderer.draw(scene, new View(FRONT, plain().build()).setViewport(new Rect(8, 0, 8, 8)), target);
        Bitmap frame = Bitmap.of(16, 8, renderer.context().read(Readback.argb(target.color(0))));
        assertThat(new int[] {frame.pixel(4, 4), frame.pixel(8, 0), frame.pixel(12, 4)})
                .containsExactly(0xff0000ff, 0xff000000, 0xffff0000);
    }

    @Test
    void drawsDepthAndWireframes() {
        scene.add(new Node("", square(1.1), unlit(0xff0000)).setTranslation(0, 0, 2));
        // The square is 3 away, a quarter of the way from the near plane at 1 to the far one at 9.
        assertThat(green(render(scene, FRONT, plain().style(Style.DEPTH), 16), 8, 8))
                .isCloseTo(191, within(1));
        Bitmap wires = render(scene, FRONT, plain().style(Style.WIREFRAME), 16);
        assertThat(green(wires, 3, 8)).isGreaterThan(200);
        assertThat(wires.pixel(5, 9)).isEqualTo(0xff000000);
    }

    @Test
    void followsNodesThatMoveOrChange() {
        Node box = new Node("", square(0.5), unlit(0xffffff));
        Node parent = new Node("").add(box).setTranslation(50, 0, 0);
        scene.add(parent);
        assertThat(green(render(scene, FRONT, plain(), 9), 4, 4)).isZero();
        parent.setTranslation(0, 0, 0);
        assertThat(green(render(scene, FRONT, plain(), 9), 4, 4)).isEqualTo(255);
        parent.setVisible(false);
        assertThat(green(render(scene, FRONT, plain(), 9), 4, 4)).isZero();
    }
}
