package org.tilery.samples.kit;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.tilery.scene.Geometry;
import org.tilery.scene.Shapes;

/** Joins upright boxes into one geometry. It has no normals, so it is shaded flat. */
public final class Boxes {
    private static final Geometry UNIT = Shapes.box(1, 1, 1);

    private final List<Matrix4f> boxes = new ArrayList<>();

    /** Adds a box that stands on a point. */
    public Boxes add(double x, double y, double z, double width, double height, double depth) {
        boxes.add(new Matrix4f(new Matrix4d().translation(x, y + height / 2, z).scale(width, height, depth)));
        return this;
    }

    /** Returns the boxes so far. More may be added afterwards. */
    public Geometry build() {
        int vertices = UNIT.vertexCount();
        int corners = UNIT.indices().length;
        float[] positions = new float[3 * vertices * boxes.size()];
        int[] indices = new int[corners * boxes.size()];
        FloatBuffer from = FloatBuffer.wrap(UNIT.positions());
        FloatBuffer to = FloatBuffer.wrap(positions);
        for (int box = 0; box < boxes.size(); box++) {
            for (int i = 0; i < vertices; i++) {
                Vector3f corner = new Vector3f(from.get(3 * i), from.get(3 * i + 1), from.get(3 * i + 2));
                corner.mulPosition(boxes.get(box));
                to.put(corner.x).put(corner.y).put(corner.z);
            }
            for (int i = 0; i < corners; i++) {
                indices[box * corners + i] = box * vertices + UNIT.indices()[i];
            }
        }
        return Geometry.builder(positions).indices(indices).build();
    }
}
