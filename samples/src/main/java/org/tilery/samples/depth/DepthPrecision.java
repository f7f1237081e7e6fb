package org.tilery.samples.depth;

import java.util.List;
import org.joml.Matrix4f;
import org.tilery.core.Clear;
import org.tilery.core.ClipDepth;
import org.tilery.core.Compare;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Rect;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Captions;
import org.tilery.samples.kit.Glsl;
import org.tilery.samples.kit.Meshes;
import org.tilery.samples.kit.Panels;
import org.tilery.scene.Shapes;

/**
 * Z-fighting and three cures. The land lies 0.3 above the sea, 1000 from a camera whose near plane is at 0.1, where
 * ordinary depths come in steps of about 0.6.
 */
public final class DepthPrecision implements Sample {
    private static final float NEAR = 0.1f;
    private static final float FAR = 100_000;

    private final Context context;
    private final Framebuffer target;
    private final Captions captions;
    private final Mesh sphere = Meshes.of(Shapes.sphere(1, 96));
    private final List<Method> methods;

    private record Method(String name, Pipeline sea, Pipeline land, boolean reversed) {}

    public DepthPrecision(Context context, Framebuffer shown) {
        this.context = context;
        // Reverse Z gains only with float depths, so give the same colour texture another depth buffer.
        target = Framebuffer.builder(shown.width(), shown.height())
                .samples(4)
                .color(shown.color(0))
                .depth(Format.DEPTH32F)
                .build();
        captions = new Captions(context, target);

        Pipeline plain = planet("planet.frag").build();
        // Pulls the land a few steps of depth towards the camera.
        Pipeline offset = planet("planet.frag").polygonOffset(-1, -4).build();
        // Floats are densest near 0. Putting the far plane there offsets the projection's loss with distance.
        Pipeline reverse = planet("planet.frag")
                .clipDepth(ClipDepth.ZERO_TO_ONE)
                .depthTest(Compare.GREATER)
                .build();
        // Works with any depth format, but a shader that writes depth runs before the depth test.
        Pipeline logarithmic = planet("planet-log.frag").build();
        methods = List.of(
                new Method("Z-fighting", plain, plain, false),
                new Method("Polygon offset", plain, offset, false),
                new Method("Reverse Z", reverse, reverse, true),
                new Method("Logarithmic", logarithmic, logarithmic, false));
    }

    private static Pipeline.Builder planet(String fragment) {
        return Glsl.solid(DepthPrecision.class, "planet.vert", fragment);
    }

    @Override
    public void draw(float seconds) {
        try (RenderPass pass = context.beginPass(target, BACKGROUND)) {
            pass.shared().uniform("uFar", FAR);
            for (int i = 0; i < methods.size(); i++) {
                Method method = methods.get(i);
                Rect panel = Panels.cell(target, 2, 2, i);
                float aspect = (float) panel.width() / panel.height();
                Matrix4f projection = method.reversed()
                        ? new Matrix4f().perspective(0.13f, aspect, FAR, NEAR, true)
                        : new Matrix4f().perspective(0.13f, aspect, NEAR, FAR);
                Panels.select(pass, panel);
                pass.clear(Clear.NONE.depth(method.reversed() ? 0 : 1), panel)
                        .uniform("uToClip", projection.translate(0, -48, -1080))
                        .uniform("uTurn", 0.1f * seconds);
                pass.uniform("uRadius", 110f).uniform("uLand", false).draw(method.sea(), sphere);
                pass.uniform("uRadius", 110.3f).uniform("uLand", true).draw(method.land(), sphere);
                captions.add(method.name(), panel);
            }
        }
        captions.draw();
    }
}
