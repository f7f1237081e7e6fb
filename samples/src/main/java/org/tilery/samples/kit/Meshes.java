package org.tilery.samples.kit;

import org.joml.Vector3d;
import org.tilery.core.Buffer;
import org.tilery.core.ComponentType;
import org.tilery.core.Mesh;
import org.tilery.core.VertexAttribute;
import org.tilery.scene.Geometry;
import org.tilery.scene.Shapes;

/** Turns shapes into meshes, with the attributes {@code aPosition}, {@code aNormal} and {@code aUv}. */
public final class Meshes {
    /** One triangle without attributes, which {@code screen.vert} spreads over the viewport. */
    public static final Mesh SCREEN = Mesh.builder().count(3).build();

    private Meshes() {}

    public static Mesh of(Geometry shape) {
        return builder(shape).build();
    }

    /** Starts a mesh of a shape, for a caller that adds attributes of its own. */
    public static Mesh.Builder builder(Geometry shape) {
        Mesh.Builder mesh =
                Mesh.builder().attribute("aPosition", 3, shape.positions()).indices(shape.indices());
        float[] normals = shape.attribute(Geometry.Attribute.NORMAL);
        if (normals != null) {
            mesh.attribute("aNormal", 3, normals);
        }
        float[] uvs = shape.attribute(Geometry.Attribute.UV0);
        if (uvs != null) {
            mesh.attribute("aUv", 2, uvs);
        }
        return mesh;
    }

    /** Describes {@code size} floats for each instance. */
    public static VertexAttribute perInstance(Buffer buffer, int size) {
        return VertexAttribute.of(buffer, ComponentType.F32, size).withDivisor(1);
    }

    /** Returns a tube that winds {@code around} times around the z axis, and {@code through} times through its ring. */
    public static Geometry knot(int around, int through, double tubeRadius, int segments, int sides) {
        return Shapes.surface(segments, sides, (u, v, position, normal) -> {
            Vector3d centre = onKnot(around, through, u);
            Vector3d along = onKnot(around, through, u + 1e-5).sub(centre).normalize();
            Vector3d side = new Vector3d(along).cross(0, 0, 1).normalize();
            Vector3d up = new Vector3d(along).cross(side);
            normal.set(side).mul(Math.cos(2 * Math.PI * v)).fma(Math.sin(2 * Math.PI * v), up);
            position.set(centre).fma(tubeRadius, normal);
        });
    }

    private static Vector3d onKnot(int around, int through, double share) {
        double angle = 2 * Math.PI * share;
        double radius = 0.98 + 0.44 * Math.cos(through * angle);
        return new Vector3d(
                radius * Math.cos(around * angle), radius * Math.sin(around * angle), 0.5 * Math.sin(through * angle));
    }
}
