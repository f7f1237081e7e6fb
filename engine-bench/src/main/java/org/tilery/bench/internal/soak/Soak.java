package org.tilery.bench.internal.soak;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tilery.core.RenderException;
import org.tilery.raster.Context;
import org.tilery.raster.Device;
import org.tilery.raster.KernelTier;

/**
 * Draws random scenes from many application threads on one device, which has more workers than cores and injected
 * delays, and compares each frame with the one that a single thread draws with every shortcut off.
 */
public final class Soak {
    private static final int FRAMES_FOR_EACH_SCENE = 3;
    private static final int CANCEL_ONE_IN = 8;
    private static final long POLL_MILLIS = 100;

    /** A thread that finishes no frame in this many polls has hung. */
    private static final int HANG_POLLS = 1800;

    private static final int POLLS_FOR_EACH_REPORT = 300;

    /** What the heap may gain between the middle and the end of a run, for caches that are still filling. */
    private static final long HEAP_SLACK = 32 << 20;

    private final Plan plan;
    private final Props props;
    private final AtomicLong scenes = new AtomicLong();
    private final AtomicLongArray frames;
    private final AtomicReference<@Nullable Throwable> fault = new AtomicReference<>();
    private final List<Long> heap = new ArrayList<>();
    private final long start = System.nanoTime();

    /** What to run. It ends with the duration or the number of scenes, whichever comes first. */
    public record Plan(
            long seed,
            Duration duration,
            long scenes,
            int applicationThreads,
            int workers,
            int pipelines,
            KernelTier tier) {}

    private Soak(Plan plan) {
        this.plan = plan;
        props = new Props(plan.seed, plan.pipelines);
        frames = new AtomicLongArray(plan.applicationThreads);
    }

    /** The settings of the single-threaded picture. */
    public static Device.Builder reference() {
        return Device.builder()
                .threads(1)
                .kernelTier(KernelTier.INTERPRETER)
                .hierarchicalZ(false)
                .frustumCulling(false)
                .hzb(false)
                .shadeLast(false);
    }

    /**
     * Runs a soak, and returns the number of frames that were compared.
     *
     * @throws IllegalStateException for a wrong frame, a failure, a hang or growth in memory
     */
    public static long run(Plan plan, Consumer<String> progress) throws InterruptedException {
        Soak soak = new Soak(plan);
        Device.Builder stressed = Device.builder()
                .threads(plan.workers)
                .tileSize(32)
                .batchSize(256)
                .kernelTier(plan.tier)
                .tracer(new Delays());
        try (Device single = reference().build();
                Device shared = stressed.build()) {
            Context reference = single.newContext();
            List<Thread> threads = new ArrayList<>();
            for (int i = 0; i < plan.applicationThreads; i++) {
                int index = i;
                Thread thread = new Thread(() -> soak.drawScenes(index, shared.newContext(), reference), "soak-" + i);
                thread.setDaemon(true);
                thread.setUncaughtExceptionHandler((failed, cause) -> soak.fault.compareAndSet(null, cause));
                thread.start();
                threads.add(thread);
            }
            soak.watch(threads, progress);
        }
        soak.checkHeap();
        return soak.totalFrames();
    }

    private void drawScenes(int thread, Context context, Context reference) {
        while (fault.get() == null && elapsed().compareTo(plan.duration) < 0) {
            long scene = scenes.getAndIncrement();
            if (scene >= plan.scenes) {
                return;
            }
            long seed = plan.seed * 1_000_003 + scene;
            RandomScene.Outcome expected;
            synchronized (reference) {
                expected = RandomScene.render(props, seed, reference);
            }
            if (scene % CANCEL_ONE_IN == 0) {
                drawAndCancel(seed, context);
            }
            for (int i = 0; i < FRAMES_FOR_EACH_SCENE; i++) {
                RandomScene.Outcome actual = RandomScene.render(props, seed, context);
                if (!actual.equals(expected)) {
                    throw new IllegalStateException(
                            "scene " + scene + " came out wrong: " + actual.differenceFrom(expected));
                }
                frames.incrementAndGet(thread);
            }
        }
    }

    /** A frame that is abandoned halfway must leave nothing that harms the next. */
    private void drawAndCancel(long seed, Context context) {
        RandomScene.record(props, seed, context);
        context.cancel();
        try {
            context.finish();
        } catch (RenderException e) {
            if (!String.valueOf(e.getMessage()).contains("cancelled")) {
                throw e;
            }
        }
    }

    /** Counts polls and not time, so that a process that is suspended for a while is not taken for hung. */
    private void watch(List<Thread> threads, Consumer<String> progress) throws InterruptedException {
        long[] seen = new long[threads.size()];
        int[] stalled = new int[threads.size()];
        for (int poll = 1; fault.get() == null && threads.stream().anyMatch(Thread::isAlive); poll++) {
            Thread.sleep(POLL_MILLIS);
            for (int i = 0; i < seen.length; i++) {
                stalled[i] = threads.get(i).isAlive() && seen[i] == frames.get(i) ? stalled[i] + 1 : 0;
                seen[i] = frames.get(i);
                if (stalled[i] > HANG_POLLS) {
                    throw new IllegalStateException(
                            "the thread " + threads.get(i).getName() + " hangs, with seed " + plan.seed);
                }
            }
            if (poll % POLLS_FOR_EACH_REPORT == 0) {
                System.gc();
                long used =
                        ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
                heap.add(used);
                progress.accept(
                        elapsed().toSeconds() + " s: " + totalFrames() + " frames, " + (used >> 20) + " MB of heap");
            }
        }
        Throwable cause = fault.get();
        if (cause != null) {
            throw new IllegalStateException(
                    "the soak with seed " + plan.seed + " failed: " + cause.getMessage(), cause);
        }
    }

    /** The lowest reading of the last quarter must not lie far above the highest of the first half. */
    private void checkHeap() {
        if (heap.size() >= 4) {
            long early = Collections.max(heap.subList(0, heap.size() / 2));
            long late = Collections.min(heap.subList(3 * heap.size() / 4, heap.size()));
            if (late > early + HEAP_SLACK) {
                throw new IllegalStateException(
                        "the heap grew from " + (early >> 20) + " MB to " + (late >> 20) + " MB");
            }
        }
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }

    private long totalFrames() {
        long total = 0;
        for (int i = 0; i < frames.length(); i++) {
            total += frames.get(i);
        }
        return total;
    }
}
