package org.tilery.samples.lighting;

import java.util.List;
import org.joml.Vector3d;
import org.tilery.core.Framebuffer;
import org.tilery.raster.Context;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Paint;
import org.tilery.scene.Camera;
import org.tilery.scene.Geometry;
import org.tilery.scene.Light;
import org.tilery.scene.Material;
import org.tilery.scene.Node;
import org.tilery.scene.RenderSettings;
import org.tilery.scene.Rgb;
import org.tilery.scene.Scene;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.Shading;
import org.tilery.scene.Shapes;
import org.tilery.scene.View;

/** Physically based materials in the studio's light: gold, plastic and lacquer, from polished to rough. */
public final class PbrSpheres implements Sample {
    private static final int COLUMNS = 6;

    private final SceneRenderer renderer;
    private final Framebuffer target;
    private final Node lamp = new Node("lamp").setLight(Light.directional(Rgb.linear(1.3, 1.2, 1.05)));
    private final Scene scene = new Scene().add(lamp);
    private final View view = new View(
            Camera.perspective(12, 10, 60).lookAt(new Vector3d(0, 0, 36), new Vector3d()),
            RenderSettings.builder().background(Paint.BACKGROUND).build());

    public PbrSpheres(Context context, Framebuffer target) {
        this.renderer = new SceneRenderer(context);
        this.target = target;
        Geometry sphere = Shapes.sphere(0.98, 64);
        for (int column = 0; column < COLUMNS; column++) {
            double roughness = 0.08 + 0.16 * column;
            List<Material.Builder> rows = List.of(
                    Material.builder(Shading.PBR).baseColor(Rgb.srgb(0xffcf70)).metallic(1),
                    Material.builder(Shading.PBR).baseColor(Rgb.srgb(0x0f7f8c)),
                    Material.builder(Shading.PBR)
                            .baseColor(Rgb.srgb(0xb81c2a))
                            .metallic(0.8)
                            .clearcoat(1)
                            .clearcoatRoughness(0.06));
            for (int row = 0; row < rows.size(); row++) {
                scene.add(new Node(
                                "sphere",
                                sphere,
                                rows.get(row).roughness(roughness).build())
                        .setTranslation(2.15 * (column - (COLUMNS - 1) / 2.0), 2.25 * (1 - row), 0));
            }
        }
    }

    @Override
    public void draw(float seconds) {
        lamp.setDirection(Math.cos(seconds), -0.8, -1 + 0.5 * Math.sin(seconds));
        renderer.draw(scene, view, target);
    }
}
