package org.tilery.raster.piglit;

import java.nio.ByteOrder;
import java.util.Arrays;
import org.tilery.core.Buffer;
import org.tilery.core.Framebuffer;
import org.tilery.core.Rect;
import org.tilery.raster.Context;
import org.tilery.raster.Readback;

/** Follows the commands that compare results with what a test expects. */
final class Probes {
    private static final float DEPTH_TOLERANCE = 0.01f;

    private final Context context;
    private final Inputs inputs;
    private float[] tolerance = {0.01f, 0.01f, 0.01f, 0.01f};

    Probes(Context context, Inputs inputs) {
        this.context = context;
        this.inputs = inputs;
    }

    /** Follows a command if it is a probe, or sets the tolerance. */
    boolean follow(Command command, Framebuffer target) {
        if (command.accept("tolerance")) {
            tolerance = command.floats(4);
        } else if (command.accept("probe atomic counter")) {
            word(command, inputs.counters(), Integer.BYTES * command.integer());
        } else if (command.accept("probe ssbo int")) {
            word(command, inputs.storage(command.integer()), command.integer());
        } else if (command.accept("probe depth")) {
            Rect pixel = new Rect(command.integer(), command.integer(), 1, 1);
            float depth = context.read(Readback.floats(target.depth()).within(pixel))[0];
            if (Math.abs(depth - command.floats(1)[0]) > DEPTH_TOLERANCE) {
                throw command.failure("it is " + depth);
            }
        } else if (command.accept("relative probe")) {
            colors(command, target, true);
        } else if (command.accept("probe")) {
            // A test only warns about a "probe warn", but the runner holds it to that too.
            command.accept("warn");
            colors(command, target, false);
        } else {
            return false;
        }
        return true;
    }

    private void word(Command command, Buffer buffer, int offset) {
        int actual = context.read(Readback.bytes(buffer))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt(offset);
        String relation = command.word();
        int order = Integer.compareUnsigned(actual, command.integer());
        boolean holds = order == 0
                ? relation.endsWith("=") && !relation.equals("!=")
                : relation.contains(order < 0 ? "<" : ">") || relation.equals("!=");
        if (!holds) {
            throw command.failure("it is " + actual);
        }
    }

    private void colors(Command command, Framebuffer target, boolean relative) {
        boolean all = command.accept("all");
        boolean rectangle = command.accept("rect");
        int channels = command.word().length();
        Rect area = all ? target.color(0).area() : area(command.floats(rectangle ? 4 : 2), target, relative);
        float[] expected = command.floats(channels);
        float[] actual = context.read(Readback.floats(target.color(0)).within(area));
        for (int i = 0; i < actual.length; i++) {
            if (i % 4 < channels && Math.abs(actual[i] - expected[i % 4]) > tolerance[i % 4]) {
                String pixel = Arrays.toString(Arrays.copyOfRange(actual, i / 4 * 4, i / 4 * 4 + 4));
                throw command.failure("pixel " + i / 4 + " of " + area + " is " + pixel);
            }
        }
    }

    private static Rect area(float[] numbers, Framebuffer target, boolean relative) {
        int[] pixels = {0, 0, 1, 1};
        for (int i = 0; i < numbers.length; i++) {
            int size = i % 2 == 0 ? target.width() : target.height();
            pixels[i] = relative ? Math.min((int) (numbers[i] * size), i < 2 ? size - 1 : size) : (int) numbers[i];
        }
        return new Rect(pixels[0], pixels[1], pixels[2], pixels[3]);
    }
}
