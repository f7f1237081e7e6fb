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

    /** Publishes a command, or returns false if the ring is full. Claiming the slot is a full memory barrier. */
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

    /** Whether every claimed slot has been taken. */
    boolean isEmpty() {
        return ring.getCursor() == poller.getSequence().get();
    }

    /** Hands published commands to the sequencer, and returns whether there were any. */
    boolean poll() {
        try {
            return poller.poll(handler) == EventPoller.PollState.PROCESSING;
        } catch (RuntimeException e) {
            throw e;
        } catch (Exception e) {
            throw new IllegalStateException("the sequencer throws no checked exception", e);
        }
    }
}
