package org.tilery.scene.internal.rig;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Geometry;
import org.tilery.scene.Geometry.Attribute;
import org.tilery.scene.Part;
import org.tilery.scene.internal.mesh.Vectors;

/** A part in its rest pose, with the morph targets and joint weights that can move its vertices. */
public final class Deformable {
    private final Part rest;
    private final List<Map<Attribute, float[]>> targets = new ArrayList<>();
    /** Sets of four joint numbers for each vertex, and sets of their four weights. */
    private final List<float[]> jointSets = new ArrayList<>();

    private final List<float[]> weightSets = new ArrayList<>();
    private int jointsNeeded;

    /** Starts with a part that nothing deforms. */
    public Deformable(Part rest) {
        this.rest = rest;
    }

    /** Returns the part as the file gives it. */
    public Part rest() {
        return rest;
    }

    /** Adds a morph target: displacements, each as long as its attribute. */
    public void addTarget(Map<Attribute, float[]> displacements) {
        targets.add(displacements);
    }

    /** Adds four joints and their weights for each vertex. */
    public void addInfluences(float[] joints, float[] weights) {
        jointSets.add(joints);
        weightSets.add(weights);
        for (int i = 0; i < joints.length; i++) {
            if (weights[i] > 0) {
                jointsNeeded = Math.max(
                        jointsNeeded, joints[i] >= 0 && joints[i] < 65_536 ? (int) joints[i] + 1 : Integer.MAX_VALUE);
            }
        }
    }

    /** Returns the number of morph targets. */
    public int targetCount() {
        return targets.size();
    }

    /** Returns how many joints a skin must have for this mesh; 0 if it has no weights. */
    public int jointsNeeded() {
        return jointsNeeded;
    }

    /** Returns the part after morphing, and then skinning with 16 numbers for each joint. */
    Part deform(double[] morphWeights, double @Nullable [] joints) {
        Geometry geometry = rest.geometry();
        Map<Attribute, float[]> moved = new EnumMap<>(Attribute.class);
        for (int i = 0; i < Math.min(morphWeights.length, targets.size()); i++) {
            if (morphWeights[i] != 0) {
                morph(moved, targets.get(i), (float) morphWeights[i]);
            }
        }
        if (joints != null && jointsNeeded > 0) {
            skin(moved, joints);
        }
        if (moved.isEmpty()) {
            return rest;
        }
        Geometry.Builder builder = Geometry.builder(moved.getOrDefault(Attribute.POSITION, geometry.positions()))
                .kind(geometry.kind())
                .indices(geometry.indices());
        for (Attribute attribute : Attribute.values()) {
            float[] values = moved.containsKey(attribute) ? moved.get(attribute) : geometry.attribute(attribute);
            if (values != null && attribute != Attribute.POSITION) {
                builder.attribute(attribute, values);
            }
        }
        return Part.of(builder.build(), rest.material());
    }

    /** Returns a private copy of an attribute; empty if the geometry lacks it. */
    private float[] writable(Map<Attribute, float[]> moved, Attribute attribute) {
        float[] values = rest.geometry().attribute(attribute);
        return values == null ? new float[0] : moved.computeIfAbsent(attribute, unused -> values.clone());
    }

    private void morph(Map<Attribute, float[]> moved, Map<Attribute, float[]> target, float weight) {
        for (Map.Entry<Attribute, float[]> entry : target.entrySet()) {
            float[] values = writable(moved, entry.getKey());
            float[] displacements = entry.getValue();
            for (int i = 0; i < values.length; i++) {
                values[i] += weight * displacements[i];
            }
        }
    }

    private void skin(Map<Attribute, float[]> moved, double[] joints) {
        float[] positions = writable(moved, Attribute.POSITION);
        float[] normals = writable(moved, Attribute.NORMAL);
        float[] tangents = writable(moved, Attribute.TANGENT);
        double[] matrix = new double[16];
        for (int vertex = 0; vertex < positions.length / 3; vertex++) {
            if (blend(joints, vertex, matrix)) {
                transform(matrix, positions, 3 * vertex, 1);
                if (normals.length > 0) {
                    transformNormal(matrix, normals, 3 * vertex);
                }
                if (tangents.length > 0) {
                    transform(matrix, tangents, 4 * vertex, 0);
                }
            }
        }
    }

    /** Averages a vertex's joint matrices by weight, and returns whether it has any weight. */
    private boolean blend(double[] joints, int vertex, double[] matrix) {
        Arrays.fill(matrix, 0);
        double total = 0;
        for (int set = 0; set < jointSets.size(); set++) {
            for (int i = 4 * vertex; i < 4 * vertex + 4; i++) {
                double weight = weightSets.get(set)[i];
                if (weight > 0) {
                    int start = 16 * (int) jointSets.get(set)[i];
                    total += weight;
                    for (int k = 0; k < 16; k++) {
                        matrix[k] += weight * joints[start + k];
                    }
                }
            }
        }
        for (int k = 0; k < 16; k++) {
            matrix[k] /= total;
        }
        return total > 0;
    }

    private static void transform(double[] m, float[] values, int at, double w) {
        double x = values[at];
        double y = values[at + 1];
        double z = values[at + 2];
        for (int row = 0; row < 3; row++) {
            values[at + row] = (float) (m[row] * x + m[4 + row] * y + m[8 + row] * z + m[12 + row] * w);
        }
    }

    /** Multiplies by the matrix of cofactors, which keeps a normal at right angles to its stretched surface. */
    private static void transformNormal(double[] m, float[] normals, int at) {
        double x = normals[at];
        double y = normals[at + 1];
        double z = normals[at + 2];
        Vectors.normalize(
                x * (m[5] * m[10] - m[6] * m[9]) + y * (m[9] * m[2] - m[10] * m[1]) + z * (m[1] * m[6] - m[2] * m[5]),
                x * (m[6] * m[8] - m[4] * m[10]) + y * (m[10] * m[0] - m[8] * m[2]) + z * (m[2] * m[4] - m[0] * m[6]),
                x * (m[4] * m[9] - m[5] * m[8]) + y * (m[8] * m[1] - m[9] * m[0]) + z * (m[0] * m[5] - m[1] * m[4]),
                normals,
                at);
    }
}
