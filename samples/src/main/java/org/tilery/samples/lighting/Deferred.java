package org.tilery.samples.lighting;

import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.tilery.core.Blend;
import org.tilery.core.Clear;
import org.tilery.core.Cull;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Rect;
import org.tilery.core.Sampler;
import org.tilery.core.Texture;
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

/** Many lights, cheaply: surfaces go into a G-buffer once, and each light then shades only the pixels that it reaches. */
public final class Deferred implements Sample {
    private static final int LIGHTS = 120;

    private final Context context;
    private final Framebuffer target;
    private final Captions captions;
    private final Framebuffer surfaces;
    private final Framebuffer light;
    private final Pipeline store =
            Glsl.solid(Deferred.class, "surface.vert", "gbuffer.frag").build();
    // A light is a ball as large as its reach. Its back faces cover its pixels even with the camera inside.
    private final Pipeline gather = Pipeline.builder(Glsl.program(Deferred.class, "reach.vert", "reach.frag"))
            .cull(Cull.FRONT)
            .blend(Blend.ADDITIVE)
            .build();
    private final Pipeline develop = Glsl.screen(Deferred.class, "develop.frag").build();
    private final Pipeline inset = Glsl.screen(Deferred.class, "picture.frag").build();
    private final Mesh ball = Meshes.of(Shapes.sphere(1, 16));
    private final List<Prop> props = new ArrayList<>();

    public Deferred(Context context, Framebuffer target) {
        this.context = context;
        this.target = target;
        captions = new Captions(context, target);
        surfaces = Framebuffer.builder(target.width(), target.height())
                .color(Format.SRGB8_ALPHA8) // albedo
                .color(Format.RGBA16F) // normal
                .depth(Format.DEPTH32F) // gives back the position
                .build();
        light = Framebuffer.builder(target.width(), target.height())
                .color(Format.RGBA16F)
                .noDepth()
                .build();
        Mesh sphere = Meshes.of(Shapes.sphere(0.5, 32));
        Mesh pillar = Meshes.of(Shapes.cylinder(0.3, 1.3, 24));
        for (int x = -4; x <= 4; x++) {
            for (int z = -4; z <= 4; z++) {
                boolean round = (x + z) % 2 == 0;
                props.add(Prop.at(round ? sphere : pillar, 0xeeeeee, 2 * x, round ? 0.5 : 0.65, 2 * z));
            }
        }
        props.add(Prop.floor(0xbbbbbb, 0.35f));
    }

    @Override
    public void draw(float seconds) {
        Eye eye = Eye.orbit(target, 28, 33, 13, 0);
        try (RenderPass pass =
                context.beginPass(surfaces, Clear.color(0, 0, 0, 0).depth(1))) {
            eye.setOn(pass);
            props.forEach(prop -> prop.draw(pass, store));
        }
        Texture albedo = surfaces.color(0).texture();
        Texture normals = surfaces.color(1).texture();
        try (RenderPass pass = context.beginPass(light, Clear.color(0.002f, 0.003f, 0.006f, 1))) {
            eye.setOn(pass);
            pass.texture("uAlbedo", albedo)
                    .texture("uNormals", normals)
                    .texture("uDepths", surfaces.depth().texture())
                    .uniform("uClipToWorld", eye.viewProjection().invert(new Matrix4f()))
                    .uniform("uSeconds", seconds)
                    .draw(gather, ball, LIGHTS);
        }
        try (RenderPass pass = context.beginPass(target, BACKGROUND)) {
            pass.texture("uLight", light.color(0).texture(), Sampler.NEAREST).draw(develop, Meshes.SCREEN);
            show(pass, "Albedo", albedo, Panels.part(target, 0.785, 0.775, 0.985, 0.975));
            show(pass, "Normals", normals, Panels.part(target, 0.785, 0.555, 0.985, 0.755));
        }
        captions.add(LIGHTS + " lights").draw();
    }

    private void show(RenderPass pass, String name, Texture texture, Rect panel) {
        Panels.select(pass, panel);
        pass.texture("uPicture", texture).draw(inset, Meshes.SCREEN);
        captions.add(name, panel);
    }
}
