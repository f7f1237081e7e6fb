package org.tilery.scene.internal.io;

import java.util.List;
import org.tilery.scene.Camera;
import org.tilery.scene.Node;
import org.tilery.scene.internal.rig.Clip;

/** What a reader found in a model file. */
public record Contents(String format, Node root, List<MountedCamera> cameras, List<Clip> animations) {
    /** A camera and the node that carries it. */
    public record MountedCamera(String name, Camera lens, Node node) {}

    /** Returns the contents of a file that has only geometry, all in one node. */
    public static Contents still(String format, Node node) {
        return new Contents(format, new Node(node.name()).add(node), List.of(), List.of());
    }
}
