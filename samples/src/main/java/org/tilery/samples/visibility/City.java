package org.tilery.samples.visibility;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import org.tilery.core.Framebuffer;
import org.tilery.raster.Context;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Boxes;
import org.tilery.samples.kit.Captions;
import org.tilery.samples.kit.Paint;
import org.tilery.scene.Camera;
import org.tilery.scene.CullReason;
import org.tilery.scene.Lod;
import org.tilery.scene.Material;
import org.tilery.scene.Node;
import org.tilery.scene.Part;
import org.tilery.scene.RenderSettings;
import org.tilery.scene.Scene;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.SceneStatistics;
import org.tilery.scene.Shapes;
import org.tilery.scene.View;
import org.tilery.scene.Visibility;

/** Towers with three levels of detail. Those behind nearer ones are found in a hierarchical depth buffer and left out. */
public final class City implements Sample {
    private static final int BLOCKS = 40;
    private static final double PITCH = 16;
    private static final int[] WALLS = {0xe8dcc6, 0xd49a72, 0xb9c4cc, 0xc46a52, 0xf0ece4};

    private final SceneRenderer renderer;
    private final Framebuffer target;
    private final Captions captions;
    final Scene scene = Paint.outdoors(0.85, -0.6, -0.35);
    final View view = new View(
            Camera.perspective(45, 2, 2000),
            RenderSettings.builder()
                    .showEnvironment(true)
                    .shadowDistance(320)
                    .visibility(Visibility.builder()
                            .occlusion(Visibility.Occlusion.HZB)
                            .build())
                    .build());

    public City(Context context, Framebuffer target) {
        this.renderer = new SceneRenderer(context);
        this.target = target;
        captions = new Captions(context, target);
        scene.add(new Node("streets", Shapes.plane(3000, 3000), Paint.matt(0x555a62)));
        List<Lod> designs = new ArrayList<>();
        for (int i = 0; i < 15; i++) {
            designs.add(tower(4 + i * i / 14, Paint.matt(WALLS[i % WALLS.length])));
        }
        Random random = new Random(7);
        for (int x = -BLOCKS / 2; x < BLOCKS / 2; x++) {
            for (int z = 0; z < BLOCKS; z++) {
                // Low houses line an avenue down the middle.
                int tallest = Math.abs(x + 0.5) < 1 ? 5 : designs.size();
                scene.add(new Node("tower")
                        .setLod(designs.get(random.nextInt(tallest)))
                        .setTranslation(PITCH * (x + 0.5) + Math.copySign(3, x), 0, -PITCH * z));
            }
        }
    }

    /** Near, a glass core with floors and piers; farther off, with floors only; and then a plain block. */
    private static Lod tower(int storeys, Material wall) {
        double height = 3.0 * storeys;
        Part core = Part.of(
                new Boxes().add(0, 0, 0, 10, height, 10).build(),
                Paint.of(0x2a4a66, 0.25).metallic(0.5).build());
        Boxes frame = new Boxes().add(1, height, -1, 5, 2.5, 4);
        for (int storey = 1; storey <= storeys; storey++) {
            frame.add(0, 3 * storey - 0.9, 0, 10.6, 1.1, 10.6);
        }
        Part floors = Part.of(frame.build(), wall);
        for (int pier = -2; pier <= 2; pier++) {
            frame.add(2.2 * pier, 0, 0, 0.5, height, 10.9).add(0, 0, 2.2 * pier, 10.9, height, 0.5);
        }
        return Lod.byDistance(core, Part.of(frame.build(), wall))
                .level(170, core, floors)
                .level(400, Part.of(new Boxes().add(0, 0, 0, 10.6, height, 10.6).build(), wall))
                .build();
    }

    @Override
    public void draw(float seconds) {
        view.setCamera(view.camera().yawPitch(new Vector3d(2, 40, 22 - 8 * seconds % 300), -14, -9));
        renderer.draw(scene, view, target);
        SceneStatistics stats = view.statistics();
        captions.add(stats.drawn() + " of " + stats.objects() + " drawn, " + stats.reducedDetail() + " coarser, "
                        + stats.culled(CullReason.OCCLUSION) + " hidden")
                .draw();
    }
}
