package org.tilery.bench.internal.scenes;

import static org.tilery.bench.internal.scenes.SceneBuilder.KEEP;
import static org.tilery.bench.internal.scenes.SceneBuilder.SKY;
import static org.tilery.bench.internal.scenes.SceneBuilder.floats;
import static org.tilery.bench.internal.scenes.SceneBuilder.instanced;
import static org.tilery.bench.internal.scenes.SceneBuilder.mesh;
import static org.tilery.bench.internal.scenes.SceneBuilder.origin;
import static org.tilery.bench.internal.scenes.SceneBuilder.place;
import static org.tilery.bench.internal.scenes.SceneBuilder.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tilery.bench.internal.workload.State;
import org.tilery.bench.internal.workload.State.Blending;
import org.tilery.bench.internal.workload.Workload.Clears;
import org.tilery.bench.internal.workload.Workload.Draw;
import org.tilery.bench.internal.workload.Workload.Geometry;
import org.tilery.bench.internal.workload.Workload.Image;
import org.tilery.bench.internal.workload.Workload.Shaders;

/** Scenes whose cost is mostly in fragments. */
final class FragmentScenes {
    private FragmentScenes() {}

    static void fill(SceneBuilder scene) {
        Shaders program = program("mesh", "layer");
        Geometry quad = mesh(Shape.quad());
        List<Image> maps = Stream.generate(
                        () -> Pattern.marble(scene.random, 512).image("rgba8", "linear", "repeat"))
                .limit(4)
                .toList();
        scene.begin(null, SKY);
        for (int layer : scene.shuffled(12)) {
            float[] model = place(scene.uniform(-2, 2), scene.uniform(-2, 2), -0.3 * layer, 5 + 0.6 * layer, 0);
            scene.draw(program, quad, Map.of("uMap", maps.get(layer % 4)), Map.of("uModel", model));
        }
        scene.orbit(9, 1);
    }

    static void particles(SceneBuilder scene) {
        int count = 20_000;
        float[] rows = scene.rows(count, -9, 9, -5, 5, -4, 4, 0.2, 1, 0.2, 1, 0.2, 1, 0.2, 1);
        Geometry sprites = instanced(Shape.quad(), rows, 3, 4);
        Map<String, Image> puff = Map.of("uMap", Pattern.puff(64).image("rgba8", "linear", "clamp_to_edge"));
        State blended = new State();
        String rest = "one_minus_src_alpha";
        blended.blend = new Blending("src_alpha", rest, "add", "one", rest, "add", new float[4]);
        scene.begin(null, new Clears(floats(0, 0, 0, 1), null, null));
        scene.draw(new Draw(program("sprite", "sprite"), sprites, blended, puff, count, Map.of(), null));
        scene.orbit(12, 1);
    }

    static void terrain(SceneBuilder scene) {
        double[] heights = Pattern.noise(scene.random, 385, 16);
        Shape hills =
                Shape.ground(100, 384, (u, v) -> 24 * heights[(int) (Math.rint(v * 384) * 385 + Math.rint(u * 384))]);
        Map<String, Image> maps = new HashMap<>();
        for (String name : List.of("uGrass", "uRock", "uDetail")) {
            maps.put(name, Pattern.marble(scene.random, 1024).image());
        }
        scene.begin(null, SKY);
        scene.draw(program("mesh", "terrain"), mesh(hills), maps, Map.of("uModel", origin()));
        scene.orbit(60, 36, 4, 0.5f);
    }

    static void pbr(SceneBuilder scene) {
        Shaders program = program("mesh", "pbr");
        Geometry ball = mesh(Shape.sphere(48, (u, v) -> 1));
        Map<String, Image> maps = Map.of(
                "uAlbedo", Pattern.marble(scene.random, 512).image("srgb8_alpha8", Pattern.TRILINEAR, "repeat"),
                "uRough", Pattern.marble(scene.random, 512).image(),
                "uSky", Pattern.sky(scene.random, 128).image());
        scene.begin(null, SKY);
        for (int i : scene.shuffled(56)) {
            int row = i / 7 % 4;
            Map<String, float[]> uniforms = Map.of(
                    "uModel", place(i % 7 * 2 - 6, row * 2 - 3, i < 28 ? 0 : -2, 1.05, 0),
                    "uColor", scene.tint(0.3),
                    "uFinish", floats(0.25 + i % 7 / 12.0, i % 2),
                    "uLights", floats(-7, -5, 10, -7, 5, 10, 7, -5, 10, 7, 5, 10));
            scene.draw(program, ball, maps, uniforms);
        }
        scene.orbit(8.5, 1);
    }

    static void foliage(SceneBuilder scene) {
        int count = 6000;
        float[] rows = scene.rows(count, -9, 9, -4, 4, -4, 4, -1, 1, 0.2, 0.6, 0.5, 1, 0.1, 0.3);
        Geometry leaves = instanced(Shape.quad(), rows, 4, 3);
        Image leaf = Pattern.leaf(scene.random, 128).image("rgba8", Pattern.TRILINEAR, "clamp_to_edge");
        State twoSided = State.opaque();
        twoSided.cull = null;
        scene.begin(null, SKY);
        scene.draw(new Draw(program("leaf", "leaf"), leaves, twoSided, Map.of("uMap", leaf), count, Map.of(), null));
        scene.orbit(11, 1);
    }

    static void raymarch(SceneBuilder scene) {
        scene.begin(null, KEEP);
        scene.draw(
                new Draw(program("screen", "raymarch"), mesh(Shape.quad()), new State(), Map.of(), 1, Map.of(), null));
        scene.orbit(8, 4);
    }
}
