package org.tilery.samples.stages;

import org.tilery.core.Buffer;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Eye;
import org.tilery.samples.kit.Glsl;
import org.tilery.samples.kit.Meshes;
import org.tilery.scene.Shapes;

/** Thousands of columns from one mesh and one draw. An attribute with a divisor gives each its place. */
public final class Instancing implements Sample {
    static final int COLUMNS = 6000;

    private final Context context;
    private final Framebuffer target;
    private final Pipeline pipeline =
            Glsl.solid(Instancing.class, "column.vert", "tinted.frag").build();
    private final Mesh column;

    public Instancing(Context context, Framebuffer target) {
        this.context = context;
        this.target = target;
        // A sunflower's spiral: each turns by the golden angle from the last.
        float[] places = new float[2 * COLUMNS];
        for (int i = 0; i < COLUMNS; i++) {
            places[2 * i] = 0.115f * (float) Math.sqrt(i + 0.5);
            places[2 * i + 1] = (float) (i * Math.PI * (3 - Math.sqrt(5)) % (2 * Math.PI));
        }
        column = Meshes.builder(Shapes.box(0.14, 1, 0.14))
                .attribute("aPolar", Meshes.perInstance(Buffer.of(places), 2))
                .build();
    }

    @Override
    public void draw(float seconds) {
        try (RenderPass pass = context.beginPass(target, BACKGROUND)) {
            Eye.orbit(target, 0, 34, 15, 0.3f).setOn(pass);
            pass.uniform("uSeconds", seconds).draw(pipeline, column, COLUMNS);
        }
    }
}
