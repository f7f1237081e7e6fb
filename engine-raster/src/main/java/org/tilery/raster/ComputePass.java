package org.tilery.raster;

import org.tilery.core.Buffer;
import org.tilery.raster.internal.record.ComputeRecorder;
import org.tilery.shader.Program;

/**
 * A sequence of compute dispatches. Each sees what earlier commands wrote, and those that share nothing run side by
 * side. Values are set as in a {@link RenderPass}. A pass is for its context's thread, and must be closed.
 */
public final class ComputePass extends ShaderInputs<ComputePass> implements AutoCloseable {
    private final ComputeRecorder pass;

    ComputePass(ComputeRecorder pass) {
        super(pass.inputs());
        this.pass = pass;
    }

    /** Returns setters whose names the next dispatch's program need not declare. */
    public SharedInputs shared() {
        return new SharedInputs(pass.inputs().shared());
    }

    /** Makes later dispatches of the set's program take from it each value that this pass has not been given by name. */
    public ComputePass use(Uniforms uniforms) {
        pass.inputs().use(uniforms.inputs);
        return this;
    }

    /** Runs a compute shader over 0 to 65,535 work groups along each axis, and returns at once. */
    public ComputePass dispatch(Program program, int groupsX, int groupsY, int groupsZ) {
        pass.dispatch(Pipeline.linked(program), groupsX, groupsY, groupsZ);
        return this;
    }

    /** Runs a compute shader over the work groups that three 32-bit words give, {@code offset} bytes into a buffer. */
    public ComputePass dispatchIndirect(Program program, Buffer command, int offset) {
        pass.dispatchIndirect(Pipeline.linked(program), command, offset);
        return this;
    }

    /** Ends the pass, without waiting for its dispatches. Closing again does nothing. */
    @Override
    public void close() {
        pass.close();
    }
}
