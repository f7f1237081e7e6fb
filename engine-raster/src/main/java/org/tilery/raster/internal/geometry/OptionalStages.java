package org.tilery.raster.internal.geometry;

import java.util.function.Consumer;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.schedule.Worker;

/** Tessellation, the geometry shader and transform feedback, which stand between a draw and the rasterizer. */
public interface OptionalStages {
    /** Whether a draw needs any of them. */
    static boolean areNeededBy(Draw draw) {
        return draw.feedback() != null
                || draw.program().geometry() != null
                || draw.program().tessEvaluation() != null;
    }

    /** About how many primitives' worth of work one of the draw's own primitives is. It sizes the batches. */
    int amplification(Draw draw);

    /**
     * Runs a piece through all the stages, from the vertex shader on. The pieces of a draw with feedback come in order,
     * on one worker.
     *
     * @param memories filled for the draw, with the viewports
     * @param rasterizer takes points, lines or triangles in the variant's vertex format, in order, any number of times
     */
    void run(
            Piece piece, int[][] memories, VertexShading shading, Consumer<ShadedPrimitives> rasterizer, Worker worker);
}
