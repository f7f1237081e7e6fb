package org.tilery.samples.visibility;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import org.tilery.core.Framebuffer;
import org.tilery.raster.Context;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Captions;
import org.tilery.samples.kit.Paint;
import org.tilery.samples.kit.Panels;
import org.tilery.scene.Bitmap;
import org.tilery.scene.Bounds;
import org.tilery.scene.Camera;
import org.tilery.scene.CullReason;
import org.tilery.scene.Geometry;
import org.tilery.scene.Material;
import org.tilery.scene.Node;
import org.tilery.scene.RenderSettings;
import org.tilery.scene.Scene;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.SceneStatistics;
import org.tilery.scene.Shapes;
import org.tilery.scene.TextureMap;
import org.tilery.scene.TextureSlot;
import org.tilery.scene.View;
import org.tilery.scene.Visibility;

/**
 * A hedge maze whose visibility is worked out once, for the path on which the camera walks. After that, culling is a
 * look-up. A game would bake when it is built, and keep the result with {@code BakedVisibility.write}.
 */
public final class BakedMaze implements Sample {
    private static final double TILE = 2;
    private static final List<String> PLAN = List.of(
            "#####################",
            "#o    #    o  #    o#",
            "# ### # ##### # ### #",
            "# #o  #   #o#   #o  #",
            "# # ##### # ##### ###",
            "#   #   o    o#     #",
            "### # ### # # # ### #",
            "#o  # #o    #   #o# #",
            "# ### ##### o#### # #",
            "#   o    #o       # #",
            "####### ##  ### ### #",
            "#o       #  #o     o#",
            "#####################");

    private final SceneRenderer renderer;
    private final Framebuffer target;
    private final Captions captions;
    private final View map;
    final Scene scene = Paint.outdoors(0.35, -1, -0.5);
    // Occlusion culling is off, so that the count is the baked data's alone.
    final View view = new View(
            Camera.perspective(55, 0.2, 100),
            RenderSettings.builder()
                    .showEnvironment(true)
                    .shadowDistance(30)
                    .visibility(Visibility.builder()
                            .occlusion(Visibility.Occlusion.NONE)
                            .build())
                    .build());

    public BakedMaze(Context context, Framebuffer target) {
        this.renderer = new SceneRenderer(context);
        this.target = target;
        captions = new Captions(context, target);
        scene.add(maze().setStatic(true));
        scene.setBakedVisibility(renderer.bake(scene, Bounds.of(20.6, 1.5, 18, 21.6, 1.9, 22), 2));
        map = new View(
                        Camera.orthographic(27, 1, 60)
                                .lookAt(new Vector3d(20, 30, 12), new Vector3d(20, 0, 12), new Vector3d(0, 0, -1)),
                        RenderSettings.builder().shadowCascades(1).build())
                .setViewport(Panels.inset(target));
    }

    private static Node maze() {
        Node maze = new Node("maze").add(new Node("gravel", Shapes.plane(140, 140), Paint.matt(0xdcc9a6)));
        Geometry hedge = Shapes.box(TILE, 2.4, TILE);
        Geometry plinth = Shapes.cylinder(0.3, 1.6, 24);
        Geometry globe = Shapes.sphere(0.45, 32);
        Material leaves = Paint.of(0xffffff, 0.9)
                .texture(TextureSlot.BASE_COLOR, foliage())
                .build();
        Material stone = Paint.matt(0xf0ece4);
        for (int row = 0; row < PLAN.size(); row++) {
            for (int column = 0; column < PLAN.get(row).length(); column++) {
                Node tile = new Node("tile").setTranslation(TILE * column, 0, TILE * row);
                char symbol = PLAN.get(row).charAt(column);
                if (symbol == '#') {
                    maze.add(tile.add(new Node("hedge", hedge, leaves).setTranslation(0, 1.2, 0)));
                } else if (symbol == 'o') {
                    Material glaze = Paint.of(Paint.color(row + column), 0.25).build();
                    maze.add(tile.add(new Node("plinth", plinth, stone))
                            .add(new Node("globe", globe, glaze).setTranslation(0, 1.2, 0)));
                }
            }
        }
        return maze;
    }

    /** Paints leaves one over another, each a little lighter than those below. */
    private static TextureMap foliage() {
        int side = 256;
        int count = 5000;
        int[] argb = new int[side * side];
        Arrays.fill(argb, 0xff10280f);
        Random random = new Random(1);
        for (int leaf = 0; leaf < count; leaf++) {
            int green = 50 + 70 * leaf / count + random.nextInt(40);
            int color = 0xff000000 | (green / 2) << 16 | green << 8 | green / 3;
            int left = random.nextInt(side);
            int top = random.nextInt(side);
            for (int y = -3; y <= 3; y++) {
                for (int x = Math.abs(y) - 4; x <= 4 - Math.abs(y); x++) {
                    argb[Math.floorMod(top + y + x / 2, side) * side + Math.floorMod(left + x, side)] = color;
                }
            }
        }
        return TextureMap.of(Bitmap.of(side, side, argb));
    }

    @Override
    public void draw(float seconds) {
        view.setCamera(view.camera().yawPitch(new Vector3d(21.2, 1.7, 21 + 0.9 * Math.cos(0.5 * seconds)), -8, -6));
        renderer.draw(scene, view, target);
        renderer.draw(scene, map, target);
        SceneStatistics stats = view.statistics();
        captions.add(stats.drawn() + " of " + stats.objects() + " drawn, " + stats.culled(CullReason.BAKED)
                        + " culled by baked data")
                .draw();
    }
}
