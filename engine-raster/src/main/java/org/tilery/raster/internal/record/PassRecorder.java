package org.tilery.raster.internal.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Buffer;
import org.tilery.core.Mesh;
import org.tilery.core.Rect;
import org.tilery.core.internal.Attachment;
import org.tilery.core.internal.Attachments;
import org.tilery.core.internal.BufferStorage;
import org.tilery.core.internal.Checks;
import org.tilery.core.internal.ClearValues;
import org.tilery.core.internal.Handles;
import org.tilery.core.internal.Surface;
import org.tilery.raster.internal.command.Bounds;
import org.tilery.raster.internal.command.BufferRange;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.command.Feedback;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.raster.internal.command.Resources;
import org.tilery.raster.internal.command.SampleCounter;
import org.tilery.raster.internal.command.VertexInput;
import org.tilery.raster.internal.device.Command;
import org.tilery.raster.internal.device.IndirectDraws;
import org.tilery.raster.internal.transfer.BufferTransfers;
import org.tilery.raster.internal.transfer.TextureTransfers;

/** The insides of a {@code RenderPass}: checks each draw, captures its data, and publishes it. */
public final class PassRecorder {
    /** About what a draw holds until its pass is over, besides its uniforms. */
    private static final int DRAW_BYTES = 256;

    /** Workers are told once the draws add up to about one geometry task, in vertices. */
    private static final long WAKE_VERTICES = 8192;

    /** What a draw counts for at least, in vertices. */
    private static final long DRAW_VERTICES = 128;

    private final Recorder recorder;
    private final Attachments target;
    private final Command.BeginPass pass;
    private final InputTable inputs;
    private final Viewports viewports;
    private final int[] attachmentTypes;
    private final Surface[] attached;

    private @Nullable Bounds nextBounds;
    private float[] lastMatrix = new float[16];
    private @Nullable Capture<SampleCounter> query;
    private @Nullable Capture<Feedback> feedback;
    private Command.@Nullable Condition condition;

    /** Starts full, so that a worker prepares the pass while its second draw is recorded. */
    private long verticesSinceWake = WAKE_VERTICES;

    /** Begins a pass. */
    public PassRecorder(Recorder recorder, Attachments target, ClearValues clear) {
        this.recorder = recorder;
        this.target = target;
        viewports = new Viewports(new Rect(0, 0, target.width(), target.height()));
        attachmentTypes = CheckedPipeline.attachmentTypes(target);
        List<Surface> surfaces = new ArrayList<>();
        for (Attachment attachment : target.all()) {
            surfaces.add(attachment.result());
        }
        attached = surfaces.toArray(new Surface[0]);
        recorder.enterPass();
        inputs = new InputTable(recorder);
        pass = new Command.BeginPass(recorder.stream, recorder.lane().epoch(), target, clear);
        recorder.engine.publish(pass, null);
    }

    /** The values by name. */
    public InputTable inputs() {
        return inputs;
    }

    /** The viewports and scissors. */
    public Viewports viewports() {
        inputs.checkOpen();
        return viewports;
    }

    /** Gives the next draw a box. One that is not finite tells nothing, and is dropped. */
    public void bounds(float minX, float minY, float minZ, float maxX, float maxY, float maxZ, float[] toClip) {
        inputs.checkOpen();
        if (minX > maxX || minY > maxY || minZ > maxZ) {
            throw new IllegalArgumentException("the bounds' minimum (" + minX + ", " + minY + ", " + minZ
                    + ") lies above their maximum (" + maxX + ", " + maxY + ", " + maxZ + ")");
        }
        if (!Arrays.equals(toClip, lastMatrix)) {
            lastMatrix = toClip.clone();
        }
        boolean finite = Float.isFinite((maxX - minX) + (maxY - minY) + (maxZ - minZ));
        nextBounds = finite ? new Bounds(minX, minY, minZ, maxX, maxY, maxZ, lastMatrix) : null;
    }

    /** Records a draw. */
    public void draw(
            CheckedPipeline pipeline,
            Mesh mesh,
            int first,
            int count,
            int baseVertex,
            int instances,
            int baseInstance) {
        Draw draw = capture(pipeline, mesh, first, count, baseVertex, instances, baseInstance);
        VertexInput.Indices indices = draw.input().indices();
        if (count > (indices == null ? Integer.MAX_VALUE : indices.count()) - first) {
            throw new IllegalArgumentException(
                    "the draw reads " + count + " elements from " + first + " on, but the mesh has "
                            + (indices == null ? mesh.count() + " vertices" : indices.count() + " indices"));
        }
        if (count > 0 && instances > 0) {
            publish(draw, null);
        }
    }

    /** Records draws whose ranges the workers will read from a buffer. */
    public void drawIndirect(CheckedPipeline pipeline, Mesh mesh, Buffer commands, int offset, int count, int stride) {
        int size = IndirectDraws.commandBytes(mesh.isIndexed());
        int step = stride == 0 ? size : Checks.aligned("the indirect stride", stride, 4);
        Checks.aligned("the indirect offset", offset, 4);
        long bytes = Checks.notNegative("the number of indirect draws", count) == 0 ? 0 : (count - 1L) * step + size;
        BufferTransfers.checkRange("the list of indirect draws", commands, offset, bytes);
        Draw draw = capture(pipeline, mesh, 0, 1, 0, 1, 0);
        publish(draw, new IndirectDraws(Handles.open(commands).capture(), offset, count, step));
    }

    private Draw capture(
            CheckedPipeline pipeline,
            Mesh mesh,
            int first,
            int count,
            int baseVertex,
            int instances,
            int baseInstance) {
        inputs.checkOpen();
        Bounds bounds = nextBounds;
        nextBounds = null;
        PipelineState state = pipeline.state;
        pipeline.checkTopology(mesh.topology());
        pipeline.checkTarget(target, attachmentTypes);
        VertexInput input = MeshBindings.bind(mesh, pipeline);
        BoundProgram program = inputs.bind(state.program());
        Resources resources = program.captureResources();
        if (program.checked != resources) {
            FeedbackLoops.checkTarget(state.program(), resources, attached);
            program.checked = resources;
        }
        if (feedback != null) {
            FeedbackLoops.checkCapture(state.program(), input, feedback.value());
        }
        return new Draw(
                state,
                input,
                program.captureWords(inputs),
                resources,
                viewports.snapshot(),
                first,
                count,
                baseVertex,
                instances,
                baseInstance,
                feedback != null || state.hasSideEffects() ? null : bounds,
                query == null ? null : query.value(),
                feedback == null ? null : feedback.value());
    }

    private void publish(Draw draw, @Nullable IndirectDraws indirect) {
        if (indirect == null && condition == null) {
            recorder.engine.publish(pass, draw);
        } else {
            recorder.engine.publish(new Command.DrawIn(pass, draw, indirect, condition), null);
        }
        verticesSinceWake += Math.max(DRAW_VERTICES, (long) draw.count() * draw.instances());
        if (verticesSinceWake >= WAKE_VERTICES) {
            verticesSinceWake = 0;
            recorder.engine.wake();
        }
        inputs.hold(draw.hasSideEffects() ? Recorder.COMMAND_BYTES : DRAW_BYTES + 4L * draw.uniforms().length);
    }

    /** Clears part of the attachments between two draws. */
    public void clear(ClearValues clear, Rect area) {
        inputs.checkOpen();
        Rect inside = area.intersect(new Rect(0, 0, target.width(), target.height()));
        recorder.run(TextureTransfers.clear(target, clear, inside));
    }

    /** Starts counting samples. */
    public Capture<SampleCounter> beginQuery() {
        checkNone(query, "an occlusion query");
        query = new Capture<>(recorder, new SampleCounter());
        return query;
    }

    /** Starts writing vertices into buffers. */
    public Capture<Feedback> beginFeedback(Buffer[] buffers) {
        checkNone(feedback, "transform feedback");
        if (buffers.length == 0) {
            throw new IllegalArgumentException("transform feedback needs at least one buffer");
        }
        List<BufferRange> targets = new ArrayList<>();
        for (Buffer buffer : buffers) {
            BufferStorage version = Handles.open(buffer).capture();
            version.markWritten();
            targets.add(new BufferRange(version, 0, buffer.size()));
        }
        feedback = new Capture<>(recorder, new Feedback(targets));
        return feedback;
    }

    private void checkNone(@Nullable Capture<?> active, String what) {
        inputs.checkOpen();
        if (active != null) {
            throw new IllegalStateException(what + " is already on in this pass: end it first");
        }
    }

    /** Stops counting samples. */
    public void endQuery() {
        end(query, "no occlusion query is on: call beginQuery() first");
        query = null;
    }

    /** Stops writing vertices. */
    public void endFeedback() {
        end(feedback, "transform feedback is not on: call beginFeedback() first");
        feedback = null;
    }

    private void end(@Nullable Capture<?> active, String refusal) {
        inputs.checkOpen();
        if (active == null) {
            throw new IllegalStateException(refusal);
        }
        active.end();
    }

    /** Makes the following draws depend on a query or, with null, on nothing. */
    public void condition(@Nullable Capture<SampleCounter> on) {
        inputs.checkOpen();
        if (on != null && on.recorder.engine != recorder.engine) {
            throw new IllegalArgumentException(
                    "the query belongs to another device: read it with anySamples() instead");
        }
        condition = on == null ? null : new Command.Condition(on.value(), on.ended());
    }

    /** Ends the pass, with any query or feedback that is still on. */
    public void close() {
        if (inputs.close()) {
            if (query != null) {
                query.end();
            }
            if (feedback != null) {
                feedback.end();
            }
        }
    }
}
