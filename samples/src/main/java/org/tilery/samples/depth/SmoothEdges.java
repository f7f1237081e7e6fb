package org.tilery.samples.depth;

import java.util.ArrayList;
import java.util.List;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.tilery.core.Filter;
import org.tilery.core.Framebuffer;
import org.tilery.core.Rect;
import org.tilery.core.TextureView;
import org.tilery.raster.Context;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Captions;
import org.tilery.samples.kit.Paint;
import org.tilery.samples.kit.Panels;
import org.tilery.scene.Antialiasing;
import org.tilery.scene.Camera;
import org.tilery.scene.Geometry;
import org.tilery.scene.Material;
import org.tilery.scene.Node;
import org.tilery.scene.RenderSettings;
import org.tilery.scene.Rgb;
import org.tilery.scene.Scene;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.Shading;
import org.tilery.scene.View;

/** Jagged edges beside four samples a pixel and two filters on the finished picture, all enlarged to show the pixels. */
public final class SmoothEdges implements Sample {
    private static final List<String> NAMES = List.of("None", "MSAA", "FXAA", "SMAA");

    private final Context context;
    private final SceneRenderer renderer;
    private final Framebuffer target;
    private final Captions captions;
    private final Node rays = new Node("rays").setTranslation(-0.9, 0, 0);
    private final Scene scene = new Scene().add(rays);
    private final List<Method> methods = new ArrayList<>();

    private record Method(View view, Framebuffer small, Rect panel) {}

    public SmoothEdges(Context context, Framebuffer shown) {
        this.context = context;
        renderer = new SceneRenderer(context);
        // A blit does not reach a framebuffer's samples, so the captions go straight onto its colour texture.
        target = Framebuffer.builder(shown.width(), shown.height())
                .color(shown.color(0))
                .noDepth()
                .build();
        captions = new Captions(context, target);
        add(1, Antialiasing.NONE);
        add(4, Antialiasing.NONE);
        add(1, Antialiasing.FXAA);
        add(1, Antialiasing.SMAA);

        Geometry ray = Geometry.builder(new float[] {0.12f, 0, 0, 3.2f, -0.3f, 0, 3.2f, 0.3f, 0})
                .build();
        for (int i = 0; i < 15; i++) {
            Material paint = Material.builder(Shading.UNLIT)
                    .baseColor(Rgb.srgb(List.of(0xfff3dc, 0xf5c542, 0xf2812b).get(i % 3)))
                    .build();
            rays.add(new Node("ray", ray, paint).setRotation(new Quaterniond().rotateZ(2 * Math.PI * i / 15)));
        }
    }

    private void add(int samples, Antialiasing filter) {
        Rect cell = Panels.cell(target, 2, 2, methods.size());
        int zoom = Math.max(target.height() / 120, 1);
        int width = Math.max(cell.width() / zoom - 2, 1);
        int height = Math.max(cell.height() / zoom - 2, 1);
        Rect panel = new Rect(cell.x() + zoom, cell.y() + zoom, width * zoom, height * zoom);
        Framebuffer small = Framebuffer.builder(width, height).samples(samples).build();
        View view = new View(
                Camera.orthographic(2, 1, 3).lookAt(new Vector3d(0, 0, 2), new Vector3d()),
                RenderSettings.builder()
                        .background(Paint.BACKGROUND)
                        .antialiasing(filter)
                        .build());
        methods.add(new Method(view, small, panel));
    }

    @Override
    public void draw(float seconds) {
        rays.setRotation(new Quaterniond().rotateZ(0.03 + 0.03 * seconds));
        context.beginPass(target, BACKGROUND).close();
        for (int i = 0; i < methods.size(); i++) {
            Method method = methods.get(i);
            renderer.draw(scene, method.view(), method.small());
            TextureView picture = method.small().color(0);
            context.blit(picture, picture.area(), target.color(0), method.panel(), Filter.NEAREST);
            captions.add(NAMES.get(i), method.panel());
        }
        captions.draw();
    }
}
