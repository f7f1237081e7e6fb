package org.tilery.cli.viewer;

import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.trace.HeatRecorder;
import org.tilery.raster.Device;
import org.tilery.view.RenderLoop;

/** The viewer's device. Its threads and its observer are fixed, so a change to either replaces it. */
final class Workers implements AutoCloseable {
    private static final int MAX_THREADS = 1024;

    private int threads;
    private boolean observed;
    private volatile Device device;
    private @Nullable HeatRecorder recorder;

    Workers(int threads) {
        this.threads = threads;
        device = Device.builder().threads(threads).build();
    }

    /** Returns the device that the loop draws on. */
    Device device() {
        return device;
    }

    /** Returns what observes that device, or null. */
    @Nullable
    HeatRecorder recorder() {
        return recorder;
    }

    /** Adds or removes threads. Call it on the loop's thread. */
    void addThreads(RenderLoop loop, int more) {
        change(loop, Math.max(1, Math.min(MAX_THREADS, threads + more)), observed);
    }

    /** Sets whether passes are observed, which slows them down. Call it on the loop's thread. */
    void observe(RenderLoop loop, boolean on) {
        change(loop, threads, on);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The loop reports its own failures, and closing throws none.
    private void change(RenderLoop loop, int nextThreads, boolean nextObserved) {
        if (nextThreads == threads && nextObserved == observed) {
            return;
        }
        threads = nextThreads;
        observed = nextObserved;
        HeatRecorder observer = observed ? new HeatRecorder() : null;
        Device.Builder builder = Device.builder().threads(threads);
        Device next = (observer == null ? builder : builder.passObserver(observer)).build();
        // This runs on the loop's thread too, just before the first frame on the new device.
        loop.setDevice(next).thenRun(() -> {
            Device old = device;
            device = next;
            recorder = observer;
            old.close();
        });
    }

    @Override
    public void close() {
        device.close();
    }
}
