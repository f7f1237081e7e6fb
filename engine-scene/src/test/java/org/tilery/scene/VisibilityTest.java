package org.tilery.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tilery.scene.Fixtures.DEVICE;
import static org.tilery.scene.Fixtures.plain;
import static org.tilery.scene.Fixtures.square;
import static org.tilery.scene.Fixtures.unlit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.tilery.scene.Visibility.Occlusion;

class VisibilityTest {
    private static final Camera LENS = Camera.perspective(70, 0.2, 60);
    private static final Geometry CUBE = Shapes.box(1, 1, 1);
    private static final Material WALL = unlit(0x808080);

    private final Scene scene = new Scene();
    private final SceneRenderer renderer = new SceneRenderer(DEVICE);

    /** Run with -Dtilery.seeds=N for more. */
    static int[] seeds() {
        return IntStream.range(0, Integer.getInteger("tilery.seeds", 7)).toArray();
    }

    private Node box(Material material, double x, double y, double z, double width, double height, double depth) {
        Node node = new Node("", CUBE, material).setTranslation(x, y, z).setScale(width, height, depth);
        scene.add(node);
        return node;
    }

    private static View view(Visibility.Builder visibility, int samples) {
        return new View(
                LENS, plain().samples(samples).visibility(visibility.build()).build());
    }

    /** Draws a path with each view and with no culling, requires the same pixels, and sums what each view culled. */
    private int[] compare(int frames, IntFunction<Camera> path, CullReason reason, View... views) {
        View reference = view(
                Visibility.NONE.toBuilder().levelsOfDetail(true),
                views[0].settings().samples());
        int[] culled = new int[views.length];
        for (int frame = 0; frame < frames; frame++) {
            Camera camera = path.apply(frame);
            int[] expected =
                    renderer.render(scene, reference.setCamera(camera), 83, 61).argb();
            for (int i = 0; i < views.length; i++) {
                assertThat(renderer.render(scene, views[i].setCamera(camera), 83, 61)
                                .argb())
                        .as("frame %d, view %d", frame, i)
                        .isEqualTo(expected);
                SceneStatistics stats = views[i].statistics();
                assertThat(stats.drawn()
                                + Arrays.stream(CullReason.values())
                                        .mapToInt(stats::culled)
                                        .sum())
                        .isEqualTo(stats.objects());
                culled[i] += stats.culled(i == 0 && reason == CullReason.OCCLUSION ? CullReason.FRUSTUM : reason);
            }
        }
        return culled;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void frustumAndOcclusionCullingLeaveEveryPixel(int seed) {
        Random random = new Random(seed);
        Geometry scatter = Geometry.builder(new float[] {-1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 0, -1})
                .kind(seed % 2 == 0 ? Geometry.Kind.POINTS : Geometry.Kind.LINES)
                .build();
        Material glass = Material.builder(Shading.UNLIT)
                .opacity(0.4)
                .alphaMode(Material.AlphaMode.BLEND)
                .build();
        List<Node> things = new ArrayList<>();
        for (int i = 0; i < 240; i++) {
            // Whole coordinates make many faces coincide, so any change of order would show.
            Node node = box(
                    i % 17 == 0 ? glass : unlit(random.nextInt()),
                    random.nextInt(30) - 15,
                    random.nextInt(4),
                    random.nextInt(30) - 15,
                    i < 30 ? 9 : 1,
                    i < 30 ? 12 : 1,
                    -1);
            node.setRotation(new Quaterniond().rotateY(i % 3 == 0 ? random.nextDouble() * 6 : 0));
            if (i % 11 == 0) {
                node.setParts(List.of(Part.of(scatter, unlit(random.nextInt()))));
            } else if (i % 7 == 0) {
                node.setLod(Lod.byDistance(node.parts().get(0))
                        .level(9, Part.of(square(1), WALL))
                        .hysteresis(0.3)
                        .build());
            }
            things.add(node);
        }
        box(WALL, 0, 2, 24, 8, 12, 1);
        int samples = seed / 2 % 2 == 0 ? 1 : 4;
        IntFunction<Camera> path = frame -> {
            if (frame == 0) {
                // Start behind a wall, or occlusion culling may rest for the whole path.
                return LENS.yawPitch(new Vector3d(0, 2, 30), 0, 0);
            }
            things.get(random.nextInt(40)).setTranslation(random.nextGaussian() * 8, 1, random.nextGaussian() * 8);
            Camera lens = frame % 4 == 3 ? Camera.orthographic(8, -2, 25) : LENS;
            return lens.yawPitch(
                    new Vector3d(random.nextGaussian() * 6, 2, random.nextGaussian() * 6),
                    random.nextInt(360),
                    random.nextGaussian() * 10);
        };
        int[] culled = compare(
                8,
                path,
                CullReason.OCCLUSION,
                view(Visibility.builder().occlusion(Occlusion.NONE), samples),
                view(Visibility.builder(), samples),
                view(Visibility.builder().occlusion(Occlusion.QUERIES), samples));
        assertThat(culled[0]).isGreaterThan(500);
        assertThat(culled[1] + culled[2]).isPositive();
    }

    @ParameterizedTest
    @EnumSource(names = {"HZB", "QUERIES"})
    void hidesClustersBehindAWallOrItsProxyAndShowsThemAtOnce(Occlusion occlusion) {
        scene.add(new Node("", Shapes.sphere(1, 192), unlit(0xff0000)).setTranslation(0, 0, -9));
        // The wall's alpha mask keeps it from occluding by itself.
        Material masked = Material.builder(Shading.UNLIT)
                .alphaMode(Material.AlphaMode.MASK)
                .build();
        Node wall = box(masked, 0, 0, -3, 4, 4, 1).setOccluder(Shapes.box(0.9, 0.9, 0.5));
        View view = view(Visibility.builder().occlusion(occlusion), 1);
        renderer.render(scene, view, 65, 65);
        assertThat(view.statistics().culled(CullReason.OCCLUSION)).isEqualTo(9);
        assertThat(view.statistics().occluders()).isEqualTo(1);
        wall.setTranslation(0, 30, -3);
        assertThat(renderer.render(scene, view, 65, 65).pixel(32, 32)).isEqualTo(0xffff0000);
    }

    @Test
    void restsOcclusionCullingWhileNothingIsHidden() {
        for (int i = 0; i < 9; i++) {
            box(WALL, 1.5 * (i % 3 - 1), 1.5 * (i / 3 - 1), -4, 1, 1, 0.1);
        }
        View view = view(Visibility.builder(), 1);
        int tries = 0;
        for (int frame = 0; frame < 30; frame++) {
            renderer.render(scene, view, 16, 16);
            tries += view.statistics().occluders() > 0 ? 1 : 0;
        }
        assertThat(tries).isEqualTo(3);
    }

    /** Builds a row of four rooms along x, each 10 wide, with a door in each inner wall and a window in the last. */
    private List<Portal> buildRooms(Random random) {
        List<Portal> doors = new ArrayList<>();
        Cell previous = null;
        for (int room = 0; room <= 4; room++) {
            double x = 10 * room;
            double door = random.nextInt(7) - 3;
            box(WALL, x, 2, door - 6, 0.4, 4, 10).setStatic(true);
            box(WALL, x, 2, door + 6, 0.4, 4, 10).setStatic(true);
            Vector3d[] opening = {
                new Vector3d(x, 0, door - 1),
                new Vector3d(x, 0, door + 1),
                new Vector3d(x, 4, door + 1),
                new Vector3d(x, 4, door - 1)
            };
            Cell cell = room < 4 ? scene.addCell("room " + room, Bounds.of(x, 0, -5, x + 10, 4, 5)) : null;
            doors.add(
                    cell == null
                            ? previous.connectOutdoors(opening)
                            : previous == null ? cell.connectOutdoors(opening) : previous.connect(cell, opening));
            previous = cell;
        }
        for (int side = -1; side <= 1; side += 2) {
            box(unlit(0x404040), 20, 2 + 2 * side, 0, 40, 0.4, 10).setStatic(true);
            box(unlit(0x606060), 20, 2, 5 * side, 40, 4, 0.4).setStatic(true);
        }
        return doors;
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void portalCullingLeavesEveryPixel(int seed) {
        Random random = new Random(seed);
        buildRooms(random);
        List<Node> things = new ArrayList<>();
        for (int i = 0; i < 80; i++) {
            things.add(box(
                    unlit(random.nextInt()),
                    56 * random.nextDouble() - 8,
                    1,
                    14 * random.nextDouble() - 7,
                    0.8,
                    2 * random.nextDouble(),
                    0.8));
        }
        IntFunction<Camera> path = frame -> {
            things.get(frame).setTranslation(10 * random.nextInt(5), 2, 6 * random.nextDouble() - 3);
            // Every third place is within a wall or a doorway; the first and last are outdoors.
            double x = frame % 3 == 1 ? 10 * random.nextInt(5) + 0.2 * random.nextGaussian() : 4.5 * frame - 5;
            return LENS.yawPitch(
                    new Vector3d(x, 2, 8 * random.nextDouble() - 4),
                    90 + 180 * random.nextInt(2) + 30 * random.nextGaussian(),
                    0);
        };
        assertThat(compare(
                        12, path, CullReason.PORTAL, view(Visibility.builder().occlusion(Occlusion.NONE), 1))[0])
                .isGreaterThan(30);
    }

    @Test
    void seesNothingThroughAClosedPortal() {
        List<Portal> doors = buildRooms(new Random(1));
        box(unlit(0xff0000), 15, 2, 0, 1, 3, 9);
        View view = view(Visibility.builder(), 1).setCamera(LENS.yawPitch(new Vector3d(2, 2, 0), -90, 0));
        assertThat(renderer.render(scene, view, 32, 32).argb()).contains(0xffff0000);
        doors.get(1).setOpen(false);
        assertThat(renderer.render(scene, view, 32, 32).argb()).doesNotContain(0xffff0000);
    }

    @Test
    void cullsByDistanceAndSize() {
        Node own = box(WALL, 0, 0, -20, 1, 1, 1).setDrawDistance(19.9);
        box(WALL, 0, 0, -30, 0.5, 0.5, 0.5);
        box(WALL, 0, 0, -40, 6, 6, 6);
        scene.addCullDistanceVolume(CullDistanceVolume.of(Bounds.of(-9, -9, -50, 9, 9, -25))
                .with(1, 25)
                .with(12, 0));
        assertThat(culledByDistance(Visibility.builder())).isEqualTo(2);
        assertThat(culledByDistance(Visibility.builder().drawDistance(36))).isEqualTo(3);
        assertThat(culledByDistance(Visibility.builder().distances(false))).isZero();
        own.setDrawDistance(0);
        assertThat(culledByDistance(Visibility.builder().drawDistance(38))).isEqualTo(1);
    }

    private int culledByDistance(Visibility.Builder visibility) {
        View view = view(visibility, 1);
        renderer.render(scene, view, 8, 8);
        return view.statistics().culled(CullReason.DISTANCE);
    }

    @Test
    void changesLevelOnlyPastTheHysteresis() {
        Lod lod = Lod.byDistance(Part.of(square(9), unlit(0)))
                .level(10, Part.of(square(9), unlit(1)))
                .level(20)
                .build();
        scene.add(new Node("").setLod(lod));
        View view = new View(LENS, plain().background(0xff000002).build());
        int[] levels = Arrays.stream(new double[] {9, 10.9, 11.1, 9.1, 8.9, 30, 18.1, 17})
                .mapToInt(z -> renderer.render(scene, view.setCamera(LENS.yawPitch(new Vector3d(0, 0, z), 0, 0)), 9, 9)
                                .pixel(4, 4)
                        & 255)
                .toArray();
        assertThat(levels).containsExactly(0, 0, 1, 1, 0, 2, 2, 1);
        assertThat(view.statistics().reducedDetail()).isEqualTo(1);
        Lod bySize = Lod.byScreenSize().level(0.2).level(0.05).build();
        assertThat(new int[] {bySize.select(1, 0.3, -1), bySize.select(1, 0.19, 0), bySize.select(1, 0.04, 0)})
                .containsExactly(0, 0, 2);
    }

    @Test
    void bakesStoresAndAppliesVisibility(@TempDir Path folder) throws IOException {
        box(WALL, 0, 0, -4, 30, 30, 1).setStatic(true);
        Node hidden = box(unlit(0xff0000), 0, 0, -9, 1, 1, 1).setStatic(true);
        box(unlit(0x00ff00), 0, 0, -2, 0.3, 0.3, 0.3).setStatic(true);
        box(unlit(0x0000ff), 2, 0, -9, 1, 1, 1);
        Path file = folder.resolve("a.pvs");
        renderer.bake(scene, Bounds.of(-1, -1, -1, 1, 1, 1), 2).write(file);
        View view = view(Visibility.builder(), 1);

        // The sample was written by version 1 of the format, and must stay readable.
        Path sample = Files.write(
                folder.resolve("v1.pvs"),
                getClass().getResourceAsStream("version-1.pvs").readAllBytes());
        for (Path baked : List.of(file, sample)) {
            scene.setBakedVisibility(BakedVisibility.read(baked));
            assertThat(compare(2, frame -> LENS.yawPitch(new Vector3d(0, 0, 5 * frame), 0, 0), CullReason.BAKED, view))
                    .containsExactly(1);
        }

        byte[] bytes = Files.readAllBytes(file);
        assertThatThrownBy(() -> BakedVisibility.read(Files.write(file, Arrays.copyOf(bytes, bytes.length - 3))))
                .hasMessageEndingWith("the data is cut short");
        bytes[11] = 2;
        assertThatThrownBy(() -> BakedVisibility.read(Files.write(file, bytes)))
                .hasMessageEndingWith("byte 8: version 2 is not supported; only 1 is");
        hidden.setTranslation(0, 0, -3);
        assertThatThrownBy(() -> renderer.render(scene, view, 8, 8)).hasMessageContaining("bake it again");
    }
}
