package org.tilery.bench.internal.scenes;

import static org.tilery.bench.internal.scenes.SceneBuilder.floats;
import static org.tilery.bench.internal.scenes.SceneBuilder.mesh;
import static org.tilery.bench.internal.scenes.SceneBuilder.place;
import static org.tilery.bench.internal.scenes.SceneBuilder.program;

import java.util.Locale;
import java.util.Map;
import org.joml.Matrix4f;
import org.tilery.bench.internal.workload.State;
import org.tilery.bench.internal.workload.State.Blending;
import org.tilery.bench.internal.workload.Workload;
import org.tilery.bench.internal.workload.Workload.Clears;
import org.tilery.bench.internal.workload.Workload.Draw;
import org.tilery.bench.internal.workload.Workload.Geometry;
import org.tilery.bench.internal.workload.Workload.Image;
import org.tilery.bench.internal.workload.Workload.Shaders;

/**
 * Frames that each load one stage of the pipeline and leave the others as little as the API allows. They fill a screen
 * of 1024 x 1024 pixels with grids of triangles. A cost includes the stages before it.
 */
public enum StageScene {
    VERTEX("vertex", 513 * 513, "world and clip position, normal and UV; all outside the view"),
    CULL("triangle", 2 * 512 * 512, "back faces, after the simplest vertex shader"),
    SETUP("triangle", 2 * 256 * 256, "8 pixels each, set up and binned, then hidden by depth"),
    BINNING("triangle", 2 * 8 * 8 * 256, "128 pixels across, so in several tiles, then hidden by depth"),
    COVERAGE("pixel", 8 << 20, "depth only, back to front, in triangles of 128 pixels"),
    SHADING("pixel", 1 << 20, "one colour, written once"),
    SAMPLING("pixel", 1 << 20, "one bilinear RGBA8 sample, written once"),
    BLENDING("pixel", 8 << 20, "one colour, blended over"),
    RESOLVE("pixel", 1 << 20, "one colour at four samples, resolved"),
    DRAW("draw", 10_000, "two small triangles, with a matrix and a colour");

    private static final int SIZE = 1024;

    public final String item;
    public final int items;
    public final String description;

    StageScene(String item, int items, String description) {
        this.item = item;
        this.items = items;
        this.description = description;
    }

    public Workload build() {
        SceneBuilder scene = new SceneBuilder(SIZE, SIZE);
        scene.samples = this == RESOLVE ? 4 : 1;
        scene.frames.add(Map.of(Workload.VIEW_PROJECTION, new Matrix4f().get(new float[16])));
        scene.begin(null, new Clears(floats(0, 0, 0, 1), this == SETUP || this == BINNING ? 0f : 1f, null));
        Shaders flat = program("flat", "flat");
        State state = State.opaque();
        switch (this) {
            case VERTEX -> scene.draw(program("mesh", "wall"), grid(512), texture(scene), at(3, 0, 1));
            case CULL -> {
                state.front = "cw";
                layers(scene, flat, grid(512), state, 1);
            }
            case SETUP -> layers(scene, flat, grid(256), state, 1);
            case BINNING -> layers(scene, flat, grid(8), state, 256);
            case COVERAGE -> {
                state.colorMask = new boolean[4];
                layers(scene, flat, grid(64), state, 8);
            }
            case SHADING, RESOLVE -> layers(scene, flat, grid(1), new State(), 1);
            case SAMPLING ->
                scene.draw(
                        new Draw(program("screen", "layer"), grid(1), new State(), texture(scene), 1, Map.of(), null));
            case BLENDING -> {
                state.depth = null;
                String rest = "one_minus_src_alpha";
                state.blend = new Blending("src_alpha", rest, "add", "one", rest, "add", new float[4]);
                layers(scene, flat, grid(1), state, 8);
            }
            case DRAW -> {
                Geometry quad = grid(1);
                for (int i = 0; i < items; i++) {
                    scene.draw(flat, quad, Map.of(), at(scene.uniform(-1, 1), scene.uniform(-1, 1), 0.002));
                }
            }
        }
        return scene.workload();
    }

    private static void layers(SceneBuilder scene, Shaders program, Geometry grid, State state, int count) {
        for (int layer = 0; layer < count; layer++) {
            Map<String, float[]> uniforms =
                    Map.of("uModel", place(0, 0, 0.5 - layer / (double) count, 1, 0), "uColor", scene.tint(0));
            scene.draw(new Draw(program, grid, state, Map.of(), 1, uniforms, null));
        }
    }

    private static Map<String, float[]> at(double x, double y, double scale) {
        return Map.of("uModel", place(x, y, 0, scale, 0), "uColor", floats(1, 1, 1));
    }

    private static Geometry grid(int cells) {
        return mesh(Shape.grid(cells));
    }

    private static Map<String, Image> texture(SceneBuilder scene) {
        return Map.of("uMap", Pattern.marble(scene.random, 256).image("rgba8", "linear", "repeat"));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
