package org.tilery.scene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.internal.Checks;
import org.tilery.scene.internal.gltf.GltfReader;
import org.tilery.scene.internal.image.ImageQueue;
import org.tilery.scene.internal.io.Contents;
import org.tilery.scene.internal.io.References;
import org.tilery.scene.internal.io.Source;
import org.tilery.scene.internal.obj.ObjReader;
import org.tilery.scene.internal.ply.PlyReader;
import org.tilery.scene.internal.stl.StlReader;

/** Reads model files. It never uses the network. Immutable and thread-safe. */
public final class ModelLoader {
    private final boolean confined;
    private final @Nullable Path folder;
    private final int threads;

    private ModelLoader(Builder builder) {
        confined = builder.confined;
        folder = builder.folder;
        threads = builder.threads;
    }

    /** Starts a loader with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns whether a file's name ends in .gltf, .glb, .obj, .stl or .ply, in any letter case. */
    public static boolean isModel(Path file) {
        return switch (extension(file)) {
            case "gltf", "glb", "obj", "stl", "ply" -> true;
            default -> false;
        };
    }

    /**
     * Loads a file in the format that its extension names.
     *
     * @throws ModelException if the file is missing, broken, past a limit or too large for the heap, or requires an
     *     extension that is not supported
     */
    public Model load(Path file) throws ModelException {
        Source source = new Source(file);
        try (ImageQueue images = new ImageQueue(source, threads)) {
            source.requireFile();
            References references = new References(file, confined, folder);
            Contents contents =
                    switch (extension(file)) {
                        case "gltf", "glb" -> GltfReader.read(source, references, images);
                        case "obj" -> ObjReader.read(source, references, images);
                        case "ply" -> PlyReader.read(source, references, images);
                        case "stl" -> StlReader.read(source);
                        default ->
                            throw source.error("not a known kind of model; expected .gltf, .glb, .obj, .stl or .ply");
                    };
            return new Model(contents, references.files(), source.warnings());
        } catch (IOException | OutOfMemoryError e) {
            throw source.failure(e);
        }
    }

    private static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** Collects a loader's options. Not thread-safe. */
    public static final class Builder {
        private boolean confined = true;
        private @Nullable Path folder;
        private int threads = Runtime.getRuntime().availableProcessors();

        private Builder() {}

        /**
         * Sets whether buffers, materials and textures must lie inside the model's folder, after symbolic links are
         * resolved. By default they must. Turn this off only for files that you trust.
         */
        public Builder confined(boolean value) {
            confined = value;
            return this;
        }

        /** Confines references to a given folder, such as the root of a project, in place of the model's own. */
        public Builder confineTo(Path value) {
            confined = true;
            folder = value;
            return this;
        }

        /** Sets how many threads decode textures, the caller's included: 1 to 1024. The default is one for each core. */
        public Builder threads(int count) {
            threads = Checks.range("threads", count, 1, 1024);
            return this;
        }

        /** Returns the loader. */
        public ModelLoader build() {
            return new ModelLoader(this);
        }
    }
}
