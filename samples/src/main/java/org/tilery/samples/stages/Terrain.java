package org.tilery.samples.stages;

import org.joml.Vector3f;
import org.tilery.core.Compare;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.PolygonMode;
import org.tilery.core.Rect;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Eye;
import org.tilery.samples.kit.Glsl;
import org.tilery.samples.kit.Meshes;
import org.tilery.samples.kit.Panels;
import org.tilery.shader.Program;

/** Mountains from flat patches, which are divided more finely near the camera. The right side shows the triangles. */
public final class Terrain implements Sample {
    static final int PATCHES_ACROSS = 24;

    private final Context context;
    private final Framebuffer target;
    private final Program program =
            Glsl.program(Terrain.class, "terrain.vert", "terrain.tesc", "terrain.tese", "terrain.frag");
    private final Pipeline sky = Glsl.screen(Terrain.class, "sky.frag").build();
    private final Pipeline ground = Pipeline.builder(program)
            .depthTest(Compare.LESS)
            .polygonOffset(1, 2)
            .build();
    private final Pipeline edges;
    private final Mesh patches;

    public Terrain(Context context, Framebuffer target) {
        this.context = context;
        this.target = target;
        edges = Pipeline.builder(program)
                .depthTest(Compare.LEQUAL)
                .polygonMode(PolygonMode.LINE)
                .lineWidth(Math.max(target.height() / 400f, 1))
                .build();
        float[] corners = new float[PATCHES_ACROSS * PATCHES_ACROSS * 4 * 2];
        for (int i = 0; i < corners.length / 2; i++) {
            int column = i / 4 % PATCHES_ACROSS + (i & 1);
            int row = i / 4 / PATCHES_ACROSS + ((i >> 1) & 1);
            corners[2 * i] = 4 * column - 2 * PATCHES_ACROSS;
            corners[2 * i + 1] = 4 * row - 2 * PATCHES_ACROSS;
        }
        patches = Mesh.builder().patches(4).attribute("aPlace", 2, corners).build();
    }

    @Override
    public void draw(float seconds) {
        Vector3f from = new Vector3f(0, 9, 30).rotateY(0.25f * (float) Math.sin(0.25 * seconds));
        Rect right = Panels.cell(target, 3, 1, 2);
        try (RenderPass pass = context.beginPass(target, BACKGROUND)) {
            pass.draw(sky, Meshes.SCREEN);
            Eye.looking(target, from, new Vector3f(0, 2.5f, 0), 38).setOn(pass);
            pass.uniform("uDetail", 190f).uniform("uInk", 0f).draw(ground, patches);
            pass.scissor(right.x(), right.y(), right.width(), right.height())
                    .uniform("uInk", 0.65f)
                    .draw(edges, patches);
        }
    }
}
