package org.tilery.samples.lighting;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Vector3f;
import org.tilery.core.Compare;
import org.tilery.core.Cull;
import org.tilery.core.Framebuffer;
import org.tilery.core.Stencil;
import org.tilery.core.StencilOp;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Adjacency;
import org.tilery.samples.kit.Eye;
import org.tilery.samples.kit.Glsl;
import org.tilery.samples.kit.Meshes;
import org.tilery.samples.kit.Paint;
import org.tilery.samples.kit.Prop;
import org.tilery.scene.Geometry;
import org.tilery.scene.Shapes;

/**
 * Shadows that are exact at every pixel. A geometry shader stretches each silhouette away from the lamp, and the stencil
 * counts the volumes' faces behind each surface. That count holds even when the camera stands in a shadow.
 */
public final class ShadowVolumes implements Sample {
    private final Context context;
    private final Framebuffer target;
    private final Prop floor = Prop.floor(0xd8d0c0, 0.15f);
    private final Prop bulb = Prop.at(Meshes.of(Shapes.sphere(0.13, 24)), 0xffffff, 0, 0, 0);
    private final List<Prop> props = new ArrayList<>();
    private final List<Prop> casters = new ArrayList<>();

    private final Pipeline unlit =
            Glsl.solid(ShadowVolumes.class, "surface.vert", "lamp.frag").build();
    private final Pipeline volumes = Glsl.solid(ShadowVolumes.class, "volume.vert", "volume.geom")
            .cull(Cull.NONE)
            .depthWrite(false)
            .depthClamp(true) // The far caps lie at infinity.
            .polygonOffset(0.1f, 8) // The near caps lie just behind their casters.
            .stencil(counting(StencilOp.DECR_WRAP), counting(StencilOp.INCR_WRAP))
            .build();
    private final Pipeline lit = Pipeline.builder(unlit.program())
            .cull(Cull.BACK)
            .depthTest(Compare.EQUAL)
            .stencil(Stencil.of(Compare.EQUAL, 0))
            .build();

    public ShadowVolumes(Context context, Framebuffer target) {
        this.context = context;
        this.target = target;
        Geometry slab = Shapes.box(0.3, 1.1, 0.45);
        Geometry ring = Shapes.torus(0.5, 0.12, 48);
        for (int i = 0; i < 12; i++) {
            Matrix4f model = new Matrix4f().rotateY((float) Math.PI * i / 6).translate(2.4f, 0.55f, 0);
            Geometry shape = i % 2 == 0 ? slab : ring;
            if (i % 2 == 1) {
                model.translate(0, 0.07f, 0).rotateZ((float) Math.PI / 2);
            }
            props.add(new Prop(Meshes.of(shape), i % 2 == 0 ? 0xe8e2d4 : Paint.color(i / 2), model, 0));
            casters.add(new Prop(Adjacency.of(shape), 0, model, 0));
        }
        props.add(floor);
    }

    private static Stencil counting(StencilOp whenHidden) {
        return Stencil.of(Compare.ALWAYS, 0).withOps(StencilOp.KEEP, whenHidden, StencilOp.KEEP);
    }

    @Override
    public void draw(float seconds) {
        Vector3f lamp = new Vector3f(0.4f, 2, 0).rotateY(seconds);
        bulb.model().translation(lamp);
        try (RenderPass pass = context.beginPass(target, BACKGROUND)) {
            Eye.orbit(target, 15, 42, 12.5f, 0).setOn(pass);
            pass.shared().uniform("uLamp", lamp);

            pass.uniform("uPower", 0f).uniform("uGlow", 0f);
            props.forEach(prop -> prop.draw(pass, unlit));
            casters.forEach(caster -> caster.draw(pass, volumes));
            pass.uniform("uPower", 9f);
            props.forEach(prop -> prop.draw(pass, lit));

            pass.uniform("uGlow", 9f);
            bulb.draw(pass, unlit);
        }
    }
}
