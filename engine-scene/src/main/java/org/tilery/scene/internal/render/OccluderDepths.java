package org.tilery.scene.internal.render;

import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Clear;
import org.tilery.core.Compare;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Topology;
import org.tilery.raster.OcclusionQuery;
import org.tilery.raster.Pipeline;
import org.tilery.raster.Readback;
import org.tilery.raster.RenderPass;
import org.tilery.scene.internal.cull.DepthPyramid;
import org.tilery.scene.internal.cull.Footprint;
import org.tilery.scene.internal.cull.Levels;
import org.tilery.scene.internal.cull.Occluders;
import org.tilery.scene.internal.cull.Viewpoint;
import org.tilery.scene.internal.index.Batch;
import org.tilery.scene.internal.index.Piece;
import org.tilery.scene.internal.index.Placed;
import org.tilery.scene.internal.index.SceneIndex;
import org.tilery.scene.internal.mesh.IntList;

/**
 * Draws occluders into a depth buffer of the frame's own size and samples. So a crack that the frame would show is a
 * crack here too, and culling by it cannot change the picture.
 */
final class OccluderDepths {
    private final DrawList nearestFirst;
    private final Target target = new Target();
    private @Nullable DepthPyramid pyramid;

    OccluderDepths(Levels levels) {
        nearestFirst = new DrawList(false, levels);
    }

    /** Returns occluders that answer from a pyramid of their depths. Only nodes that pass a filter are drawn. */
    Occluders byPyramid(Resources resources, SceneIndex index, Painter painter, int samples, Predicate<Placed> filter) {
        Viewpoint viewpoint = painter.viewpoint();
        DepthPyramid depths = pyramid != null && pyramid.fits(viewpoint)
                ? pyramid
                : new DepthPyramid(viewpoint.width(), viewpoint.height());
        pyramid = depths;
        return new Drawn(resources, index, painter, samples, filter) {
            @Override
            public void add(IntList pieces) {
                super.add(pieces);
                depths.build(resources.context().read(Readback.farthestDepths(buffer().depth(), Compare.LESS)));
            }

            @Override
            public void findHidden(List<Footprint> footprints, BitSet hidden) {
                for (int i = 0; i < footprints.size(); i++) {
                    hidden.set(i, depths.hides(footprints.get(i)));
                }
            }
        };
    }

    /** Returns occluders that answer by drawing each footprint in an occlusion query. */
    Occluders byQueries(Resources resources, SceneIndex index, Painter painter, int samples) {
        Mesh rectangle =
                Mesh.builder().topology(Topology.TRIANGLE_STRIP).count(4).build();
        Pipeline probe = resources.screen().pipeline("probe.vert", "plain.frag", "", ScreenPasses.Merge.BEHIND);
        return new Drawn(resources, index, painter, samples, owner -> true) {
            @Override
            public void findHidden(List<Footprint> footprints, BitSet hidden) {
                OcclusionQuery[] queries = new OcclusionQuery[footprints.size()];
                try (RenderPass pass = resources.context().beginPass(buffer())) {
                    for (int i = 0; i < queries.length; i++) {
                        // One that reaches the near plane is visible, with no need to ask.
                        if (footprints.get(i).depth() > 0) {
                            queries[i] = pass.beginQuery();
                            place(pass, footprints.get(i), painter.viewpoint())
                                    .draw(probe, rectangle)
                                    .endQuery();
                        }
                    }
                }
                for (int i = 0; i < queries.length; i++) {
                    hidden.set(i, queries[i] != null && !queries[i].anySamples());
                }
            }
        };
    }

    private static RenderPass place(RenderPass pass, Footprint footprint, Viewpoint viewpoint) {
        return pass.uniform("uDepth", (float) (2 * Math.min(footprint.depth(), 1) - 1))
                .uniform(
                        "uRectangle",
                        (float) (2 * Math.floor(footprint.left()) / viewpoint.width() - 1),
                        (float) (2 * Math.floor(footprint.bottom()) / viewpoint.height() - 1),
                        (float) (2 * Math.ceil(footprint.right()) / viewpoint.width() - 1),
                        (float) (2 * Math.ceil(footprint.top()) / viewpoint.height() - 1));
    }

    /** The drawing that both kinds share, for one frame. */
    private abstract class Drawn implements Occluders {
        private final Resources resources;
        private final SceneIndex index;
        private final Painter painter;
        private final int samples;
        private final Predicate<Placed> filter;
        private Clear clear = Clear.NONE.depth(1);

        Drawn(Resources resources, SceneIndex index, Painter painter, int samples, Predicate<Placed> filter) {
            this.resources = resources;
            this.index = index;
            this.painter = painter;
            this.samples = samples;
            this.filter = filter;
        }

        Framebuffer buffer() {
            return target.depthOnly(
                    painter.viewpoint().width(), painter.viewpoint().height(), samples);
        }

        @Override
        public void add(IntList pieces) {
            nearestFirst.fill(index, pieces, painter.viewpoint());
            try (RenderPass pass = resources.context().beginPass(buffer(), clear)) {
                for (int i = 0; i < pieces.size(); i++) {
                    Piece piece = index.piece(pieces.get(i));
                    Batch proxy = piece.proxy();
                    if (proxy != null && filter.test(piece.owner())) {
                        painter.draw(pass, Mode.DEPTH, piece.owner(), proxy);
                    }
                }
                nearestFirst.forEach(index, (owner, batch) -> {
                    if (batch.occludes() && filter.test(owner)) {
                        painter.draw(pass, Mode.DEPTH, owner, batch);
                    }
                });
            }
            clear = Clear.NONE;
        }
    }
}
