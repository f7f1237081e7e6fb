package org.tilery.samples.visibility;

import org.joml.Matrix4d;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.tilery.core.Framebuffer;
import org.tilery.raster.Context;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Boxes;
import org.tilery.samples.kit.Captions;
import org.tilery.samples.kit.Meshes;
import org.tilery.samples.kit.Paint;
import org.tilery.scene.Bounds;
import org.tilery.scene.Camera;
import org.tilery.scene.Cell;
import org.tilery.scene.CullReason;
import org.tilery.scene.Geometry;
import org.tilery.scene.Material;
import org.tilery.scene.Node;
import org.tilery.scene.RenderSettings;
import org.tilery.scene.Scene;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.SceneStatistics;
import org.tilery.scene.Shapes;
import org.tilery.scene.View;
import org.tilery.scene.Visibility;

/** Courtyards joined by doors. Each is a cell and each door a portal, so only what shows through a door is drawn. */
public final class Portals implements Sample {
    private static final int ROOMS = 5;
    private static final double SIDE = 8;
    private static final double HEIGHT = 4;
    private static final double DOOR_WIDTH = 2.6;
    private static final double DOOR_HEIGHT = 3;

    private final SceneRenderer renderer;
    private final Framebuffer target;
    private final Captions captions;
    final Scene scene = Paint.outdoors(0.55, -1, -0.45);
    // Occlusion culling is off, so that the count is the portals' alone.
    final View view = new View(
            Camera.perspective(55, 0.2, 100),
            RenderSettings.builder()
                    .showEnvironment(true)
                    .shadowDistance(45)
                    .visibility(Visibility.builder()
                            .occlusion(Visibility.Occlusion.NONE)
                            .build())
                    .build());
    private final Geometry floor = Shapes.plane(SIDE, SIDE);
    private final Geometry plinth = Shapes.box(0.8, 0.9, 0.8);
    private final Geometry sculpture = Meshes.knot(2, 3, 0.3, 96, 12);
    private final Material stone = Paint.matt(0xe6dccb);
    private final Material gold = Paint.of(0xffc55a, 0.35).metallic(0.8).build();
    private final Geometry wall = new Boxes()
            .add(-(SIDE + DOOR_WIDTH) / 4, 0, 0.1, (SIDE - DOOR_WIDTH) / 2, HEIGHT, 0.2)
            .add((SIDE + DOOR_WIDTH) / 4, 0, 0.1, (SIDE - DOOR_WIDTH) / 2, HEIGHT, 0.2)
            .add(0, DOOR_HEIGHT, 0.1, DOOR_WIDTH, HEIGHT - DOOR_HEIGHT, 0.2)
            .build();

    public Portals(Context context, Framebuffer target) {
        this.renderer = new SceneRenderer(context);
        this.target = target;
        captions = new Captions(context, target);
        Cell[][] cells = new Cell[ROOMS][ROOMS];
        for (int column = 0; column < ROOMS; column++) {
            for (int row = 0; row < ROOMS; row++) {
                Vector3d centre = new Vector3d(SIDE * column, 0, -SIDE * row);
                Bounds around = Bounds.of(-SIDE / 2, -1, -SIDE / 2, SIDE / 2, HEIGHT, SIDE / 2);
                Cell cell = scene.addCell(column + "," + row, around.transform(new Matrix4d().translation(centre)));
                cells[column][row] = cell;
                scene.add(room(Paint.matt(Paint.color(2 * column + 3 * row + row / 2 + 1)))
                        .setTranslation(centre.x, 0, centre.z));
                if (column > 0) {
                    door(cell, cells[column - 1][row], new Vector3d(centre).sub(SIDE / 2, 0, 0), new Vector3d(0, 0, 1));
                }
                if (row > 0) {
                    door(cell, cells[column][row - 1], new Vector3d(centre).add(0, 0, SIDE / 2), new Vector3d(1, 0, 0));
                }
            }
        }
    }

    private static void door(Cell one, Cell other, Vector3d sill, Vector3d across) {
        Vector3d left = new Vector3d(sill).fma(-DOOR_WIDTH / 2, across);
        Vector3d right = new Vector3d(sill).fma(DOOR_WIDTH / 2, across);
        one.connect(
                other,
                left,
                right,
                new Vector3d(right).add(0, DOOR_HEIGHT, 0),
                new Vector3d(left).add(0, DOOR_HEIGHT, 0));
    }

    /** A floor, and on each of four sides a wall with a door and a sculpture beside it. */
    private Node room(Material paint) {
        Node room = new Node("room", floor, stone);
        for (int i = 0; i < 4; i++) {
            room.add(new Node("side")
                    .setRotation(new Quaterniond().rotateY(i * Math.PI / 2))
                    .add(new Node("wall", wall, paint).setTranslation(0, 0, -SIDE / 2))
                    .add(new Node("plinth", plinth, stone).setTranslation(2.5, 0.45, -2.7))
                    .add(new Node("sculpture", sculpture, gold)
                            .setTranslation(2.5, 1.5, -2.7)
                            .setScale(0.38, 0.38, 0.38)));
        }
        return room;
    }

    @Override
    public void draw(float seconds) {
        view.setCamera(view.camera().yawPitch(new Vector3d(-0.6, 1.7, 2.6), -22 - 25 * Math.sin(0.3 * seconds), 0));
        renderer.draw(scene, view, target);
        SceneStatistics stats = view.statistics();
        captions.add(stats.drawn() + " of " + stats.objects() + " drawn, " + stats.culled(CullReason.PORTAL)
                        + " culled by portals")
                .draw();
    }
}
