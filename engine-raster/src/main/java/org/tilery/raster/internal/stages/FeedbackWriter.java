package org.tilery.raster.internal.stages;

import org.tilery.raster.internal.command.BufferRange;
import org.tilery.raster.internal.command.Feedback;
import org.tilery.raster.internal.geometry.ShadedPrimitives;
import org.tilery.shader.FeedbackInfo;
import org.tilery.shader.internal.link.LinkedProgram;

/** Copies the captured outputs of primitives into the buffers of transform feedback. */
final class FeedbackWriter {
    private FeedbackWriter() {}

    /** Appends as many whole primitives as fit in every buffer. The captured words start at {@code firstField}. */
    static void write(Feedback feedback, LinkedProgram program, ShadedPrimitives primitives, int firstField) {
        long room = Long.MAX_VALUE;
        for (int target = 0; target < feedback.targets.size(); target++) {
            int vertices = feedback.targets.get(target).size() / Integer.BYTES / words(feedback, program, target);
            room = Math.min(room, vertices - feedback.vertices);
        }
        int count = (int) Math.max(0, Math.min(primitives.count, room / primitives.size));
        int field = firstField;
        for (int target = 0; target < feedback.targets.size(); target++) {
            BufferRange range = feedback.targets.get(target);
            int words = words(feedback, program, target);
            int start = range.offset() / Integer.BYTES + (int) feedback.vertices * words;
            for (int word = 0; word < words; word++, field++) {
                for (int corner = 0; corner < count * primitives.size; corner++) {
                    range.storage().words[start + corner * words + word] =
                            primitives.vertices.get(field, primitives.corners[corner]);
                }
            }
        }
        feedback.vertices += (long) count * primitives.size;
        feedback.primitivesWritten += count;
        feedback.primitivesGenerated += primitives.count;
    }

    /** The words that a target takes for each vertex. */
    private static int words(Feedback feedback, LinkedProgram program, int target) {
        if (feedback.targets.size() == 1) {
            return program.rasterLayout().captured();
        }
        FeedbackInfo output = program.feedback().get(target);
        return output.length() * output.type().components();
    }
}
