package org.tilery.scene.internal.mesh;

import java.util.Objects;
import org.joml.Vector3d;
import org.tilery.scene.Geometry.Attribute;

/**
 * Makes the tangents that a normal map needs, in the manner of MikkTSpace: each triangle's direction of rising u is
 * laid into the vertex's tangent plane and weighed by the corner's angle, and a vertex is split where the texture is
 * mirrored.
 */
public final class Tangents {
    private final float[] positions;
    private final float[] normals;
    private final float[] uvs;
    private final IntList origins;
    /** For each vertex and each of the two orientations, its new number plus 1. */
    private final int[] numbers;
    /** For each vertex and orientation, the sum of the tangents. */
    private final float[] sums;

    private final Vector3d first = new Vector3d();
    private final Vector3d second = new Vector3d();
    private final Vector3d tangent = new Vector3d();
    private final Vector3d normal = new Vector3d();

    private Tangents(MeshData mesh, float[] normals, float[] uvs) {
        this.positions = mesh.positions();
        this.normals = normals;
        this.uvs = uvs;
        origins = new IntList(mesh.vertexCount());
        numbers = new int[2 * mesh.vertexCount()];
        sums = new float[6 * mesh.vertexCount()];
    }

    /** Returns triangles with tangents along a coordinate set, if they have that set. Without normals, they get flat ones. */
    public static MeshData add(MeshData mesh, Attribute uvSet) {
        if (mesh.get(uvSet) == null) {
            return mesh;
        }
        MeshData lit = mesh.get(Attribute.NORMAL) != null ? mesh : withFlatNormals(mesh);
        return new Tangents(
                        lit, Objects.requireNonNull(lit.get(Attribute.NORMAL)), Objects.requireNonNull(lit.get(uvSet)))
                .build(lit);
    }

    private static MeshData withFlatNormals(MeshData mesh) {
        MeshData split = mesh.select(mesh.indices(), MeshData.sequence(mesh.indices().length));
        float[] points = split.positions();
        float[] flat = new float[points.length];
        Vector3d u = new Vector3d();
        Vector3d v = new Vector3d();
        for (int vertex = 0; vertex < split.vertexCount(); vertex += 3) {
            edge(points, vertex, vertex + 1, u).cross(edge(points, vertex, vertex + 2, v));
            for (int corner = 0; corner < 3; corner++) {
                Vectors.normalize(u.x, u.y, u.z, flat, 3 * (vertex + corner));
            }
        }
        return split.put(Attribute.NORMAL, flat);
    }

    private static Vector3d edge(float[] points, int from, int to, Vector3d into) {
        return into.set(points[3 * to], points[3 * to + 1], points[3 * to + 2])
                .sub(points[3 * from], points[3 * from + 1], points[3 * from + 2]);
    }

    private MeshData build(MeshData mesh) {
        int[] indices = mesh.indices();
        int[] renumbered = new int[indices.length];
        for (int corner = 0; corner < indices.length; corner++) {
            int base = corner - corner % 3;
            int slot = addCorner(indices[corner], indices[base + (corner + 1) % 3], indices[base + (corner + 2) % 3]);
            if (numbers[slot] == 0) {
                origins.add(indices[corner]);
                numbers[slot] = origins.size();
            }
            renumbered[corner] = numbers[slot] - 1;
        }
        float[] tangents = new float[4 * origins.size()];
        for (int slot = 0; slot < numbers.length; slot++) {
            if (numbers[slot] > 0) {
                finish(slot, tangents, 4 * (numbers[slot] - 1));
            }
        }
        return mesh.select(origins.take(), renumbered).put(Attribute.TANGENT, tangents);
    }

    /** Adds the tangent of the triangle abc to its vertex a, and returns the slot that took it. */
    private int addCorner(int a, int b, int c) {
        edge(positions, a, b, first);
        edge(positions, a, c, second);
        double firstU = uvs[2 * b] - uvs[2 * a];
        double firstV = uvs[2 * b + 1] - uvs[2 * a + 1];
        double secondU = uvs[2 * c] - uvs[2 * a];
        double secondV = uvs[2 * c + 1] - uvs[2 * a + 1];
        double area = firstU * secondV - secondU * firstV;
        tangent.set(first).mul(secondV).fma(-firstV, second).mul(Math.signum(area));
        normal.set(normals[3 * a], normals[3 * a + 1], normals[3 * a + 2]).normalize();
        tangent.fma(-tangent.dot(normal), normal).normalize(first.angle(second));

        // v runs down the image and the map's green runs up it, so an unmirrored triangle has a negative area.
        boolean mirrored = area * first.cross(second).dot(normal) > 0;
        int slot = 2 * a + (mirrored ? 1 : 0);
        if (tangent.isFinite()) {
            sums[3 * slot] += (float) tangent.x;
            sums[3 * slot + 1] += (float) tangent.y;
            sums[3 * slot + 2] += (float) tangent.z;
        }
        return slot;
    }

    private void finish(int slot, float[] tangents, int at) {
        if (Vectors.normalize(sums[3 * slot], sums[3 * slot + 1], sums[3 * slot + 2], tangents, at) == 0) {
            // The texture is not stretched over any area here, so any direction in the surface will do.
            int n = 3 * (slot / 2);
            boolean alongZ = Math.abs(normals[n + 2]) > Math.abs(normals[n]);
            Vectors.normalize(
                    alongZ ? 0 : -normals[n + 1],
                    alongZ ? -normals[n + 2] : normals[n],
                    alongZ ? normals[n + 1] : 0,
                    tangents,
                    at);
        }
        tangents[at + 3] = slot % 2 == 0 ? 1 : -1;
    }
}
