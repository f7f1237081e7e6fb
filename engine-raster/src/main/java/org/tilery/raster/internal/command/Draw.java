package org.tilery.raster.internal.command;

import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.link.LinkedProgram;

/**
 * One draw, with all that it captured. Consecutive draws share every part that did not change between them, so parts
 * can be compared by identity within a pass.
 *
 * @param uniforms the words of the program's uniform layout. The array is reused once the pass is over
 * @param viewports one that serves every {@code gl_ViewportIndex}, or one for each
 * @param first the first index or, without indices, the first vertex. An indexed range lies within the indices
 * @param count the indices or vertices, at least 1
 * @param baseVertex added to each index
 * @param instances at least 1
 * @param baseInstance added to the element of instanced attributes, and not to {@code gl_InstanceID}
 * @param bounds null if there are none, or if the draw has effects besides its pixels and so must not be culled
 */
public record Draw(
        PipelineState pipeline,
        VertexInput input,
        int[] uniforms,
        Resources resources,
        Viewport[] viewports,
        int first,
        int count,
        int baseVertex,
        int instances,
        int baseInstance,
        @Nullable Bounds bounds,
        @Nullable SampleCounter query,
        @Nullable Feedback feedback) {

    /** The shaders. */
    public LinkedProgram program() {
        return pipeline.program();
    }

    /** Whether it writes anything besides its pixels. */
    public boolean hasSideEffects() {
        return feedback != null || pipeline.hasSideEffects();
    }

    /** The same draw over another range. */
    public Draw withRange(int newFirst, int newCount, int newBaseVertex, int newInstances, int newBaseInstance) {
        return new Draw(
                pipeline,
                input,
                uniforms,
                resources,
                viewports,
                newFirst,
                newCount,
                newBaseVertex,
                newInstances,
                newBaseInstance,
                bounds,
                query,
                feedback);
    }
}
