package org.tilery.raster.internal.device;

import static java.util.Objects.requireNonNull;

import com.lmax.disruptor.BusySpinWaitStrategy;
import com.lmax.disruptor.EventPoller;
import com.lmax.disruptor.InsufficientCapacityException;
import com.lmax.disruptor.RingBuffer;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.internal.command.Draw;

/**
 * The Disruptor ring that all contexts publish into. It has no thread of its own: the workers poll it, one at a time.
 * Its order is the device's one order of commands.
 */
final class CommandRing {
    private static final int SIZE = 8192;

    /** The commands of one poll. After these the producers get their slots back, and the worker looks at its jobs. */
    private static final int BATCH = 1024;

    private static final class Slot {
        @Nullable
        Command command;

        @Nullable
        Draw draw;
    }

    /** Nobody waits through the ring's own strategy, and this one makes publishing free of signals. */
    private final RingBuffer<Slot> ring = RingBuffer.createMultiProducer(Slot::new, SIZE, new BusySpinWaitStrategy());

    private final EventPoller<Slot> poller = ring.newPoller();
    private final EventPoller.Handler<Slot> handler;

    /**
     * Whether there are commands that workers should take. They watch this and not the ring's cursor, whose cache line
     * would otherwise leave the producer's core with every draw. It is cleared before the ring is read.
     */
    private volatile boolean announced;

    CommandRing(Sequencer sequencer) {
        ring.addGatingSequences(poller.getSequence());
        handler = (slot, sequence, last) -> {
            Command command = requireNonNull(slot.command);
            Draw draw = slot.draw;
            slot.command = null;
            slot.draw = null;
            sequencer.accept(command, draw);
            return sequence % BATCH != BATCH - 1;
        };
    }

    /** Publishes a command, or returns false if the ring is full. Workers take it after an announcement. */
    boolean offer(Command command, @Nullable Draw draw) {
        long sequence;
        try {
            sequence = ring.tryNext();
        } catch (InsufficientCapacityException full) {
            return false;
        }
        Slot slot = ring.get(sequence);
        slot.command = command;
        slot.draw = draw;
        ring.publish(sequence);
        return true;
    }

    /** Asks the workers to take all commands that have been published. */
    void announce() {
        announced = true;
    }

    boolean isAnnounced() {
        return announced;
    }

    /** Hands published commands to the sequencer, and returns whether there were any. */
    boolean poll() {
        announced = false;
        long claimed = ring.getCursor();
        boolean took;
        try {
            took = poller.poll(handler) == EventPoller.PollState.PROCESSING;
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException("the sequencer throws no checked exception", e);
        }
        // The poll stops after a batch, or at a slot that another producer has claimed and not yet filled.
        if (poller.getSequence().get() < claimed) {
            announced = true;
        }
        return took;
    }
}
