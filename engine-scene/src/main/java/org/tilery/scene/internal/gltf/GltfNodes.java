package org.tilery.scene.internal.gltf;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.tilery.scene.ModelException;
import org.tilery.scene.Node;
import org.tilery.scene.internal.io.Limits;

/** Reads the hierarchy of nodes with their transforms, and refuses one that is not a forest. */
final class GltfNodes {
    private final Json array;
    private final List<Node> nodes = new ArrayList<>();
    private final int[] parents;

    GltfNodes(Json document) throws ModelException {
        array = document.get("nodes");
        if (array.size() > Limits.INSTANCES) {
            throw array.error("there are more than the limit of " + Limits.INSTANCES);
        }
        parents = new int[array.size()];
        Arrays.fill(parents, -1);
        for (int i = 0; i < parents.length; i++) {
            nodes.add(readNode(array.at(i)));
            for (Json child : array.at(i).get("children").items()) {
                int index = child.indexIn(array);
                if (parents[index] >= 0 && parents[index] != i) {
                    throw child.error("nodes[" + index + "] is already a child of nodes[" + parents[index]
                            + "]; nodes must form a tree, with no cycle");
                }
                parents[index] = i;
            }
        }
        checkAncestry();
        for (int i = 0; i < parents.length; i++) {
            for (Json child : array.at(i).get("children").items()) {
                nodes.get(i).add(nodes.get(child.count()));
            }
        }
    }

    /** Returns four numbers as a unit quaternion; no rotation if they are all zero. */
    static Quaterniond rotation(double[] q) {
        Quaterniond rotation = new Quaterniond(q[0], q[1], q[2], q[3]).normalize();
        return rotation.isFinite() ? rotation : rotation.identity();
    }

    Json json(int index) {
        return array.at(index);
    }

    Node get(int index) {
        return nodes.get(index);
    }

    /** Returns the number of the node that a value names. */
    int indexOf(Json index) throws ModelException {
        return index.indexIn(array);
    }

    /** Puts the file's default scene below a root, and returns the numbers of all its nodes. */
    List<Integer> attachScene(Json document, Node root) throws IOException {
        Json scenes = document.get("scenes");
        Deque<Integer> waiting = new ArrayDeque<>();
        for (int i = 0; scenes.size() == 0 && i < parents.length; i++) {
            attach(i, root, waiting);
        }
        Json scene = scenes.at(
                scenes.size() > 0 && document.get("scene").exists()
                        ? document.get("scene").indexIn(scenes)
                        : 0);
        for (Json index : scene.get("nodes").items()) {
            if (parents[indexOf(index)] >= 0) {
                index.warn("is another node's child, and is shown only there");
            }
            attach(index.count(), root, waiting);
        }
        boolean[] shown = new boolean[parents.length];
        while (!waiting.isEmpty()) {
            int index = waiting.remove();
            if (!shown[index]) {
                shown[index] = true;
                for (Json child : array.at(index).get("children").items()) {
                    waiting.add(child.count());
                }
            }
        }
        List<Integer> numbers = new ArrayList<>();
        for (int i = 0; i < shown.length; i++) {
            if (shown[i]) {
                numbers.add(i);
            }
        }
        return numbers;
    }

    private void attach(int index, Node root, Deque<Integer> waiting) {
        if (nodes.get(index).parent() == null) {
            root.add(nodes.get(index));
            waiting.add(index);
        }
    }

    private static Node readNode(Json json) throws ModelException {
        double[] translation = json.get("translation").numbers(0, 0, 0);
        double[] scale = json.get("scale").numbers(1, 1, 1);
        Node node = new Node(json.get("name").text(""));
        if (json.get("matrix").exists()) {
            Matrix4d matrix = new Matrix4d().set(json.get("matrix").numbers(new double[16]));
            // Some exporters write the identity beside the real transform, or on an animated node.
            if (!matrix.equals(new Matrix4d())) {
                return node.setMatrix(matrix);
            }
        }
        return node.setTranslation(translation[0], translation[1], translation[2])
                .setRotation(rotation(json.get("rotation").numbers(0, 0, 0, 1)))
                .setScale(scale[0], scale[1], scale[2]);
    }

    /** Walks up from each node until it meets one whose depth is known, so that each is visited once. */
    private void checkAncestry() throws ModelException {
        int onPath = -1;
        int[] depths = new int[parents.length];
        for (int start = 0; start < parents.length; start++) {
            int steps = 0;
            int top = start;
            for (; top >= 0 && depths[top] == 0; top = parents[top]) {
                depths[top] = onPath;
                steps++;
            }
            if (top >= 0 && depths[top] == onPath) {
                throw array.at(top).error("is its own ancestor: the nodes form a cycle");
            }
            int depth = steps + (top < 0 ? 0 : depths[top]);
            if (depth > Limits.NODE_DEPTH) {
                throw array.at(start).error("lies " + depth + " nodes deep, and the limit is " + Limits.NODE_DEPTH);
            }
            for (int node = start; node != top; node = parents[node]) {
                depths[node] = depth--;
            }
        }
    }
}
