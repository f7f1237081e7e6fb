package org.tilery.raster;

import org.joml.Matrix4fc;
import org.joml.Vector3fc;
import org.tilery.core.Buffer;
import org.tilery.core.Clear;
import org.tilery.core.Limits;
import org.tilery.core.Mesh;
import org.tilery.core.Rect;
import org.tilery.core.internal.Checks;
import org.tilery.core.internal.Handles;
import org.tilery.raster.internal.record.PassRecorder;
import org.tilery.shader.Program;

/**
 * A sequence of draws into one framebuffer. Primitives reach each pixel in the order in which they were drawn. A pass is
 * for its context's thread, and must be closed.
 *
 * <p>A value that is set by name holds for the rest of the pass, for every program that declares that name. The next
 * draw checks it: its program must declare the name, with a type that fits. Values that only some programs declare go
 * through {@link #shared()}.
 */
public final class RenderPass extends ShaderInputs<RenderPass> implements AutoCloseable {
    private final PassRecorder pass;
    private final float[] matrix = new float[16];

    RenderPass(PassRecorder pass) {
        super(pass.inputs());
        this.pass = pass;
    }

    /** Returns setters whose names the next draw's program need not declare. */
    public SharedInputs shared() {
        return new SharedInputs(pass.inputs().shared());
    }

    /** Makes later draws of the set's program take from it each value that this pass has not been given by name. */
    public RenderPass use(Uniforms uniforms) {
        pass.inputs().use(uniforms.inputs);
        return this;
    }

    /** Sets the pixels that the view maps to, from the bottom left. The default is the whole framebuffer. */
    public RenderPass viewport(int x, int y, int width, int height) {
        pass.viewports().viewport(x, y, width, height);
        return this;
    }

    /** Sets the viewport for one value of {@code gl_ViewportIndex}, below {@link Limits#MAX_VIEWPORTS}. */
    public RenderPass viewport(int index, Rect area) {
        pass.viewports().viewport(viewportIndex(index), area);
        return this;
    }

    /** Sets the pixels that draws may write. The default is the whole framebuffer. */
    public RenderPass scissor(int x, int y, int width, int height) {
        pass.viewports().scissor(x, y, width, height);
        return this;
    }

    /** Sets the scissor for one value of {@code gl_ViewportIndex}. */
    public RenderPass scissor(int index, Rect area) {
        pass.viewports().scissor(viewportIndex(index), area);
        return this;
    }

    private static int viewportIndex(int index) {
        return Checks.range("the viewport's index", index, 0, Limits.MAX_VIEWPORTS - 1);
    }

    /**
     * Promises that the next draw, with all its instances, lies within a box. The draw is skipped before its vertices
     * are shaded if the box is outside the view or hidden behind earlier draws.
     *
     * @param toClip takes the box's corners to clip space: the view-projection matrix, for a box in world space
     */
    public RenderPass bounds(Vector3fc min, Vector3fc max, Matrix4fc toClip) {
        pass.bounds(min.x(), min.y(), min.z(), max.x(), max.y(), max.z(), toClip.get(matrix));
        return this;
    }

    /** As the other form, with the box as minimum x, y, z and maximum x, y, z, and the matrix column by column. */
    public RenderPass bounds(float[] box, float[] toClip) {
        if (box.length != 6 || toClip.length != 16) {
            throw new IllegalArgumentException(
                    "bounds take 6 floats and a matrix of 16, but were given " + box.length + " and " + toClip.length);
        }
        pass.bounds(box[0], box[1], box[2], box[3], box[4], box[5], toClip);
        return this;
    }

    /**
     * Draws all of a mesh, and returns at once. Nothing that changes afterwards affects the draw.
     *
     * @throws IllegalArgumentException if the mesh, a value or the framebuffer does not fit the program
     * @throws IllegalStateException if a sampler, image or block that the program uses has not been set
     */
    public RenderPass draw(Pipeline pipeline, Mesh mesh) {
        pass.draw(pipeline.checked, mesh, 0, mesh.count(), 0, 1, 0);
        return this;
    }

    /** Draws a number of instances of a mesh, which may be 0. */
    public RenderPass draw(Pipeline pipeline, Mesh mesh, int instances) {
        pass.draw(pipeline.checked, mesh, 0, mesh.count(), 0, Checks.notNegative("the instances", instances), 0);
        return this;
    }

    /** Draws part of a mesh. */
    public RenderPass draw(Pipeline pipeline, Mesh mesh, DrawRange range) {
        pass.draw(
                pipeline.checked,
                mesh,
                range.first(),
                range.count(),
                range.baseVertex(),
                range.instances(),
                range.baseInstance());
        return this;
    }

    /** Draws the range that one command in a buffer gives, {@code offset} bytes in. */
    public RenderPass drawIndirect(Pipeline pipeline, Mesh mesh, Buffer commands, int offset) {
        return drawIndirect(pipeline, mesh, commands, offset, 1, 0);
    }

    /**
     * Draws the ranges that commands in a buffer give, as earlier work leaves them. A command is OpenGL's 32-bit words:
     * count, instances, first, base vertex (only if the mesh has indices) and base instance. A range is cut to the
     * indices that exist.
     *
     * @param offset the bytes before the first command, a multiple of 4
     * @param stride the bytes from one command to the next, a multiple of 4, or 0 for tightly packed
     */
    public RenderPass drawIndirect(Pipeline pipeline, Mesh mesh, Buffer commands, int offset, int count, int stride) {
        pass.drawIndirect(pipeline.checked, mesh, commands, offset, count, stride);
        return this;
    }

    /** Clears a rectangle between two draws, whatever the scissor. Clearing at the start of a pass is cheaper. */
    public RenderPass clear(Clear clear, Rect area) {
        pass.clear(Handles.open(clear), area);
        return this;
    }

    /** Starts counting the samples that pass the depth and stencil tests. One query is on at a time. */
    public OcclusionQuery beginQuery() {
        return new OcclusionQuery(pass.beginQuery());
    }

    /** Ends the query. Closing the pass ends it too. */
    public RenderPass endQuery() {
        pass.endQuery();
        return this;
    }

    /** Skips the following draws unless a query, which has ended, counted a sample. This thread does not wait for it. */
    public RenderPass beginConditional(OcclusionQuery query) {
        pass.condition(query.capture);
        return this;
    }

    /** Draws unconditionally again. */
    public RenderPass endConditional() {
        pass.condition(null);
        return this;
    }

    /**
     * Starts writing the outputs that {@link Program.Builder#feedback} names, for each vertex of each primitive, from
     * the start of the buffers until one is full. Strips and fans are written as separate primitives.
     *
     * @param buffers one for all outputs, interleaved, or one for each
     */
    public TransformFeedback beginFeedback(Buffer... buffers) {
        return new TransformFeedback(pass.beginFeedback(buffers));
    }

    /** Ends transform feedback. Closing the pass ends it too. */
    public RenderPass endFeedback() {
        pass.endFeedback();
        return this;
    }

    /** Ends the pass, without waiting for its draws. Closing again does nothing. */
    @Override
    public void close() {
        pass.close();
    }
}
