package org.tilery.samples.basics;

import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Glsl;

/** The least that draws something: a program, a pipeline, a mesh and a pass. */
public final class Triangle implements Sample {
    private final Context context;
    private final Framebuffer target;
    private final Pipeline pipeline = Pipeline.builder(Glsl.program(Triangle.class, "triangle.vert", "color.frag"))
            .build();
    private final Mesh triangle = Mesh.builder()
            .attribute("aPosition", 2, new float[] {0, 1, -0.866f, -0.5f, 0.866f, -0.5f})
            .attribute("aColor", 3, new float[] {1, 0, 0, 0, 1, 0, 0, 0, 1})
            .build();

    public Triangle(Context context, Framebuffer target) {
        this.context = context;
        this.target = target;
    }

    @Override
    public void draw(float seconds) {
        try (RenderPass pass = context.beginPass(target, BACKGROUND)) {
            pass.uniform("uAspect", (float) target.width() / target.height())
                    .uniform("uAngle", seconds)
                    .draw(pipeline, triangle);
        }
    }
}
