package org.tilery.samples.lighting;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.tilery.core.Clear;
import org.tilery.core.Compare;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Rect;
import org.tilery.core.Sampler;
import org.tilery.core.Texture;
import org.tilery.core.Wrap;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Captions;
import org.tilery.samples.kit.Eye;
import org.tilery.samples.kit.Glsl;
import org.tilery.samples.kit.Meshes;
import org.tilery.samples.kit.Panels;
import org.tilery.samples.kit.Prop;
import org.tilery.scene.Shapes;

/** Shadows in two passes: the depths that the sun sees, then a lit picture that compares with them. */
public final class ShadowMap implements Sample {
    private static final int SIDE = 1024;

    private final Context context;
    private final Framebuffer target;
    private final Captions captions;
    private final Texture depths =
            Texture.builder(SIDE, SIDE).format(Format.DEPTH32F).build();
    private final Framebuffer fromSun =
            Framebuffer.builder(SIDE, SIDE).noColor().depth(depths).build();
    // Each lookup compares four texels and blends the answers. Outside the map, all is lit.
    private final Sampler comparing = Sampler.builder()
            .compare(Compare.LEQUAL)
            .wrap(Wrap.CLAMP_TO_BORDER)
            .border(1, 1, 1, 1)
            .build();
    // Depth needs no fragment shader. The offset keeps surfaces from shadowing themselves.
    private final Pipeline caster =
            Glsl.solid(ShadowMap.class, "surface.vert").polygonOffset(3, 200).build();
    private final Pipeline receiver =
            Glsl.solid(ShadowMap.class, "surface.vert", "shadowed.frag").build();
    private final Pipeline inset = Glsl.screen(ShadowMap.class, "depths.frag").build();
    private final Prop floor = Prop.floor(0xcfc8ba, 0.12f);
    private final List<Prop> props = new ArrayList<>();

    public ShadowMap(Context context, Framebuffer target) {
        this.context = context;
        this.target = target;
        captions = new Captions(context, target);
        props.add(Prop.at(Meshes.of(Meshes.knot(3, 4, 0.17, 320, 20)), 0xe5484d, 0, 1.6, 0));
        props.add(Prop.at(Meshes.of(Shapes.sphere(0.6, 48)), 0x3487e0, -2.6, 0.6, 1.4));
        for (int i = 0; i < 5; i++) {
            double height = 0.6 + 0.45 * i;
            Mesh pillar = Meshes.of(Shapes.cylinder(0.22, height, 32));
            props.add(Prop.at(pillar, 0xf5c542, -3.6 + 0.35 * i, height / 2, -0.2 - 0.6 * i));
        }
    }

    @Override
    public void draw(float seconds) {
        Vector3f toSun = new Vector3f(-0.72f, 0.6f, 0.5f).normalize().rotateY(0.3f * seconds);
        Matrix4f sunView = new Matrix4f()
                .ortho(-4.2f, 4.2f, -3.2f, 5.2f, -6, 9)
                .lookAlong(new Vector3f(toSun).negate(), new Vector3f(0, 1, 0));
        try (RenderPass pass = context.beginPass(fromSun, Clear.NONE.depth(1))) {
            pass.uniform("uViewProjection", sunView);
            props.forEach(prop -> prop.draw(pass, caster));
        }

        Rect corner = Panels.part(target, 0.79, 0.63, 0.985, 0.975);
        try (RenderPass pass = context.beginPass(target, BACKGROUND)) {
            Eye.orbit(target, 12, 27, 10.5f, 1).setOn(pass);
            pass.uniform("uToSun", toSun).uniform("uSunView", sunView).texture("uShadow", depths, comparing);
            props.forEach(prop -> prop.draw(pass, receiver));
            floor.draw(pass, receiver);

            Panels.select(pass, corner);
            pass.texture("uDepths", depths).draw(inset, Meshes.SCREEN);
        }
        captions.add("Shadow map", corner).draw();
    }
}
