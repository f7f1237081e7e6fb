package org.tilery.scene.internal.mesh;

import org.jspecify.annotations.Nullable;
import org.tilery.scene.Geometry;
import org.tilery.scene.Geometry.Attribute;

/**
 * Turns corners into vertices with one index for all attributes, and makes the normals that are missing.
 *
 * <p>It visits one position at a time, with the corners that meet there. Corners that agree share a vertex. That needs
 * no hash table, and its time is linear.
 */
public final class Welder {
    /** How many corners around one position are compared with each other. It bounds the work at the hub of a fan. */
    private static final int NEIGHBOURS = 64;

    /** Faces that meet at more than 50 degrees form a crease, where a file has no smoothing groups. */
    private static final float CREASE_COSINE = 0.643f;

    private final Corners corners;
    private final float[] points;
    private final float[] givenUvs;
    private final float[] givenNormals;
    private final boolean needsNormals;
    private final IntList origins;
    private final FloatList uvs;
    private final FloatList normals;
    private final int[] indices;

    /** For each corner of the current batch, its face's unit normal and its weight. */
    private final float[] faces = new float[4 * NEIGHBOURS];

    private final float[] normal = new float[3];

    private Welder(Corners corners, float[] points, float[] givenUvs, float[] givenNormals) {
        this.corners = corners;
        this.points = points;
        this.givenUvs = givenUvs;
        this.givenNormals = givenNormals;
        needsNormals = !corners.allFlat();
        int expected = Math.min(points.length / 3, corners.positions().length);
        origins = new IntList(expected);
        uvs = new FloatList(corners.hasUvs() ? 2 * expected : 0);
        normals = new FloatList(needsNormals ? 3 * expected : 0);
        indices = new int[corners.positions().length];
    }

    /** Returns the mesh of the corners. {@code colors} has a row for each position. */
    public static MeshData weld(
            Corners corners, float[] points, float[] uvs, float[] normals, float @Nullable [] colors) {
        Welder welder = new Welder(corners, points, uvs, normals);
        welder.visitPositions();
        int[] origins = welder.origins.take();
        return new MeshData(Geometry.Kind.TRIANGLES, MeshData.gather(points, 3, origins), welder.indices)
                .put(Attribute.NORMAL, welder.needsNormals ? welder.normals.take() : null)
                .put(Attribute.UV0, corners.hasUvs() ? welder.uvs.take() : null)
                .put(Attribute.COLOR, colors == null ? null : MeshData.gather(colors, 4, origins));
    }

    private void visitPositions() {
        // A counting sort brings together the corners of each position.
        int[] positions = corners.positions();
        int[] ends = new int[points.length / 3 + 1];
        for (int position : positions) {
            ends[position + 1]++;
        }
        for (int i = 1; i < ends.length; i++) {
            ends[i] += ends[i - 1];
        }
        int[] sorted = new int[positions.length];
        for (int corner = 0; corner < positions.length; corner++) {
            sorted[ends[positions[corner]]++] = corner;
        }
        int start = 0;
        for (int position = 0; position < ends.length - 1; position++) {
            while (start < ends[position]) {
                int count = Math.min(NEIGHBOURS, ends[position] - start);
                weldBatch(position, sorted, start, count);
                start += count;
            }
        }
    }

    private void weldBatch(int position, int[] sorted, int start, int count) {
        int firstVertex = origins.size();
        boolean measured = false;
        for (int i = 0; i < count; i++) {
            int corner = sorted[start + i];
            if (needsNormals && !takeGivenNormal(corner)) {
                for (int j = 0; !measured && j < count; j++) {
                    measureFace(sorted[start + j], 4 * j);
                }
                measured = true;
                smoothNormal(sorted, start, count, i);
            }
            int uv = corners.uv(corner);
            indices[corner] =
                    vertex(position, firstVertex, uv < 0 ? 0 : givenUvs[2 * uv], uv < 0 ? 0 : givenUvs[2 * uv + 1]);
        }
    }

    private boolean takeGivenNormal(int corner) {
        int given = corners.normal(corner);
        return given >= 0
                && Vectors.normalize(
                                givenNormals[3 * given],
                                givenNormals[3 * given + 1],
                                givenNormals[3 * given + 2],
                                normal,
                                0)
                        > 0;
    }

    /** Weighs a face by its area and by its angle at the corner, so that the way it was cut up matters little. */
    private void measureFace(int corner, int slot) {
        int[] positions = corners.positions();
        int first = corner - corner % 3;
        int a = 3 * positions[corner];
        int b = 3 * positions[first + (corner + 1) % 3];
        int c = 3 * positions[first + (corner + 2) % 3];
        double ux = points[b] - points[a];
        double uy = points[b + 1] - points[a + 1];
        double uz = points[b + 2] - points[a + 2];
        double vx = points[c] - points[a];
        double vy = points[c + 1] - points[a + 1];
        double vz = points[c + 2] - points[a + 2];
        double area = Vectors.normalize(uy * vz - uz * vy, uz * vx - ux * vz, ux * vy - uy * vx, faces, slot);
        double dot = ux * vx + uy * vy + uz * vz;
        // This rises from 0 to 2 as the angle does from 0 to 180 degrees, and costs far less than an arc tangent.
        double angle = 1 - dot / (area + Math.abs(dot));
        faces[slot + 3] = area > 0 ? (float) (Math.sqrt(area) * angle) : 0;
    }

    private void smoothNormal(int[] sorted, int start, int count, int own) {
        int group = corners.group(sorted[start + own]);
        double x = 0;
        double y = 0;
        double z = 0;
        for (int j = 0; j < count && group != Polygons.FLAT; j++) {
            if (corners.group(sorted[start + j]) == group
                    && (group != Polygons.BY_ANGLE || cosine(own, j) >= CREASE_COSINE)) {
                double weight = faces[4 * j + 3];
                x += weight * faces[4 * j];
                y += weight * faces[4 * j + 1];
                z += weight * faces[4 * j + 2];
            }
        }
        if (Vectors.normalize(x, y, z, normal, 0) == 0) {
            System.arraycopy(faces, 4 * own, normal, 0, 3);
        }
    }

    private float cosine(int a, int b) {
        return faces[4 * a] * faces[4 * b] + faces[4 * a + 1] * faces[4 * b + 1] + faces[4 * a + 2] * faces[4 * b + 2];
    }

    /** Returns the vertex with these coordinates and the current normal, from this batch or new. */
    private int vertex(int position, int firstVertex, float u, float v) {
        for (int vertex = firstVertex; vertex < origins.size(); vertex++) {
            if ((!corners.hasUvs() || (uvs.get(2 * vertex) == u && uvs.get(2 * vertex + 1) == v))
                    && (!needsNormals || hasCurrentNormal(vertex))) {
                return vertex;
            }
        }
        origins.add(position);
        if (corners.hasUvs()) {
            uvs.add(u);
            uvs.add(v);
        }
        for (int i = 0; needsNormals && i < 3; i++) {
            normals.add(normal[i]);
        }
        return origins.size() - 1;
    }

    private boolean hasCurrentNormal(int vertex) {
        return normals.get(3 * vertex) == normal[0]
                && normals.get(3 * vertex + 1) == normal[1]
                && normals.get(3 * vertex + 2) == normal[2];
    }
}
