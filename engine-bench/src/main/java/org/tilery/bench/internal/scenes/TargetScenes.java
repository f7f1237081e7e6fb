package org.tilery.bench.internal.scenes;

import static org.tilery.bench.internal.scenes.SceneBuilder.KEEP;
import static org.tilery.bench.internal.scenes.SceneBuilder.SKY;
import static org.tilery.bench.internal.scenes.SceneBuilder.floats;
import static org.tilery.bench.internal.scenes.SceneBuilder.mesh;
import static org.tilery.bench.internal.scenes.SceneBuilder.origin;
import static org.tilery.bench.internal.scenes.SceneBuilder.place;
import static org.tilery.bench.internal.scenes.SceneBuilder.program;
import static org.tilery.bench.internal.scenes.Shape.TAU;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.tilery.bench.internal.workload.State;
import org.tilery.bench.internal.workload.Workload.Clears;
import org.tilery.bench.internal.workload.Workload.Draw;
import org.tilery.bench.internal.workload.Workload.Filter;
import org.tilery.bench.internal.workload.Workload.Geometry;
import org.tilery.bench.internal.workload.Workload.Image;
import org.tilery.bench.internal.workload.Workload.Shaders;
import org.tilery.bench.internal.workload.Workload.Target;

/** One field of knots, drawn into different kinds of target. */
final class TargetScenes {
    private record Prop(Geometry mesh, Map<String, float[]> uniforms) {}

    private TargetScenes() {}

    static void shadow(SceneBuilder scene) {
        List<Prop> props = knotField(scene);
        Filter compared = new Filter("linear", "linear", "clamp_to_edge", "lequal");
        Image depths = new Image(false, 2048, 2048, "depth32f", List.of(), compared);
        State offset = State.opaque();
        offset.polygonOffset = floats(2, 2);
        scene.begin(new Target(List.of(), depths), new Clears(null, 1f, null));
        draw(scene, props, program("caster", "caster"), offset, Map.of());
        scene.begin(null, SKY);
        draw(scene, props, program("mesh", "shadowed"), scene.opaque, Map.of("uShadow", depths));
        scene.orbit(9, 6);
        for (int i = 0; i < scene.frames.size(); i++) {
            Matrix4f light = new Matrix4f()
                    .scaling(1 / 13f, 1 / 13f, -1 / 20f)
                    .lookAlong(-0.48f, -0.8f, 0.03f * i - 0.36f, 0, 1, 0);
            scene.frames.get(i).put("uLight", light.get(new float[16]));
        }
    }

    static void msaa(SceneBuilder scene) {
        scene.samples = 4;
        scene.begin(null, SKY);
        draw(scene, knotField(scene), program("mesh", "phong"), scene.opaque, Map.of());
        scene.orbit(9, 6);
    }

    static void deferred(SceneBuilder scene) {
        List<Image> layers =
                Stream.of("rgba8", "rgba16f", "rgba16f").map(scene::attachment).toList();
        scene.begin(new Target(layers, scene.attachment("depth32f")), new Clears(new float[4], 1f, null));
        draw(scene, knotField(scene), program("mesh", "gather"), scene.opaque, Map.of());

        Geometry quad = mesh(Shape.quad());
        Image lit = scene.attachment("rgba8");
        Map<String, Image> inputs =
                Map.of("uAlbedo", layers.get(0), "uNormal", layers.get(1), "uPosition", layers.get(2));
        Map<String, float[]> lights = Map.of(
                "uLights", scene.rows(16, -8, 8, 2.5, 4, -6, 6),
                "uTints", scene.rows(48, 0.2, 1));
        scene.begin(new Target(List.of(lit), null), KEEP);
        scene.draw(new Draw(program("screen", "lights"), quad, new State(), inputs, 1, lights, null));

        scene.begin(null, KEEP);
        scene.draw(new Draw(program("screen", "soften"), quad, new State(), Map.of("uLit", lit), 1, Map.of(), null));
        scene.orbit(9, 6);
    }

    private static List<Prop> knotField(SceneBuilder scene) {
        Geometry knot = mesh(Shape.knot(200, 20));
        List<Prop> props = new ArrayList<>();
        for (int i = 0; i < 24; i++) {
            int row = i / 6;
            float[] model = place(i % 6 * 2.2 - 5.5, 1.2, row * 2.4 - 3.6, 1, scene.uniform(0, TAU));
            props.add(new Prop(knot, Map.of("uModel", model, "uColor", scene.tint(0))));
        }
        Geometry ground = mesh(Shape.ground(12, 1, (u, v) -> 0));
        props.add(new Prop(ground, Map.of("uModel", origin(), "uColor", floats(0.7, 0.7, 0.65))));
        return props;
    }

    private static void draw(
            SceneBuilder scene, List<Prop> props, Shaders program, State state, Map<String, Image> textures) {
        for (Prop prop : props) {
            scene.draw(new Draw(program, prop.mesh, state, textures, 1, prop.uniforms, null));
        }
    }
}
