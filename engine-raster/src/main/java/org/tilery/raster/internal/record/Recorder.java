package org.tilery.raster.internal.record;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Buffer;
import org.tilery.core.RenderException;
import org.tilery.core.internal.BufferStorage;
import org.tilery.core.internal.BufferVersions;
import org.tilery.core.internal.Handles;
import org.tilery.raster.internal.device.Accesses;
import org.tilery.raster.internal.device.Command;
import org.tilery.raster.internal.device.CommandStream;
import org.tilery.raster.internal.device.Completion;
import org.tilery.raster.internal.device.Engine;
import org.tilery.raster.internal.schedule.Lane;
import org.tilery.raster.internal.schedule.Reserve;
import org.tilery.raster.internal.transfer.BufferTransfers;
import org.tilery.raster.internal.transfer.Transfer;

/** The insides of a {@code Context}: publishes its commands, and keeps it from running far ahead of the workers. */
public final class Recorder {
    /** What a pass, dispatch or transfer counts for besides its data, so that their number is bounded too. */
    static final long COMMAND_BYTES = 256 << 10;

    /** Between passes, the context pauses after this much, until the stretch before this one is over. */
    private static final long STRETCH_BYTES = 12 << 20;

    /** Within a pass a stretch is longer, because ending one cuts the pass. */
    private static final long STRETCH_BYTES_IN_PASS = 32 << 20;

    /** The largest buffer that a small update copies, where it could instead wait for the buffer's readers. */
    private static final int COPY_ON_WRITE_BYTES = 64 << 10;

    private static final int SPARE_ARENAS = 4;

    final Engine engine;
    final CommandStream stream;

    private final Queue<WordArena> spareArenas = new ConcurrentLinkedQueue<>();
    private long stretchBytes;
    private @Nullable Completion lastStretch;
    private boolean passOpen;
    private volatile boolean closed;

    /** Starts a context. */
    public Recorder(Engine engine) {
        this.engine = engine;
        stream = engine.newStream();
    }

    /** The context's share of the pool. */
    public Lane lane() {
        return stream.lane;
    }

    /** Refuses a call on a context or a device that has ended. */
    public void checkOpen() {
        if (closed) {
            throw new IllegalStateException("the context is closed: get a new one from Device.newContext()");
        }
        engine.checkOpen();
    }

    /** Records a transfer. */
    public void run(Transfer transfer) {
        run(transfer.accesses(), transfer.bytes(), transfer);
    }

    /** Records work that holds that many bytes until it is over. */
    void run(Accesses accesses, long bytes, Command.Work work) {
        checkOpen();
        pace();
        stretchBytes += COMMAND_BYTES + bytes;
        engine.publish(new Command.Run(stream, stream.lane.epoch(), accesses, work), null);
        engine.wake();
    }

    /** Changes a buffer for the commands that follow, in a new version if that is cheap. */
    public void update(Buffer buffer, int offset, BufferStorage patch) {
        checkOpen();
        BufferTransfers.checkRange("the update", buffer, offset, patch.bytes);
        BufferVersions versions = Handles.open(buffer);
        if (versions.tryUpdate(offset, patch, COPY_ON_WRITE_BYTES)) {
            stretchBytes += Math.min(buffer.size(), Math.max(COPY_ON_WRITE_BYTES, 4L * patch.bytes));
        } else {
            run(BufferTransfers.copy(patch, 0, versions.capture(), offset, patch.bytes));
        }
    }

    /** Marks the point after the commands so far, the draws of an open pass among them. */
    public Completion mark(Completion.Role role) {
        checkOpen();
        return engine.mark(stream, role, true);
    }

    /** Makes the workers carry out the draws of an open pass. Any thread may call this. */
    public void flush() {
        engine.publish(new Command.Flush(stream), null);
        engine.wake();
    }

    /** Waits for the commands so far, and throws for any failure that has not been reported. */
    public void finish() {
        Completion end = mark(Completion.Role.FRAME_END);
        try {
            end.await();
        } catch (RenderException e) {
            if (end.isDone()) {
                stream.attachUnreported(e);
            }
            throw e;
        } finally {
            if (end.isDone()) {
                stretchBytes = 0;
                lastStretch = null;
            }
        }
        stream.throwUnreported();
    }

    /** Finishes the work, unless the device has ended, and refuses further calls. */
    public void close() {
        try {
            if (!closed && engine.isOpen()) {
                finish();
            }
        } finally {
            closed = true;
            spareArenas.clear();
        }
    }

    /** Notes the start of a pass of either kind. */
    void enterPass() {
        checkOpen();
        if (passOpen) {
            throw new IllegalStateException("the context already has an open pass: close that one first");
        }
        pace();
        Reserve.take();
        passOpen = true;
        stretchBytes += COMMAND_BYTES;
    }

    /** Notes the end of the pass, whose draws used an arena. */
    void leavePass(WordArena arena) {
        passOpen = false;
        recycle(arena);
    }

    /** Counts memory that a draw holds, and returns whether the pass should now {@link #pace}. */
    boolean hold(long bytes) {
        stretchBytes += bytes;
        return stretchBytes > STRETCH_BYTES_IN_PASS;
    }

    /** If the present stretch is long enough, ends it and waits for the one before. */
    void pace() {
        if (stretchBytes > (passOpen ? STRETCH_BYTES_IN_PASS : STRETCH_BYTES)) {
            Completion earlier = lastStretch;
            lastStretch = engine.mark(stream, Completion.Role.SILENT, true);
            stretchBytes = 0;
            if (earlier != null) {
                earlier.await();
            }
        }
    }

    WordArena takeArena() {
        WordArena arena = spareArenas.poll();
        return arena != null ? arena : new WordArena();
    }

    /** Ends the open pass for now, and reuses an arena once the commands so far are over. */
    void recycle(WordArena arena) {
        engine.mark(stream, Completion.Role.SILENT, true).onSignal(() -> {
            if (spareArenas.size() < SPARE_ARENAS) {
                spareArenas.add(arena.reset());
            }
        });
    }
}
