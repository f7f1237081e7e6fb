package org.tilery.raster.internal.stages;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tilery.core.ProvokingVertex;
import org.tilery.raster.internal.bin.DrawCall;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.command.Feedback;
import org.tilery.raster.internal.geometry.OptionalStages;
import org.tilery.raster.internal.geometry.Piece;
import org.tilery.raster.internal.geometry.ShadedPrimitives;
import org.tilery.raster.internal.geometry.VertexShading;
import org.tilery.raster.internal.routine.Variant;
import org.tilery.raster.internal.routine.VertexRoutine;
import org.tilery.raster.internal.schedule.Worker;
import org.tilery.raster.internal.schedule.WorkerLocal;
import org.tilery.shader.internal.link.GeometryStage;
import org.tilery.shader.internal.link.LinkedProgram;
import org.tilery.shader.internal.link.TessEvaluationStage;

/**
 * Takes a piece of a draw through the vertex shader, tessellation, the geometry shader and transform feedback. Each stage
 * hands its primitives to the next in bounded chunks, so that order is kept and memory does not grow with amplification.
 */
public final class StageChain implements OptionalStages {
    /** The triangles of a typical patch. The true number is known only once the control shader has run. */
    private static final int PATCH_TRIANGLES = 128;

    private static final WorkerLocal<Link> LINK = new WorkerLocal<>(Link::new);
    private static final WorkerLocal<TessellationRunner> TESSELLATION = new WorkerLocal<>(TessellationRunner::new);
    private static final WorkerLocal<GeometryRunner> GEOMETRY = new WorkerLocal<>(GeometryRunner::new);

    private record Kernels(
            VertexRoutine vertex,
            @Nullable TessellationKernels tessellation,
            @Nullable GeometryKernel geometry) {}

    @Override
    public int amplification(Draw draw) {
        GeometryStage geometry = draw.program().geometry();
        int emitted = geometry == null ? 1 : geometry.invocations() * Math.max(1, geometry.maxVertices() / 2);
        return emitted * (draw.program().tessEvaluation() == null ? 1 : PATCH_TRIANGLES);
    }

    @Override
    public void run(
            Piece piece,
            int[][] memories,
            VertexShading shading,
            Consumer<ShadedPrimitives> rasterizer,
            Worker worker) {
        Kernels kernels = (Kernels) piece.call().variant().stages(StageChain::compile);
        ShadedPrimitives shaded = shading.shade(kernels.vertex, memories, piece, true);
        Link link = worker.local(LINK);
        link.open(piece.call(), kernels, memories, rasterizer);
        if (kernels.tessellation != null) {
            worker.local(TESSELLATION).run(kernels.tessellation, shaded, memories, link.toGeometry);
        } else {
            link.toGeometry.accept(shaded);
        }
        link.close();
    }

    private static Kernels compile(Variant variant) {
        LinkedProgram program = variant.pipeline.program();
        TessEvaluationStage evaluation = program.tessEvaluation();
        GeometryStage geometry = program.geometry();
        Fields fields = new Fields(variant, program.vertex().outputs(), evaluation == null && geometry == null);
        VertexRoutine vertex = new VertexRoutine(variant.pipeline, variant.vertexKey, fields::emit);
        TessellationKernels tessellation = null;
        if (evaluation != null) {
            fields = new Fields(variant, evaluation.outputs(), geometry == null);
            tessellation = new TessellationKernels(variant, evaluation, fields);
        }
        if (geometry == null) {
            return new Kernels(vertex, tessellation, null);
        }
        Fields emitted = new Fields(variant, geometry.outputs(), true);
        return new Kernels(vertex, tessellation, new GeometryKernel(variant, geometry, fields.layout(), emitted));
    }

    /** The stages after tessellation, for the piece that a worker is running. Reused, so that a piece allocates nothing. */
    private static final class Link {
        final Consumer<ShadedPrimitives> toGeometry = this::geometry;

        private final Consumer<ShadedPrimitives> toRasterizer = this::finish;
        private final Worker worker;
        private int[][] memories = {};
        private @Nullable DrawCall call;
        private @Nullable GeometryKernel geometry;
        private @Nullable Consumer<ShadedPrimitives> rasterizer;

        Link(Worker worker) {
            this.worker = worker;
        }

        void open(DrawCall running, Kernels kernels, int[][] filled, Consumer<ShadedPrimitives> sink) {
            call = running;
            geometry = kernels.geometry;
            memories = filled;
            rasterizer = sink;
        }

        void close() {
            call = null;
            geometry = null;
        }

        private void geometry(ShadedPrimitives primitives) {
            if (geometry == null) {
                finish(primitives);
                return;
            }
            ProvokingVertex provoking =
                    requireNonNull(call).draw().pipeline().primitives().provokingVertex();
            worker.local(GEOMETRY)
                    .run(geometry, primitives, provoking == ProvokingVertex.FIRST, memories, toRasterizer);
        }

        private void finish(ShadedPrimitives primitives) {
            Draw draw = requireNonNull(call).draw();
            Feedback feedback = draw.feedback();
            if (feedback != null) {
                FeedbackWriter.write(feedback, draw.program(), primitives, call.variant().format.fields);
            }
            requireNonNull(rasterizer).accept(primitives);
        }
    }
}
