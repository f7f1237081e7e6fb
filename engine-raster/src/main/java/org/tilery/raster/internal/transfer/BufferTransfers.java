package org.tilery.raster.internal.transfer;

import org.tilery.core.Buffer;
import org.tilery.core.internal.BufferStorage;
import org.tilery.raster.WorkStage;
import org.tilery.raster.internal.device.Accesses;
import org.tilery.raster.internal.schedule.Job;
import org.tilery.raster.internal.schedule.Worker;

/** Transfers between buffers. */
public final class BufferTransfers {
    private static final int BYTES_PER_TASK = 1 << 20;

    private BufferTransfers() {}

    /** Refuses a range that does not lie within a buffer. */
    public static void checkRange(String what, Buffer buffer, int offset, long length) {
        if (offset < 0 || length < 0 || offset + length > buffer.size()) {
            throw new IllegalArgumentException(
                    what + " needs " + length + " bytes from offset " + offset + ", but is in " + buffer);
        }
    }

    /** Copies bytes between ranges that do not overlap. */
    public static Transfer copy(BufferStorage source, int from, BufferStorage target, int to, int length) {
        // Tasks meet at multiples of their size within the target, so no two write the same word.
        int first = to / BYTES_PER_TASK;
        int tasks = length == 0 ? 0 : (to + length - 1) / BYTES_PER_TASK - first + 1;
        return Transfer.of(new Accesses().read(source).write(target), length, new Job(WorkStage.TRANSFER, tasks) {
            @Override
            protected void run(int task, Worker worker) {
                long block = (long) (first + task) * BYTES_PER_TASK;
                int start = (int) Math.max(to, block);
                int end = (int) Math.min(to + length, block + BYTES_PER_TASK);
                target.copyFrom(source, from + (start - to), start, end - start);
            }
        });
    }
}
