package org.tilery.scene.internal.rig;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Node;
import org.tilery.scene.Part;

/**
 * The skinned and morphed meshes of a model.
 *
 * <p>They are deformed here and not in a shader. So bounds, culling, shadows and picking all see the posed mesh, and a
 * still picture pays for its pose once.
 */
public final class Rig {
    /** Joints, and the 16 floats of each one's inverse bind matrix; null for identities. */
    public static final class Skin {
        private final List<Node> joints;
        private final float @Nullable [] inverseBinds;

        /** Creates a skin. */
        public Skin(List<Node> joints, float @Nullable [] inverseBinds) {
            this.joints = joints;
            this.inverseBinds = inverseBinds;
        }

        /** Returns the number of joints. */
        public int size() {
            return joints.size();
        }

        /** Returns each joint's matrix from the bind pose into the space of the model's root. */
        private double[] matrices(Map<Node, Matrix4d> placed) {
            double[] matrices = new double[16 * joints.size()];
            for (int i = 0; i < joints.size(); i++) {
                Matrix4d matrix = inverseBinds == null ? new Matrix4d() : new Matrix4d().set(inverseBinds, 16 * i);
                place(joints.get(i), placed).mul(matrix, matrix).get(matrices, 16 * i);
            }
            return matrices;
        }
    }

    /** A node that shows deformable meshes. */
    public static final class Member {
        private final Node node;
        private final List<Deformable> meshes;
        private final @Nullable Skin skin;
        private double[] weights;

        /** Creates a member. With a skin, the node must be in the space of the model's root. */
        public Member(Node node, List<Deformable> meshes, @Nullable Skin skin, double[] weights) {
            this.node = node;
            this.meshes = meshes;
            this.skin = skin;
            this.weights = weights;
        }

        /** Sets the weights of the morph targets. */
        public void setWeights(double[] value) {
            weights = value;
        }
    }

    private final Node root;
    private final List<Member> members = new ArrayList<>();

    /** Starts the rig of the model below a root. */
    public Rig(Node root) {
        this.root = root;
    }

    /** Adds a member. */
    public void add(Member member) {
        members.add(member);
    }

    /** Returns a node's matrix into the root's space. Each is worked out once, however many joints hang below it. */
    private static Matrix4d place(Node node, Map<Node, Matrix4d> placed) {
        Matrix4d matrix = placed.get(node);
        if (matrix == null) {
            Node parent = node.parent();
            matrix = node.localTransform();
            if (parent != null) {
                place(parent, placed).mul(matrix, matrix);
            }
            placed.put(node, matrix);
        }
        return matrix;
    }

    /** Gives each member's node the meshes of the current pose. */
    public void deform() {
        Map<Node, Matrix4d> placed = new HashMap<>();
        placed.put(root, new Matrix4d());
        Map<Skin, double[]> posed = new HashMap<>();
        for (Member member : members) {
            double[] joints =
                    member.skin == null ? null : posed.computeIfAbsent(member.skin, skin -> skin.matrices(placed));
            List<Part> parts = new ArrayList<>();
            for (Deformable mesh : member.meshes) {
                parts.add(mesh.deform(member.weights, joints));
            }
            member.node.setParts(parts);
        }
    }
}
