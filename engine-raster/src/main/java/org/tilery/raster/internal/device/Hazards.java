package org.tilery.raster.internal.device;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tilery.core.internal.Attachments;
import org.tilery.core.internal.Storage;
import org.tilery.core.internal.Surface;
import org.tilery.raster.internal.command.AttributeBinding;
import org.tilery.raster.internal.command.BufferRange;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.command.Resources;
import org.tilery.raster.internal.command.TextureBinding;
import org.tilery.raster.internal.command.VertexInput;

/**
 * Orders operations by what they read and write, across all contexts, in the order of the ring.
 *
 * <p>An operation only ever waits for one that takes no more draws: if the other is an open pass, that is cut first. So
 * each wait points to something that ended earlier, no cycle can form, and no context waits for another's next call.
 */
final class Hazards {
    private final List<Operation> unfinished = new ArrayList<>();
    private final Consumer<Operation> cutIfOpen;

    Hazards(Consumer<Operation> cutIfOpen) {
        this.cutIfOpen = cutIfOpen;
    }

    /** Adds a dispatch or a transfer, which starts after all that it conflicts with. */
    void add(RunOperation operation) {
        for (Storage storage : operation.accesses.reads) {
            awaitWriters(operation, storage, false);
        }
        for (Accesses.Write write : operation.accesses.writes) {
            awaitUsers(operation, write, false);
        }
        unfinished.add(operation);
    }

    /** Adds a segment with no draws yet. Only its tiles wait for earlier users of the attachments. */
    void add(PassSegment segment, Attachments target) {
        for (Accesses.Write write : segment.accesses.write(target).writes) {
            awaitUsers(segment, write, true);
        }
        unfinished.add(segment);
    }

    /** Forgets the operations that are over. */
    void sweep() {
        int kept = 0;
        for (int i = 0; i < unfinished.size(); i++) {
            Operation operation = unfinished.get(i);
            if (!operation.jobs.isOver()) {
                unfinished.set(kept++, operation);
            }
        }
        unfinished.subList(kept, unfinished.size()).clear();
    }

    /**
     * Adds a draw's accesses to a segment.
     *
     * @return false if the segment has started, and the draw needs something that is not ready
     */
    boolean admit(PassSegment segment, Draw draw, Command.@Nullable DrawIn dependent) {
        if (dependent != null && !admitResults(segment, dependent)) {
            return false;
        }
        if (draw.input() != segment.lastInput && !admitInput(segment, draw.input())) {
            return false;
        }
        if (draw.resources() != segment.lastResources && !admitResources(segment, draw)) {
            return false;
        }
        segment.lastInput = draw.input();
        segment.lastResources = draw.resources();
        return true;
    }

    /** Adds the writes of a draw with side effects to a segment that has not started. */
    void admitEffects(PassSegment segment, Draw draw) {
        for (Accesses.Write write : new Accesses().effects(draw).writes) {
            awaitUsers(segment, write, false);
            segment.accesses.writes.add(write);
        }
    }

    private boolean admitResults(PassSegment segment, Command.DrawIn draw) {
        Command.Condition condition = draw.condition();
        Operation counting = condition == null ? null : condition.ended().follows;
        if (counting != null) {
            // The query may span several operations, which need not end in order.
            for (Operation earlier : counting.stream.operations) {
                if (earlier == segment || !await(segment, earlier, false)) {
                    return false;
                }
                if (earlier == counting) {
                    break;
                }
            }
        }
        return draw.indirect() == null || read(segment, draw.indirect().storage(), false);
    }

    private boolean admitInput(PassSegment segment, VertexInput input) {
        for (AttributeBinding attribute : input.attributes()) {
            if (attribute != null && !read(segment, attribute.storage(), false)) {
                return false;
            }
        }
        VertexInput.Indices indices = input.indices();
        return indices == null || read(segment, indices.storage(), false);
    }

    private boolean admitResources(PassSegment segment, Draw draw) {
        Resources resources = draw.resources();
        boolean ready = true;
        for (int i = 0; i < resources.textures().length; i++) {
            TextureBinding texture = resources.textures()[i];
            if (texture != null) {
                ready &= read(segment, texture.storage(), !draw.pipeline().samplesBeforeTiles(i));
            }
        }
        for (Surface image : resources.images()) {
            ready &= image == null || read(segment, image.storage(), false);
        }
        for (BufferRange block : resources.uniformBlocks()) {
            ready &= block == null || read(segment, block.storage(), false);
        }
        for (BufferRange block : resources.storageBlocks()) {
            ready &= block == null || read(segment, block.storage(), false);
        }
        return ready;
    }

    private boolean read(PassSegment segment, Storage storage, boolean tilesOnly) {
        if (storage.noteReader(segment.number)) {
            segment.accesses.reads.add(storage);
        }
        return awaitWriters(segment, storage, tilesOnly);
    }

    private boolean awaitWriters(Operation operation, Storage storage, boolean tilesOnly) {
        boolean ready = true;
        for (int i = 0; storage.isWritten() && i < unfinished.size(); i++) {
            Operation other = unfinished.get(i);
            if (other != operation && other.accesses.writes(storage)) {
                ready &= await(operation, other, tilesOnly);
            }
        }
        return ready;
    }

    private void awaitUsers(Operation operation, Accesses.Write write, boolean tilesOnly) {
        for (int i = 0; i < unfinished.size(); i++) {
            Operation other = unfinished.get(i);
            if (other != operation && other.accesses.conflictsWith(write)) {
                await(operation, other, tilesOnly);
            }
        }
    }

    private boolean await(Operation operation, Operation other, boolean tilesOnly) {
        cutIfOpen.accept(other);
        // Bins must not fill up behind a pass of another context that has yet to ask for its own.
        boolean overtakes = other instanceof PassSegment && other.stream != operation.stream && !other.isStarted();
        if (tilesOnly && !overtakes && operation instanceof PassSegment segment) {
            if (!segment.tileInputs.contains(other.jobs)) {
                segment.tileInputs.add(other.jobs);
                segment.jobs.holdTilesFor(other.jobs);
            }
        } else if (!operation.isStarted()) {
            operation.startAfter(other);
        } else {
            return other.jobs.isOver();
        }
        return true;
    }
}
