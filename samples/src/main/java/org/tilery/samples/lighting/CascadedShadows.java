package org.tilery.samples.lighting;

import java.util.List;
import org.joml.Vector3d;
import org.tilery.core.Framebuffer;
import org.tilery.core.Rect;
import org.tilery.raster.Context;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Captions;
import org.tilery.samples.kit.Paint;
import org.tilery.samples.kit.Panels;
import org.tilery.scene.Camera;
import org.tilery.scene.Node;
import org.tilery.scene.Part;
import org.tilery.scene.RenderSettings;
import org.tilery.scene.Scene;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.Shapes;
import org.tilery.scene.View;

/** One shadow map stretched along a long avenue, beside four of the same size that give the most to what is near. */
public final class CascadedShadows implements Sample {
    private final SceneRenderer renderer;
    private final Framebuffer target;
    private final Captions captions;
    private final Scene scene = Paint.outdoors(0.3, -0.8, -0.3);
    private final Rect left;
    private final Rect right;
    private final List<View> views;

    public CascadedShadows(Context context, Framebuffer target) {
        this.renderer = new SceneRenderer(context);
        this.target = target;
        captions = new Captions(context, target);
        left = Panels.cell(target, 2, 1, 0);
        right = Panels.cell(target, 2, 1, 1);
        views = List.of(view(1).setViewport(left), view(4).setViewport(right));

        scene.add(new Node("ground", Shapes.plane(900, 900), Paint.matt(0xd8c7a8)));
        Part post = Part.of(Shapes.cylinder(0.16, 3.6, 20), Paint.matt(0xc8372d));
        Part beam = Part.of(Shapes.box(5.4, 0.26, 0.26), Paint.matt(0xc8372d));
        Part slat = Part.of(Shapes.box(0.12, 0.12, 3), Paint.matt(0x2b2624));
        for (int z = 3; z > -120; z -= 3) {
            place(post, -2, 1.8, z);
            place(post, 2, 1.8, z);
            place(beam, 0, 3.6, z);
            for (int x = -2; x <= 2; x++) {
                place(slat, x, 3.8, z);
            }
        }
    }

    private void place(Part part, double x, double y, double z) {
        scene.add(new Node("timber").setParts(List.of(part)).setTranslation(x, y, z));
    }

    private static View view(int cascades) {
        return new View(
                Camera.perspective(55, 0.5, 500),
                RenderSettings.builder()
                        .showEnvironment(true)
                        .shadowCascades(cascades)
                        .shadowMapSize(512)
                        .shadowDistance(120)
                        .build());
    }

    @Override
    public void draw(float seconds) {
        double z = -(seconds % 3);
        for (View view : views) {
            view.setCamera(view.camera().yawPitch(new Vector3d(0, 2.1, z - 0.4), 0, -15));
            renderer.draw(scene, view, target);
        }
        captions.add("One map", left).add("Four cascades", right).draw();
    }
}
