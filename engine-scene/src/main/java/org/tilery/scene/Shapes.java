package org.tilery.scene;

import org.joml.Vector3d;
import org.tilery.scene.Geometry.Attribute;
import org.tilery.scene.internal.Checks;
import org.tilery.scene.internal.mesh.FloatList;
import org.tilery.scene.internal.mesh.IntList;
import org.tilery.scene.internal.mesh.MeshData;
import org.tilery.scene.internal.mesh.Tangents;

/** Simple geometries around the origin, with normals, tangents and texture coordinates. Thread-safe. */
public final class Shapes {
    private static final int MAX_DIVISIONS = 4096;

    /** A surface over the unit square. Seen from the front, u runs to the right and v downwards. */
    @FunctionalInterface
    public interface Surface {
        /** Sets the position and the normal at a point of the square. The normal may have any length. */
        void at(double u, double v, Vector3d position, Vector3d normal);
    }

    private final FloatList positions = new FloatList(0);
    private final FloatList normals = new FloatList(0);
    private final FloatList uvs = new FloatList(0);
    private final IntList indices = new IntList(0);

    private Shapes() {}

    /** Returns a rectangle in the plane y = 0 that faces up. */
    public static Geometry plane(double width, double depth) {
        return surface(1, 1, (u, v, position, normal) -> {
            position.set((u - 0.5) * width, 0, (v - 0.5) * depth);
            normal.set(0, 1, 0);
        });
    }

    /** Returns a box with the given edges along x, y and z. Each face shows the whole texture. */
    public static Geometry box(double width, double height, double depth) {
        Shapes box = new Shapes();
        for (int face = 0; face < 6; face++) {
            Vector3d out = new Vector3d().setComponent(face / 2, face % 2 == 0 ? 1 : -1);
            Vector3d down = face / 2 == 1 ? new Vector3d(0, 0, out.y) : new Vector3d(0, -1, 0);
            Vector3d right = new Vector3d(out).cross(down);
            box.add(1, 1, (u, v, position, normal) -> {
                position.set(out)
                        .mul(0.5)
                        .fma(u - 0.5, right)
                        .fma(v - 0.5, down)
                        .mul(width, height, depth);
                normal.set(out);
            });
        }
        return box.build();
    }

    /** Returns a sphere with 3 to 4096 segments around its y axis, and half as many from pole to pole. */
    public static Geometry sphere(double radius, int segments) {
        return surface(around(segments), (segments + 1) / 2, (u, v, position, normal) -> {
            ring(u, v < 1 ? Math.sin(Math.PI * v) : 0, Math.cos(Math.PI * v), normal);
            position.set(normal).mul(radius);
        });
    }

    /** Returns a closed cylinder with 3 to 4096 segments around its y axis. */
    public static Geometry cylinder(double radius, double height, int segments) {
        Shapes cylinder = new Shapes();
        cylinder.add(around(segments), 1, (u, v, position, normal) -> {
            ring(u, radius, (0.5 - v) * height, position);
            ring(u, 1, 0, normal);
        });
        for (int end : new int[] {1, -1}) {
            cylinder.add(segments, 1, (u, v, position, normal) -> {
                ring(u, radius * (end > 0 ? v : 1 - v), end * height / 2, position);
                normal.set(0, end, 0);
            });
        }
        return cylinder.build();
    }

    /** Returns a ring with 3 to 4096 segments around its y axis. {@code radius} reaches to the middle of its tube. */
    public static Geometry torus(double radius, double tubeRadius, int segments) {
        return surface(around(segments), Math.max(segments / 2, 3), (u, v, position, normal) -> {
            double angle = -2 * Math.PI * (v % 1);
            ring(u, Math.cos(angle), Math.sin(angle), normal);
            ring(u, radius, 0, position).fma(tubeRadius, normal);
        });
    }

    /** Returns any surface as a grid of 1 to 4096 columns and rows, with u and v as its texture coordinates. */
    public static Geometry surface(int columns, int rows, Surface surface) {
        Shapes shape = new Shapes();
        shape.add(
                Checks.range("columns", columns, 1, MAX_DIVISIONS),
                Checks.range("rows", rows, 1, MAX_DIVISIONS),
                surface);
        return shape.build();
    }

    private static int around(int segments) {
        return Checks.range("segments", segments, 3, MAX_DIVISIONS);
    }

    /** Sets a point on a circle around the y axis. The end of the turn is exactly its start, so the seam is closed. */
    private static Vector3d ring(double turn, double radius, double y, Vector3d into) {
        double angle = 2 * Math.PI * (turn % 1);
        return into.set(-radius * Math.sin(angle), y, -radius * Math.cos(angle));
    }

    private void add(int columns, int rows, Surface surface) {
        Vector3d position = new Vector3d();
        Vector3d normal = new Vector3d();
        for (int row = 0; row <= rows; row++) {
            for (int column = 0; column <= columns; column++) {
                int vertex = positions.size() / 3;
                surface.at((double) column / columns, (double) row / rows, position, normal);
                normal.normalize();
                for (int axis = 0; axis < 3; axis++) {
                    positions.add((float) position.get(axis));
                    normals.add((float) normal.get(axis));
                }
                uvs.add((float) column / columns);
                uvs.add((float) row / rows);
                if (row > 0 && column > 0) {
                    int above = vertex - columns - 1;
                    for (int corner : new int[] {above - 1, vertex - 1, vertex, above - 1, vertex, above}) {
                        indices.add(corner);
                    }
                }
            }
        }
    }

    private Geometry build() {
        MeshData mesh = new MeshData(Geometry.Kind.TRIANGLES, positions.take(), indices.take())
                .put(Attribute.NORMAL, normals.take())
                .put(Attribute.UV0, uvs.take());
        return Tangents.add(mesh, Attribute.UV0).toGeometry();
    }
}
