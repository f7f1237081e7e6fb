package org.tilery.scene;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.tilery.scene.internal.io.Contents;
import org.tilery.scene.internal.rig.Clip;

/**
 * What a glTF, GLB, OBJ, STL or PLY file holds: a tree of nodes to add to a scene, with cameras and animations.
 *
 * <p>Not thread-safe, because its nodes can be changed.
 */
public final class Model {
    private final Contents contents;
    private final List<Path> files;
    private final List<String> warnings;

    Model(Contents contents, List<Path> files, List<String> warnings) {
        this.files = files;
        this.contents = contents;
        this.warnings = List.copyOf(warnings);
    }

    /** Loads a file with the defaults of {@link ModelLoader}: references are followed only inside its folder. */
    public static Model load(Path file) throws ModelException {
        return ModelLoader.builder().build().load(file);
    }

    /** Returns the name of the file's format, such as "glTF" or "binary STL". */
    public String format() {
        return contents.format();
    }

    /** Returns the node above all of the model's. It has no transform of its own. */
    public Node root() {
        return contents.root();
    }

    /** Returns the animations, in the file's order. Until one is applied, the model is in its rest pose. */
    public List<Animation> animations() {
        return List.copyOf(contents.animations());
    }

    /**
     * Poses the model at a time in seconds by its first animation, together with each later one that moves other nodes.
     * A model without animations stays as it is.
     */
    public void pose(double seconds) {
        Clip.applyTogether(contents.animations(), seconds);
    }

    /** Returns the names of the file's cameras, in its order. A name may be empty. */
    public List<String> cameraNames() {
        List<String> names = new ArrayList<>();
        for (Contents.MountedCamera camera : contents.cameras()) {
            names.add(camera.name());
        }
        return names;
    }

    /** Returns one of the file's cameras, where its node now stands in the world. */
    public Camera camera(int index) {
        Contents.MountedCamera mounted = contents.cameras().get(index);
        return mounted.lens().transform(mounted.node().worldTransform());
    }

    /** Returns a new list of the materials in use, each once. */
    public List<Material> materials() {
        Set<Material> materials = new LinkedHashSet<>();
        for (Node node : root().subtree()) {
            for (Part part : node.parts()) {
                materials.add(part.material());
            }
        }
        return new ArrayList<>(materials);
    }

    /** Returns the real paths of the files that were read: the model, then its buffers, materials and textures. */
    public List<Path> files() {
        return files;
    }

    /** Returns what was missing, unsupported or repaired, one printable line each. */
    public List<String> warnings() {
        return warnings;
    }
}
