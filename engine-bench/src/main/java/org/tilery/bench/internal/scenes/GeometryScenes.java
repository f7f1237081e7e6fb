package org.tilery.bench.internal.scenes;

import static java.lang.Math.PI;
import static java.lang.Math.sin;
import static org.tilery.bench.internal.scenes.SceneBuilder.SKY;
import static org.tilery.bench.internal.scenes.SceneBuilder.floats;
import static org.tilery.bench.internal.scenes.SceneBuilder.instanced;
import static org.tilery.bench.internal.scenes.SceneBuilder.mesh;
import static org.tilery.bench.internal.scenes.SceneBuilder.origin;
import static org.tilery.bench.internal.scenes.SceneBuilder.place;
import static org.tilery.bench.internal.scenes.SceneBuilder.program;
import static org.tilery.bench.internal.scenes.Shape.TAU;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.tilery.bench.internal.workload.Workload.Draw;
import org.tilery.bench.internal.workload.Workload.Geometry;
import org.tilery.bench.internal.workload.Workload.Image;
import org.tilery.bench.internal.workload.Workload.Shaders;

/** Scenes whose cost is mostly in vertices and triangles. */
final class GeometryScenes {
    private GeometryScenes() {}

    static void bunnies(SceneBuilder scene) {
        Shaders phong = program("mesh", "phong");
        Geometry bunny = mesh(Shape.bunny());
        scene.begin(null, SKY);
        for (int i = 0; i < 12; i++) {
            int row = i / 4;
            float[] model = place(i % 4 * 2.3 - 3.45, 0, row * 2.2 - 2.2, 1, scene.uniform(0, TAU));
            scene.draw(phong, bunny, Map.of(), Map.of("uModel", model, "uColor", scene.tint(0)));
        }
        scene.orbit(6.5, 3.5);
    }

    static void thumbnail(SceneBuilder scene) {
        single(scene, Shape.bunny());
        scene.orbit(3, 1);
    }

    static void dense(SceneBuilder scene) {
        double phase = scene.uniform(0, TAU);
        single(scene, Shape.sphere(1414, (u, v) -> 1 + 0.05 * sin(12 * TAU * u + phase) * sin(40 * v) * sin(PI * v)));
        scene.orbit(2.3, 0.5);
    }

    private static void single(SceneBuilder scene, Shape shape) {
        scene.begin(null, SKY);
        scene.draw(
                program("mesh", "phong"), mesh(shape), Map.of(), Map.of("uModel", origin(), "uColor", scene.tint(0)));
    }

    static void instances(SceneBuilder scene) {
        int count = 100_000;
        float[] rows = scene.rows(count, -45, 45, -22, 22, -30, 30, -3, 3, 0.2, 1, 0.2, 1, 0.2, 1);
        Geometry cubes = instanced(Shape.box(1, (u, v) -> 0), rows, 4, 3);
        scene.begin(null, SKY);
        scene.draw(new Draw(program("cube", "cube"), cubes, scene.opaque, Map.of(), count, Map.of(), null));
        scene.orbit(75, 10, 0, 5);
    }

    static void city(SceneBuilder scene) {
        Shaders program = program("mesh", "wall");
        Geometry tower = mesh(Shape.box(16, (u, v) -> 0.04 * (Math.rint(u * 16) % 2) * (Math.rint(v * 16) % 2)));
        Map<String, Image> wall =
                Map.of("uMap", Pattern.marble(scene.random, 512).image());
        List<Vector3f> lots = new ArrayList<>();
        for (int x = -235; x < 240; x += 10) {
            for (int z = -475; z < 0; z += 10) {
                lots.add(new Vector3f(x, 0, z));
            }
        }
        lots.sort(Comparator.comparingDouble(Vector3f::lengthSquared));
        scene.begin(null, SKY);
        for (Vector3f lot : lots) {
            float half = (float) scene.uniform(4, 14);
            Matrix4f model = new Matrix4f().translation(lot.x, half, lot.z).scale(3.6f, half, 3.6f);
            float[] bounds = floats(lot.x - 3.6, 0, lot.z - 3.6, lot.x + 3.6, 2 * half, lot.z + 3.6);
            Map<String, float[]> uniforms = Map.of("uModel", model.get(new float[16]), "uColor", scene.tint(0.4));
            scene.draw(new Draw(program, tower, scene.opaque, wall, 1, uniforms, bounds));
        }
        Geometry ground = mesh(Shape.ground(480, 8, (u, v) -> 0));
        scene.draw(program, ground, wall, Map.of("uModel", origin(), "uColor", floats(0.5, 0.5, 0.5)));
        for (int i = 0; i < SceneBuilder.FRAMES; i++) {
            Vector3f target = new Vector3f((float) scene.uniform(-8, 8), 6, -40);
            scene.frame(new Vector3f(0, 2, 6 - 2 * i), target, 65, 0.5f, 700);
        }
    }
}
