package org.tilery.samples.basics;

import java.util.ArrayList;
import java.util.List;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.PolygonMode;
import org.tilery.core.Rect;
import org.tilery.core.Topology;
import org.tilery.raster.Context;
import org.tilery.raster.Pipeline;
import org.tilery.raster.RenderPass;
import org.tilery.samples.Sample;
import org.tilery.samples.kit.Captions;
import org.tilery.samples.kit.Glsl;
import org.tilery.samples.kit.Panels;

/** The same six vertices, joined in each of the seven ways. */
public final class Topologies implements Sample {
    private static final List<Topology> SEVEN = List.of(
            Topology.POINTS,
            Topology.LINES,
            Topology.LINE_STRIP,
            Topology.LINE_LOOP,
            Topology.TRIANGLES,
            Topology.TRIANGLE_STRIP,
            Topology.TRIANGLE_FAN);

    private final Context context;
    private final Framebuffer target;
    private final Captions captions;
    private final Pipeline filled;
    private final Pipeline seams;
    private final List<Mesh> meshes = new ArrayList<>();

    public Topologies(Context context, Framebuffer target) {
        this.context = context;
        this.target = target;
        captions = new Captions(context, target);
        float pixels = Math.min(Math.max(target.height() / 120f, 1), 60);
        Pipeline.Builder builder = Pipeline.builder(Glsl.program(Topologies.class, "hexagon.vert", "color.frag"));
        filled = builder.pointSize(3 * pixels).lineWidth(pixels).build();
        seams = builder.polygonMode(PolygonMode.LINE).build();
        for (Topology topology : SEVEN) {
            // A strip zigzags from side to side. The others go round.
            int[] order =
                    topology == Topology.TRIANGLE_STRIP ? new int[] {0, 1, 5, 2, 4, 3} : new int[] {0, 1, 2, 3, 4, 5};
            meshes.add(Mesh.builder().topology(topology).indices(order).build());
        }
    }

    @Override
    public void draw(float seconds) {
        try (RenderPass pass = context.beginPass(target, BACKGROUND)) {
            for (int i = 0; i < meshes.size(); i++) {
                Mesh mesh = meshes.get(i);
                Rect panel = panel(target, i);
                Panels.select(pass, panel);
                pass.uniform("uAspect", (float) panel.width() / panel.height()).uniform("uAngle", 0.3f * seconds);
                pass.uniform("uBrightness", 1f).draw(filled, mesh);
                if (i >= SEVEN.indexOf(Topology.TRIANGLES)) {
                    pass.uniform("uBrightness", 0.1f).draw(seams, mesh);
                }
                captions.add(mesh.topology().name(), panel);
            }
        }
        captions.draw();
    }

    /** Four panels above, and three centred below. */
    static Rect panel(Framebuffer target, int index) {
        double left = index < 4 ? index / 4.0 : (index - 3.5) / 4;
        double bottom = index < 4 ? 0.5 : 0;
        return Panels.part(target, left, bottom, left + 0.25, bottom + 0.5);
    }
}
