package org.tilery.samples.stages;

import java.util.List;
import java.util.Random;
import org.joml.Vector3f;
import org.tilery.core.Buffer;
import org.tilery.core.Clear;
import org.tilery.core.Compare;
import org.tilery.core.ComponentType;
import org.tilery.core.Format;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Rect;
import org.tilery.core.Texture;
import org.tilery.core.VertexAttribute;
import org.tilery.raster.ComputePass;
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
import org.tilery.shader.Program;

/**
 * Culling that never returns to Java. The walls' depths become a pyramid, a compute shader tests every crate against
 * the frustum and the pyramid, and one indirect draw runs the commands that it wrote. The large picture shows its
 * verdicts from above: green is drawn, red is hidden, and grey is out of view.
 */
public final class ComputeCulling implements Sample {
    static final int CRATES = 32 * 32;
    private static final int COMMAND_BYTES = 5 * Integer.BYTES;

    private final Context context;
    private final Framebuffer target;
    private final Captions captions;
    private final Program cull = Glsl.program(ComputeCulling.class, "cull.comp");
    private final Pipeline depthOnly =
            Glsl.solid(ComputeCulling.class, "surface.vert").build();
    private final Pipeline scenery =
            Glsl.solid(ComputeCulling.class, "surface.vert", "scenery.frag").build();
    private final Pipeline crates =
            Glsl.solid(ComputeCulling.class, "crate.vert", "tinted.frag").build();
    private final Buffer commands = Buffer.allocate(CRATES * COMMAND_BYTES);
    private final Buffer verdicts = Buffer.allocate(CRATES * Integer.BYTES);
    private final Buffer places = Buffer.of(places());
    private final Mesh crate = Meshes.builder(Shapes.box(1, 1, 1))
            .attribute("aCrate", Meshes.perInstance(places, 4))
            .attribute(
                    "aVerdict",
                    VertexAttribute.of(verdicts, ComponentType.I32, 1).withDivisor(1))
            .build();
    private final Mesh wall = Meshes.of(Shapes.box(4, 4, 0.4));
    private final List<Prop> props = List.of(
            Prop.at(wall, 0xe8e2d4, -3.8, 2, 5.5),
            Prop.at(wall, 0xe8e2d4, 4.2, 2, 0.5),
            Prop.at(Meshes.of(Shapes.plane(33, 33)), 0x2b3442, 0, 0, 0));
    private final Prop marker = Prop.at(Meshes.of(Shapes.sphere(0.55, 24)), 0xf5c542, 0, 0, 0);
    private final Framebuffer occluders;
    private final Texture pyramid =
            Texture.builder(256, 256).format(Format.R32F).mipmaps().build();

    public ComputeCulling(Context context, Framebuffer target) {
        this.context = context;
        this.target = target;
        captions = new Captions(context, target);
        occluders = Framebuffer.builder(512, 512).noColor().build();
    }

    /** Returns the centre and the side of each crate. */
    private static float[] places() {
        Random random = new Random(1);
        float[] places = new float[4 * CRATES];
        for (int i = 0; i < CRATES; i++) {
            float side = random.nextFloat(0.4f, 0.7f);
            int row = i / 32;
            System.arraycopy(new float[] {i % 32 - 15.5f, side / 2, row - 15.5f, side}, 0, places, 4 * i, 4);
        }
        return places;
    }

    @Override
    public void draw(float seconds) {
        Eye eye = Eye.looking(target, new Vector3f(5 * (float) Math.sin(0.4 * seconds), 2.6f, 15), new Vector3f(), 42);
        cull(eye);
        Rect inset = Panels.inset(target);
        marker.model().translation(eye.position());
        try (RenderPass pass = context.beginPass(target, BACKGROUND)) {
            Eye.looking(target, new Vector3f(12, 35, 33), new Vector3f(5.5f, 0, 1.5f), 34)
                    .setOn(pass);
            pass.draw(crates, crate, CRATES);
            props.forEach(prop -> prop.draw(pass, scenery));
            marker.draw(pass, scenery);

            Panels.select(pass, inset);
            pass.clear(Clear.color(0.2f, 0.3f, 0.42f, 1).depth(1), inset);
            drawSeen(pass, eye, true);
        }
        captions.add("The camera", inset).draw();
    }

    void cull(Eye eye) {
        try (RenderPass pass = context.beginPass(occluders, Clear.NONE.depth(1))) {
            eye.setOn(pass);
            props.forEach(prop -> prop.draw(pass, depthOnly));
        }
        context.buildDepthPyramid(occluders.depth(), pyramid, Compare.LESS);
        try (ComputePass pass = context.beginCompute()) {
            pass.uniform("uViewProjection", eye.viewProjection())
                    .uniform("uIndexCount", crate.count())
                    .texture("uPyramid", pyramid)
                    .buffer("Crates", places)
                    .buffer("Commands", commands)
                    .buffer("Verdicts", verdicts)
                    .dispatch(cull, CRATES / 64, 1, 1);
        }
    }

    /** Draws what an eye sees, from the commands or, for comparison, from all crates. */
    void drawSeen(RenderPass pass, Eye eye, boolean culled) {
        eye.setOn(pass);
        props.forEach(prop -> prop.draw(pass, scenery));
        if (culled) {
            pass.drawIndirect(crates, crate, commands, 0, CRATES, COMMAND_BYTES);
        } else {
            pass.draw(crates, crate, CRATES);
        }
    }
}
