package org.tilery.samples.depth;

import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.tilery.core.Framebuffer;
import org.tilery.core.Rect;
import org.tilery.raster.Context;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Captions;
import org.tilery.samples.kit.Paint;
import org.tilery.samples.kit.Panels;
import org.tilery.scene.Camera;
import org.tilery.scene.Geometry;
import org.tilery.scene.Material;
import org.tilery.scene.Node;
import org.tilery.scene.RenderSettings;
import org.tilery.scene.Rgb;
import org.tilery.scene.Scene;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.Shading;
import org.tilery.scene.Shapes;
import org.tilery.scene.Transparency;
import org.tilery.scene.View;

/**
 * Three glass panes that pass through each other, so that no order of the three is right. Sorting lays each wholly over
 * the last; depth peeling orders them in every pixel.
 */
public final class SortedAndPeeled implements Sample {
    private final SceneRenderer renderer;
    private final Framebuffer target;
    private final Captions captions;
    private final Node panes = new Node("panes");
    private final Scene scene = new Scene().add(panes);
    private final Rect left;
    private final Rect right;
    private final View sorted;
    private final View peeled;

    public SortedAndPeeled(Context context, Framebuffer target) {
        this.renderer = new SceneRenderer(context);
        this.target = target;
        captions = new Captions(context, target);
        Geometry pane = Shapes.plane(3.2, 2);
        panes.add(new Node("red", pane, glass(0xff3b4a)));
        panes.add(new Node("yellow", pane, glass(0xffc928)).setRotation(new Quaterniond(0.5, 0.5, 0.5, 0.5)));
        panes.add(new Node("blue", pane, glass(0x1e9bff)).setRotation(new Quaterniond(0.5, 0.5, 0.5, -0.5)));
        left = Panels.cell(target, 2, 1, 0);
        right = Panels.cell(target, 2, 1, 1);
        sorted = view(Transparency.SORTED).setViewport(left);
        peeled = view(Transparency.PEELED).setViewport(right);
    }

    private static Material glass(int rgb) {
        return Material.builder(Shading.UNLIT)
                .baseColor(Rgb.srgb(rgb))
                .opacity(0.68)
                .alphaMode(Material.AlphaMode.BLEND)
                .doubleSided(true)
                .build();
    }

    private static View view(Transparency transparency) {
        return new View(
                Camera.perspective(30, 1, 30).lookAt(new Vector3d(3.3, 3.4, 7.3), new Vector3d(0, -0.1, 0)),
                RenderSettings.builder()
                        .background(Paint.BACKGROUND)
                        .transparency(transparency)
                        .peelLayers(3)
                        .build());
    }

    @Override
    public void draw(float seconds) {
        panes.setRotation(new Quaterniond().rotateY(0.4 * seconds));
        renderer.draw(scene, sorted, target);
        renderer.draw(scene, peeled, target);
        captions.add("Sorted", left).add("Depth peeling", right).draw();
    }
}
