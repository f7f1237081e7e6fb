package org.tilery.shader.internal.link;

import java.util.List;

/**
 * The shape of the {@link VertexOutputs} of a stage. Only the last stage before the rasterizer has more than varyings:
 * to a geometry or tessellation stage, {@code gl_Position} and its like travel as ordinary slots.
 *
 * @param varyings the slots that the next stage reads
 * @param pointSize whether {@code gl_PointSize} is written
 * @param clipDistances how many clip distances are written, 0 to 8
 * @param layer whether {@code gl_Layer} is written
 * @param viewportIndex whether {@code gl_ViewportIndex} is written
 * @param captured the words that transform feedback takes from each vertex
 */
public record VertexLayout(
        List<Varying> varyings,
        boolean pointSize,
        int clipDistances,
        boolean layer,
        boolean viewportIndex,
        int captured) {}
