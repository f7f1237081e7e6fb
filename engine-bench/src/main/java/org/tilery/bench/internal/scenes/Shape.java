package org.tilery.bench.internal.scenes;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.sin;

import java.util.function.DoubleBinaryOperator;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/** A triangle mesh whose vertices are a position, a normal and texture coordinates. */
record Shape(float[] vertices, int[] indices) {
    static final double TAU = 2 * PI;
    static final int FLOATS = 8;

    /** A map from the unit square into space. */
    interface Surface {
        Vector3d at(double u, double v);
    }

    static Shape quad() {
        return grid(1);
    }

    static Shape grid(int cells) {
        return surface(cells, cells, (u, v) -> new Vector3d(2 * u - 1, 2 * v - 1, 0));
    }

    static Shape ground(double half, int cells, DoubleBinaryOperator height) {
        return surface(
                cells,
                cells,
                (u, v) -> new Vector3d((2 * u - 1) * half, height.applyAsDouble(u, v), (1 - 2 * v) * half));
    }

    static Shape sphere(int columns, DoubleBinaryOperator radius) {
        return surface(columns, columns / 2, (u, v) -> direction(u, v).mul(radius.applyAsDouble(u, v)));
    }

    /** A body, a head, a tail and two ears, as swellings on a sphere of 69,696 triangles. */
    static Shape bunny() {
        double[][] swellings = { // direction, height, sharpness
            {0.6, -0.5, 0, 0.36, 3}, {-0.8, 0.5, 0.1, 0.42, 12}, {-0.7, -0.7, 0, 0.3, 9},
            {1, -0.4, 0, 0.16, 90}, {-0.2, 1, 0.25, 0.5, 110}, {0.1, 1, -0.25, 0.55, 110}
        };
        return sphere(264, (u, v) -> {
            Vector3d out = direction(u, v);
            double radius = 0.6 + 0.005 * sin(40 * out.x) * sin(37 * out.y) * sin(43 * out.z);
            for (double[] s : swellings) {
                radius += s[3] * Math.exp(s[4] * (out.dot(new Vector3d(s[0], s[1], s[2]).normalize()) - 1));
            }
            return radius;
        });
    }

    static Shape knot(int along, int around) {
        return surface(along, around, (u, v) -> {
            Vector3d here = trefoil(TAU * u);
            Vector3d ahead = trefoil(TAU * u + 1e-3).sub(here);
            Vector3d side = ahead.cross(here, new Vector3d()).normalize();
            Vector3d up = side.cross(ahead, new Vector3d()).normalize();
            return here.fma(0.15 * cos(TAU * v), side).fma(0.15 * sin(TAU * v), up);
        });
    }

    /** A cube from -1 to 1, whose faces are pressed in by {@code relief}. */
    static Shape box(int cells, DoubleBinaryOperator relief) {
        Shape face =
                surface(cells, cells, (u, v) -> new Vector3d(2 * u - 1, 2 * v - 1, 1 - relief.applyAsDouble(u, v)));
        int floats = face.vertices.length;
        Shape box = new Shape(new float[6 * floats], new int[6 * face.indices.length]);
        for (int side = 0; side < 6; side++) {
            Matrix3d turn = new Matrix3d();
            turn = side < 4 ? turn.rotationY(side * PI / 2) : turn.rotationX(side == 4 ? -PI / 2 : PI / 2);
            System.arraycopy(face.vertices, 0, box.vertices, side * floats, floats);
            for (int at = side * floats; at < (side + 1) * floats; at += FLOATS) {
                box.set(at, turn.transform(box.get(at)));
                box.set(at + 3, turn.transform(box.get(at + 3)));
            }
            for (int i = 0; i < face.indices.length; i++) {
                box.indices[side * face.indices.length + i] = face.indices[i] + side * floats / FLOATS;
            }
        }
        return box;
    }

    private static Shape surface(int columns, int rows, Surface surface) {
        Shape shape = new Shape(new float[(columns + 1) * (rows + 1) * FLOATS], new int[columns * rows * 6]);
        for (int row = 0, next = 0; row <= rows; row++) {
            for (int column = 0; column <= columns; column++) {
                int a = row * (columns + 1) + column;
                double u = column / (double) columns;
                double v = row / (double) rows;
                shape.set(a * FLOATS, surface.at(u, v));
                shape.vertices[a * FLOATS + 6] = (float) u;
                shape.vertices[a * FLOATS + 7] = (float) v;
                if (row < rows && column < columns) {
                    int[] cell = {a, a + 1, a + columns + 2, a, a + columns + 2, a + columns + 1};
                    System.arraycopy(cell, 0, shape.indices, next, 6);
                    next += 6;
                }
            }
        }
        shape.smoothNormals();
        return shape;
    }

    void smoothNormals() {
        for (int i = 0; i < indices.length; i += 3) {
            Vector3d a = get(indices[i] * FLOATS);
            Vector3d face = get(indices[i + 1] * FLOATS)
                    .sub(a)
                    .cross(get(indices[i + 2] * FLOATS).sub(a));
            for (int corner = 0; corner < 3; corner++) {
                int normal = indices[i + corner] * FLOATS + 3;
                set(normal, get(normal).add(face));
            }
        }
        for (int normal = 3; normal < vertices.length; normal += FLOATS) {
            set(normal, get(normal).add(1e-15, 1e-15, 1e-15).normalize());
        }
    }

    private static Vector3d direction(double u, double v) {
        double ring = sin(PI * v);
        return new Vector3d(ring * sin(TAU * u), -cos(PI * v), ring * cos(TAU * u));
    }

    private static Vector3d trefoil(double t) {
        return new Vector3d((2 + cos(3 * t)) * cos(2 * t), (2 + cos(3 * t)) * sin(2 * t), sin(3 * t)).div(3);
    }

    private Vector3d get(int at) {
        return new Vector3d(vertices[at], vertices[at + 1], vertices[at + 2]);
    }

    private void set(int at, Vector3d value) {
        vertices[at] = (float) value.x;
        vertices[at + 1] = (float) value.y;
        vertices[at + 2] = (float) value.z;
    }
}
