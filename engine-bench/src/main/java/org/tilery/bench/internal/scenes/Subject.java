package org.tilery.bench.internal.scenes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.tilery.bench.internal.workload.Workload;
import org.tilery.bench.internal.workload.WorkloadReader;

/**
 * Something to measure: the name of a built-in scene, a model file or a workload folder. A size of 0 stands for its own;
 * a workload folder always keeps its own, since its viewports and cameras are made for it.
 */
public record Subject(String source, int width, int height) {
    /** Fails unless the source is a built-in scene or exists. */
    public void check() {
        if (BuiltInScene.named(source) == null && !Files.exists(Path.of(source))) {
            String scenes =
                    Arrays.stream(BuiltInScene.values()).map(String::valueOf).collect(Collectors.joining(", "));
            throw new IllegalArgumentException(
                    "there is no scene, file or folder '" + source + "'; the scenes are " + scenes);
        }
    }

    public String name() {
        if (BuiltInScene.named(source) != null) return source;
        return String.valueOf(Path.of(source).toAbsolutePath().normalize().getFileName());
    }

    public String description() {
        BuiltInScene scene = BuiltInScene.named(source);
        if (scene != null) return scene.description;
        return Files.isDirectory(Path.of(source)) ? "A workload folder" : "A model file, with Phong shading";
    }

    public Workload load() throws IOException {
        BuiltInScene scene = BuiltInScene.named(source);
        if (scene != null) {
            return width == 0 ? scene.build(scene.width, scene.height) : scene.build(width, height);
        }
        Path path = Path.of(source);
        if (Files.isDirectory(path)) {
            return WorkloadReader.read(path);
        }
        return ModelScene.build(path, width == 0 ? new SceneBuilder(1920, 1080) : new SceneBuilder(width, height));
    }
}
