package org.tilery.raster.internal.tile;

import org.tilery.core.Format;
import org.tilery.core.internal.Attachment;
import org.tilery.core.internal.Attachments;
import org.tilery.core.internal.Surface;
import org.tilery.core.internal.Texels;
import org.tilery.raster.internal.bin.Tile;
import org.tilery.raster.internal.routine.Positions;
import org.tilery.raster.internal.routine.ResolveRoutine;
import org.tilery.shader.internal.kernel.step.Machine;

/** Turns a tile's four samples into one value for each pixel. */
public final class Resolve {
    private Resolve() {}

    public static boolean isNeededFor(Attachments target) {
        for (Attachment attachment : target.all()) {
            if (attachment.resolve() != null) {
                return true;
            }
        }
        return false;
    }

    static void apply(Tile tile, Machine machine) {
        Attachments target = tile.target.attachments;
        for (int attachment = -1; attachment < target.colors().size(); attachment++) {
            Attachment pair = attachment < 0 ? target.depth() : target.colors().get(attachment);
            Surface result = pair == null ? null : pair.resolve();
            if (result != null && (result.format().isDepth() || result.format().isInteger())) {
                copyFirstSample(tile, attachment, result);
            } else if (result != null) {
                average(tile, attachment, result, machine);
            }
        }
    }

    private static void copyFirstSample(Tile tile, int attachment, Surface result) {
        Format format = result.format();
        int stride = tile.target.stripStride;
        int[] source = tile.target.surface(attachment).words();
        for (int word = 0; word < (format.hasStencil() ? 2 : Texels.words(format)); word++) {
            int from = tile.address(attachment, 0, word);
            int to = address(tile, result, word);
            for (int offset = 0; offset < tile.height / 4 * stride; offset += stride) {
                System.arraycopy(source, from + offset, result.words(), to + offset, 4 * tile.width);
            }
        }
    }

    private static void average(Tile tile, int attachment, Surface result, Machine machine) {
        ResolveRoutine routine = ResolveRoutine.of(result.format());
        routine.kernel.load(machine);
        int[] source = tile.target.surface(attachment).words();
        for (int strip = 0; strip < tile.height / 4; strip++) {
            for (int done = 0; done < 4 * tile.width; done += routine.kernel.lanes()) {
                int offset = strip * tile.target.stripStride + done;
                int lanes = Math.min(routine.kernel.lanes(), 4 * tile.width - done);
                for (int word = 0; word < routine.words; word++) {
                    for (int sample = 0; sample < ResolveRoutine.SAMPLES; sample++) {
                        int from = tile.address(attachment, sample, word) + offset;
                        System.arraycopy(source, from, machine.ints, routine.inputColumn(sample, word), lanes);
                    }
                }
                routine.kernel.run(machine, routine.arguments, lanes);
                for (int word = 0; word < routine.words; word++) {
                    int to = address(tile, result, word) + offset;
                    System.arraycopy(machine.ints, routine.kernel.output(word), result.words(), to, lanes);
                }
            }
        }
    }

    private static int address(Tile tile, Surface result, int word) {
        return result.planeStart(tile.layer, 0, word) + Positions.address(tile.position(0), tile.target.stripStride);
    }
}
