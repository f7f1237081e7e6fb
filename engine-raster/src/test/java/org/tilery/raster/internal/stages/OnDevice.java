package org.tilery.raster.internal.stages;

import java.util.Arrays;
import org.junit.jupiter.api.AfterEach;
import org.tilery.core.Buffer;
import org.tilery.core.Framebuffer;
import org.tilery.core.Mesh;
import org.tilery.core.Topology;
import org.tilery.raster.Context;
import org.tilery.raster.Device;
import org.tilery.raster.Pipeline;
import org.tilery.raster.Readback;
import org.tilery.raster.RenderPass;
import org.tilery.raster.TransformFeedback;
import org.tilery.shader.Program;
import org.tilery.shader.Stage;

/** A device for each test, with batches so small that every draw spans several. */
abstract class OnDevice {
    static final String HEADER = "#version 430 core\n";

    final Device device = Device.builder().threads(3).batchSize(256).build();
    final Context context = device.newContext();

    @AfterEach
    void closeDevice() {
        device.close();
    }

    /** A program from pairs of a stage and its text. */
    static Program.Builder program(Object... stagesAndTexts) {
        Program.Builder program = Program.builder();
        for (int i = 0; i < stagesAndTexts.length; i += 2) {
            program.stage((Stage) stagesAndTexts[i], HEADER + stagesAndTexts[i + 1]);
        }
        return program;
    }

    int[] ints(Buffer buffer) {
        int[] words = new int[buffer.size() / Integer.BYTES];
        context.read(Readback.bytes(buffer)).asIntBuffer().get(words);
        return words;
    }

    /** Draws with no rasterization, and returns the words that transform feedback captures. */
    int[] capture(Pipeline.Builder pipeline, Mesh mesh, int instances, int wordsPerVertex) {
        Buffer buffer = Buffer.allocate(1 << 21);
        TransformFeedback feedback;
        try (RenderPass pass = context.beginPass(Framebuffer.builder(8, 8).build())) {
            feedback = pass.beginFeedback(buffer);
            pass.draw(pipeline.rasterizerDiscard(true).build(), mesh, instances);
        }
        return Arrays.copyOf(ints(buffer), (int) feedback.vertices() * wordsPerVertex);
    }

    static Mesh vertices(Topology topology, int count) {
        return Mesh.builder().topology(topology).count(count).build();
    }
}
