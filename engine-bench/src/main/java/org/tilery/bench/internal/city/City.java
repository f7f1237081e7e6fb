package org.tilery.bench.internal.city;

import java.util.Objects;
import java.util.Random;
import org.joml.Vector3d;
import org.tilery.scene.Camera;
import org.tilery.scene.Environment;
import org.tilery.scene.Geometry;
import org.tilery.scene.Light;
import org.tilery.scene.Material;
import org.tilery.scene.Node;
import org.tilery.scene.Rgb;
import org.tilery.scene.Scene;
import org.tilery.scene.Shading;
import org.tilery.scene.Shapes;

/** A square grid of lots. Each has five objects: a building, two trees, a car and a lamp post. */
final class City {
    private static final int OBJECTS_PER_LOT = 5;
    private static final double LOT = 40;
    private static final int[] WALLS = {0xc9b79c, 0xa65e4e, 0x8d99a6, 0xd9d4c7, 0x6f7f8c, 0xb98b64};

    private final Scene scene = new Scene();
    private final int side;

    City(int objects, long seed) {
        side = Math.max((int) Math.ceil(Math.sqrt(objects / (double) OBJECTS_PER_LOT)), 4);
        Random random = new Random(seed);
        Geometry[] towers = {tower(6), tower(10), tower(16)};
        Material[] walls = new Material[WALLS.length];
        for (int i = 0; i < walls.length; i++) {
            walls[i] = paint(WALLS[i]);
        }
        Geometry tree = Shapes.sphere(2, 12);
        Geometry car = Shapes.box(1.8, 1.4, 4.2);
        Geometry post = Shapes.cylinder(0.12, 7, 8);
        Material leaves = paint(0x4c7a3a);
        Material iron = paint(0x30343a);
        for (int lot = 0; lot < side * side; lot++) {
            double x = lot % side * LOT;
            double z = Math.floorDiv(lot, side) * LOT;
            add(towers[random.nextInt(towers.length)], walls[random.nextInt(walls.length)], x, 0, z)
                    .setScale(
                            24 + 6 * random.nextDouble(),
                            0.8 + 0.6 * random.nextDouble(),
                            24 + 6 * random.nextDouble());
            add(tree, leaves, x + 16, 1.8, z - 12 * random.nextDouble());
            add(tree, leaves, x - 12 * random.nextDouble(), 1.8, z + 16);
            add(car, walls[random.nextInt(walls.length)], x - 17, 0.7, z + 20 * random.nextDouble() - 10);
            add(post, iron, x + 16, 3.5, z + 16);
        }
        add(Shapes.plane(side * LOT, side * LOT), paint(0x55585c), middle(), 0, middle());
        scene.add(new Node("sun")
                .setLight(Light.directional(Rgb.linear(2.6, 2.4, 2.1)))
                .setDirection(0.5, -0.7, 0.35));
        scene.setEnvironment(Environment.gradient(
                Rgb.linear(0.3, 0.42, 0.65), Rgb.linear(0.55, 0.58, 0.6), Rgb.linear(0.15, 0.15, 0.15)));
    }

    Scene scene() {
        return scene;
    }

    /** Returns a pedestrian's view near one edge of the city, who walks into it and looks from side to side. */
    Camera street(int frame) {
        Vector3d eye = new Vector3d(Math.floorDiv(side, 2) * LOT + LOT / 2, 1.7, 30 + 4.0 * frame);
        return Camera.perspective(60, 0.5, 1.5 * side * LOT).yawPitch(eye, 180 + 30 * Math.sin(0.4 * frame), 4);
    }

    /** Returns a view straight down on a few thousand objects, in which none hides another. */
    Camera above(int frame) {
        Vector3d eye = new Vector3d(middle() + 3.0 * frame, 500, middle());
        return Camera.orthographic(20 * LOT, 1, 600).yawPitch(eye, 0, -90);
    }

    private double middle() {
        return (side - 1) * LOT / 2;
    }

    private Node add(Geometry geometry, Material material, double x, double y, double z) {
        Node node = new Node("", geometry, material).setTranslation(x, y, z);
        scene.add(node);
        return node;
    }

    private static Material paint(int rgb) {
        return Material.builder(Shading.BLINN_PHONG)
                .baseColor(Rgb.srgb(rgb))
                .specular(Rgb.BLACK)
                .build();
    }

    /** A tower of unit width whose storeys each have a ledge and a band of windows set back: 24 triangles a storey. */
    private static Geometry tower(int storeys) {
        Geometry box = Shapes.box(1, 1, 1);
        int floats = box.positions().length;
        float[] positions = new float[2 * storeys * floats];
        float[] normals = new float[positions.length];
        int[] indices = new int[2 * storeys * box.indices().length];
        float[] boxNormals = Objects.requireNonNull(box.attribute(Geometry.Attribute.NORMAL));
        for (int slab = 0; slab < 2 * storeys; slab++) {
            for (int i = 0; i < floats; i++) {
                float value = box.positions()[i];
                positions[slab * floats + i] =
                        i % 3 == 1 ? (slab + 0.5f + value) * 1.75f : value * (slab % 2 == 0 ? 0.96f : 1);
            }
            System.arraycopy(boxNormals, 0, normals, slab * floats, floats);
            for (int i = 0; i < box.indices().length; i++) {
                indices[slab * box.indices().length + i] = slab * box.vertexCount() + box.indices()[i];
            }
        }
        return Geometry.builder(positions)
                .attribute(Geometry.Attribute.NORMAL, normals)
                .indices(indices)
                .build();
    }
}
