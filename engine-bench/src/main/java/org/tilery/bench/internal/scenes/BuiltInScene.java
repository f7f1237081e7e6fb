package org.tilery.bench.internal.scenes;

import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.workload.Workload;

/** The catalogue. A scene is the same in every run, so its picture can be compared across a sweep. */
@SuppressWarnings("ImmutableEnumChecker") // The recipes are static methods.
public enum BuiltInScene {
    FILL(FragmentScenes::fill, "Twelve screen-filling textured layers in random order"),
    PARTICLES(FragmentScenes::particles, "20,000 blended sprites with no depth test"),
    BUNNIES(GeometryScenes::bunnies, "Twelve models, 836,000 triangles, Phong shading"),
    THUMBNAIL(GeometryScenes::thumbnail, "One model in a small picture", 256, 256),
    DENSE(GeometryScenes::dense, "Two million triangles of about a pixel each"),
    INSTANCES(GeometryScenes::instances, "100,000 instanced cubes"),
    CITY(GeometryScenes::city, "2,304 buildings from the street, most of them hidden"),
    TERRAIN(FragmentScenes::terrain, "295,000 triangles under three trilinear textures"),
    PBR(FragmentScenes::pbr, "GGX under four lights, with sRGB textures and a cube map"),
    SHADOW(TargetScenes::shadow, "A depth pass, then nine filtered shadow taps a pixel"),
    MSAA(TargetScenes::msaa, "192,000 Phong triangles at four samples a pixel"),
    DEFERRED(TargetScenes::deferred, "Three render targets, sixteen lights and a filter"),
    FOLIAGE(FragmentScenes::foliage, "6,000 leaves cut out with discard"),
    RAYMARCH(FragmentScenes::raymarch, "One shader whose loop ends at a different step in each pixel", 1280, 720);

    public final String description;
    public final int width;
    public final int height;
    private final Consumer<SceneBuilder> recipe;

    BuiltInScene(Consumer<SceneBuilder> recipe, String description) {
        this(recipe, description, 1920, 1080);
    }

    BuiltInScene(Consumer<SceneBuilder> recipe, String description, int width, int height) {
        this.recipe = recipe;
        this.description = description;
        this.width = width;
        this.height = height;
    }

    public static @Nullable BuiltInScene named(String name) {
        for (BuiltInScene scene : values()) {
            if (scene.toString().equals(name)) return scene;
        }
        return null;
    }

    public Workload build(int width, int height) {
        SceneBuilder scene = new SceneBuilder(width, height);
        recipe.accept(scene);
        return scene.workload();
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
