package org.tilery.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tilery.raster.ScriptedRenderer.device;
import static org.tilery.raster.ScriptedRenderer.pass;
import static org.tilery.raster.ScriptedRenderer.target;

import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tilery.core.Framebuffer;
import org.tilery.core.RenderException;
import org.tilery.raster.internal.schedule.Worker;

/** Each fault reaches the caller that it concerns, other contexts go on, and nothing hangs. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class FaultTest {
    private static final int THROWS = 1;
    private static final int RUNS_OUT = 2;
    private static final int NEVER_ENDS = 3;
    private static final int FINE = 4;

    private final Semaphore stuck = new Semaphore(0);
    private final AtomicInteger drawn = new AtomicInteger();
    private final Device device = device(2, this::misbehave);
    private final Context context = device.newContext();

    private void misbehave(int width, WorkStage stage, Worker worker) throws InterruptedException {
        switch (width) {
            case THROWS -> throw new ArithmeticException("planted");
            case RUNS_OUT -> drawn.addAndGet(new long[Integer.MAX_VALUE].length);
            case NEVER_ENDS -> {
                for (stuck.release(); ; Thread.sleep(1)) {
                    worker.checkAborted();
                }
            }
            default -> drawn.addAndGet(stage == WorkStage.TILES ? 1 : 0);
        }
    }

    @AfterEach
    void close() {
        device.close();
    }

    private void assertWorks(Context working) {
        int before = drawn.get();
        pass(working, target(FINE));
        working.finish();
        assertEquals(before + 1, drawn.get());
    }

    @ParameterizedTest
    @ValueSource(ints = {THROWS, RUNS_OUT})
    void aWorkersFailureReachesItsContextOnce(int fault) {
        pass(context, target(fault));
        assertWorks(device.newContext());
        assertThatThrownBy(context::finish)
                .isInstanceOf(RenderException.class)
                .hasCauseInstanceOf(fault == THROWS ? ArithmeticException.class : OutOfMemoryError.class);
        assertWorks(context);
    }

    @Test
    void aFailureFailsTheReadBackOfItsFrameOnly() {
        Framebuffer good = target(FINE);
        pass(context, target(THROWS));
        CompletableFuture<int[]> first = context.readAsync(Readback.argb(good.color(0)));
        CompletableFuture<int[]> second = context.readAsync(Readback.argb(good.color(0)));
        assertThatThrownBy(first::join).hasRootCauseMessage("planted");
        assertEquals(FINE, second.join().length);
        assertWorks(context);
    }

    @Test
    void aFailureBeforeAFenceThatNobodyAwaitsIsNotLost() {
        pass(context, target(THROWS));
        context.fence();
        assertThatThrownBy(context::close).hasRootCauseMessage("planted");
    }

    @Test
    void oneFinishReportsAllTheFailuresBeforeIt() {
        pass(context, target(THROWS));
        context.fence();
        pass(context, target(RUNS_OUT));
        assertThatThrownBy(context::finish)
                .hasCauseInstanceOf(OutOfMemoryError.class)
                .satisfies(thrown -> assertEquals(1, thrown.getSuppressed().length));
        assertWorks(context);
    }

    @Test
    void aFullHeapFailsOneFrameAndNoOther() throws Exception {
        Path launcher = Path.of(System.getProperty("java.home"), "bin", "java");
        Process child = new ProcessBuilder(
                        launcher.toString(),
                        "-Xmx32m",
                        "-XX:+UseG1GC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        FullHeap.class.getName())
                .redirectErrorStream(true)
                .start();
        try {
            assertThat(child.inputReader().lines())
                    .containsSubsequence("OutOfMemoryError", "drawn", "OutOfMemoryError", "drawn");
        } finally {
            child.destroyForcibly();
        }
    }

    @Test
    void aThrowingCallbackFailsOnlyItsOwnFuture() {
        CompletableFuture<Void> callback = context.fence().toFuture().thenRun(() -> {
            throw new ArithmeticException("callback");
        });
        assertThatThrownBy(callback::join).hasRootCauseMessage("callback");
        assertWorks(context);
    }

    @Test
    void aCallbackMayWaitForTheDevice() {
        try (Device single = device(1, this::misbehave)) {
            Context first = single.newContext();
            pass(first, target(NEVER_ENDS));
            CompletableFuture<Void> callback = first.fence().toFuture().handle((fence, failure) -> {
                assertWorks(single.newContext());
                return null;
            });
            first.cancel();
            callback.join();
        }
    }

    @Test
    void aThrowingTracerFailsTheWorkThatItWatched() {
        Tracer tracer = new Tracer() {
            @Override
            public void job(long id, WorkStage stage, long[] dependencies) {}

            @Override
            public void span(int worker, long job, WorkStage stage, int task, long start, long end) {
                if (job >= 0) {
                    throw new ArithmeticException("tracer");
                }
            }
        };
        try (Device traced = device(Device.builder().tracer(tracer), this::misbehave)) {
            Context watched = traced.newContext();
            pass(watched, target(FINE));
            assertThatThrownBy(watched::finish).hasRootCauseMessage("tracer");
        }
    }

    @Test
    void anInterruptEndsTheWaitAndStaysSet() {
        pass(context, target(NEVER_ENDS));
        Thread.currentThread().interrupt();
        assertThatThrownBy(context::finish)
                .isInstanceOf(RenderException.class)
                .hasCauseInstanceOf(InterruptedException.class);
        assertTrue(Thread.interrupted());
        assertWorks(device.newContext());
    }

    @Test
    void aCancelledFrameStopsAndTheContextGoesOn() throws InterruptedException {
        pass(context, target(NEVER_ENDS));
        Fence fence = context.fence();
        stuck.acquire();
        context.cancel();
        assertThatThrownBy(fence::await).isInstanceOf(RenderException.class).hasMessageContaining("cancelled");
        assertWorks(context);
    }

    @Test
    void closingInMidFrameFailsAllThatWaits() throws InterruptedException {
        Framebuffer screen = target(NEVER_ENDS);
        pass(context, screen);
        CompletableFuture<int[]> read = context.readAsync(Readback.argb(screen.color(0)));
        Fence fence = context.fence();
        CompletableFuture<Void> waiter = CompletableFuture.runAsync(fence::await, task -> new Thread(task).start());
        RenderPass open = context.beginPass(screen);
        stuck.acquire();
        device.close();
        assertThatThrownBy(read::join).hasMessageContaining("device was closed");
        assertThatThrownBy(waiter::join).hasMessageContaining("device was closed");
        assertThatThrownBy(() -> open.uniform("uAny", 1))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContaining("device is closed");
        open.close();
        context.close();
    }
}
