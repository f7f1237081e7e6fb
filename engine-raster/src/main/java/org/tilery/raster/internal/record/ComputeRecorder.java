package org.tilery.raster.internal.record;

import org.tilery.core.Buffer;
import org.tilery.core.RenderException;
import org.tilery.core.internal.BufferStorage;
import org.tilery.core.internal.Checks;
import org.tilery.core.internal.Handles;
import org.tilery.raster.internal.command.Dispatch;
import org.tilery.raster.internal.command.Resources;
import org.tilery.raster.internal.device.Accesses;
import org.tilery.raster.internal.device.ComputeEncoder;
import org.tilery.raster.internal.transfer.BufferTransfers;
import org.tilery.shader.internal.link.LinkedProgram;
import org.tilery.shader.internal.link.ShaderLimits;

/** The insides of a {@code ComputePass}: checks each dispatch, captures its data, and publishes it. */
public final class ComputeRecorder {
    private static final int COMMAND_WORDS = 3;

    private final Recorder recorder;
    private final InputTable inputs;

    /** Begins a pass. */
    public ComputeRecorder(Recorder recorder) {
        this.recorder = recorder;
        recorder.enterPass();
        inputs = new InputTable(recorder);
    }

    /** The values by name. */
    public InputTable inputs() {
        return inputs;
    }

    /** Records a dispatch. */
    public void dispatch(LinkedProgram program, int x, int y, int z) {
        int[] groups = {x, y, z};
        for (int i = 0; i < COMMAND_WORDS; i++) {
            Checks.range("the number of work groups", groups[i], 0, ShaderLimits.GROUP_COUNT);
        }
        record(program, BufferStorage.of(groups), 0);
    }

    /** Records a dispatch whose size the workers will read from a buffer. */
    public void dispatchIndirect(LinkedProgram program, Buffer command, int offset) {
        Checks.aligned("the indirect offset", offset, 4);
        BufferTransfers.checkRange("the indirect dispatch", command, offset, 4 * COMMAND_WORDS);
        record(program, Handles.open(command).capture(), offset / 4);
    }

    private void record(LinkedProgram program, BufferStorage command, int at) {
        inputs.checkOpen();
        if (program.computeStage() == null) {
            throw new IllegalArgumentException("the program has no compute shader: make one with Program.compute");
        }
        BoundProgram bound = inputs.bind(program);
        Resources resources = bound.captureResources();
        int[] uniforms = bound.captureWords(inputs);
        ComputeEncoder encoder = recorder.engine.compute();
        recorder.run(new Accesses().read(command).use(program, resources), 0, (jobs, worker) -> {
            int x = groups(command.words[at]);
            int y = groups(command.words[at + 1]);
            int z = groups(command.words[at + 2]);
            if (x > 0 && y > 0 && z > 0) {
                encoder.dispatch(new Dispatch(program, uniforms, resources, x, y, z), jobs, worker);
            }
        });
        inputs.hold(4L * uniforms.length + Recorder.COMMAND_BYTES);
    }

    private static int groups(int count) {
        if (count < 0 || count > ShaderLimits.GROUP_COUNT) {
            throw new RenderException("an indirect dispatch asks for " + Integer.toUnsignedString(count)
                    + " work groups along one axis, but the limit is " + ShaderLimits.GROUP_COUNT);
        }
        return count;
    }

    /** Ends the pass. */
    public void close() {
        inputs.close();
    }
}
