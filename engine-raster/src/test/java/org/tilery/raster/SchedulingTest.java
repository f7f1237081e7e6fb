package org.tilery.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tilery.raster.ScriptedRenderer.device;
import static org.tilery.raster.ScriptedRenderer.pass;
import static org.tilery.raster.ScriptedRenderer.target;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tilery.core.Framebuffer;

/** What runs beside what. A script that waits for another shows an overlap: without it, the test would never end. */
@Timeout(value = 5, unit = TimeUnit.MINUTES)
class SchedulingTest {
    @Test
    void independentPassesOverlap() {
        CountDownLatch both = new CountDownLatch(2);
        try (Device device = device(2, (width, stage, worker) -> {
            if (stage == WorkStage.TILES) {
                both.countDown();
                both.await();
            }
        })) {
            Context context = device.newContext();
            pass(context, target(1));
            pass(context, target(2));
            context.finish();
            assertEquals(0, both.getCount());
        }
    }

    @Test
    void theNextFramesGeometryOverlapsThisFramesTilesButItsTilesWait() {
        CountDownLatch geometry = new CountDownLatch(2);
        List<String> tiles = new CopyOnWriteArrayList<>();
        try (Device device = device(3, (width, stage, worker) -> {
            if (stage == WorkStage.GEOMETRY) {
                geometry.countDown();
            } else {
                tiles.add("start");
                geometry.await();
                Thread.sleep(10);
                tiles.add("end");
            }
        })) {
            Context context = device.newContext();
            Framebuffer screen = target(1);
            pass(context, screen);
            pass(context, screen);
            context.finish();
        }
        assertThat(tiles).containsExactly("start", "end", "start", "end");
    }

    @Test
    void aBusyContextDoesNotStarveAnother() {
        Semaphore recorded = new Semaphore(0);
        List<Integer> order = new CopyOnWriteArrayList<>();
        try (Device device = device(1, (width, stage, worker) -> {
            recorded.acquire();
            order.add(width);
        })) {
            Context greedy = device.newContext();
            Context modest = device.newContext();
            for (int i = 0; i < 30; i++) {
                pass(greedy, target(1));
            }
            pass(modest, target(2));
            recorded.release(62);
            greedy.finish();
            modest.finish();
        }
        assertThat(order.lastIndexOf(2)).isBetween(1, 6);
    }

    @Test
    void aContextCannotRunFarAheadOfTheWorkers() throws InterruptedException {
        CountDownLatch go = new CountDownLatch(1);
        AtomicInteger recorded = new AtomicInteger();
        try (Device device = device(1, (width, stage, worker) -> go.await())) {
            Thread application = new Thread(() -> {
                Context context = device.newContext();
                for (Framebuffer screen = target(1); recorded.get() < 1000; recorded.incrementAndGet()) {
                    pass(context, screen);
                }
            });
            application.start();
            while (application.isAlive() && application.getState() != Thread.State.TIMED_WAITING) {
                Thread.sleep(1);
            }
            assertThat(recorded.get()).isLessThan(200);
            go.countDown();
            application.join();
            assertEquals(1000, recorded.get());
        }
    }

    @Test
    void aContextNeverWaitsForAnothersOpenPass() {
        AtomicInteger tiles = new AtomicInteger();
        try (Device device = device(1, (width, stage, worker) -> tiles.addAndGet(stage == WorkStage.TILES ? 1 : 0))) {
            Framebuffer shared = target(1);
            RenderPass open = device.newContext().beginPass(shared);
            device.newContext().read(Readback.argb(shared.color(0)));
            assertEquals(1, tiles.get());
            open.close();
        }
    }

    @ParameterizedTest
    @EnumSource
    void theWorkersOfAnIdleDeviceSleep(WaitStrategy strategy) throws InterruptedException {
        Set<Thread> workers = ConcurrentHashMap.newKeySet();
        try (Device device = device(
                Device.builder().threads(2).waitStrategy(strategy),
                (width, stage, worker) -> workers.add(Thread.currentThread()))) {
            Context context = device.newContext();
            pass(context, target(1));
            context.finish();
            assertThat(workers).isNotEmpty();
            // WAITING is a sleep with no timeout.
            while (!workers.stream().allMatch(worker -> worker.getState() == Thread.State.WAITING)) {
                Thread.sleep(1);
            }
        }
    }

    @Test
    void aFixedSplitKeepsGeometryAndTilesApart() {
        Set<String> seen = ConcurrentHashMap.newKeySet();
        try (Device device = device(
                Device.builder().threads(2).geometryThreads(1),
                (width, stage, worker) -> seen.add(stage + " " + worker.index()))) {
            Context context = device.newContext();
            for (int i = 0; i < 20; i++) {
                pass(context, target(1));
            }
            context.finish();
        }
        assertThat(seen).containsOnly("GEOMETRY 0", "TILES 1");
    }

    @Test
    void fencesAndTimersFollowTheWork() throws Exception {
        CountDownLatch go = new CountDownLatch(1);
        try (Device device = device(2, (width, stage, worker) -> {
            go.await();
            Thread.sleep(5);
        })) {
            Context context = device.newContext();
            TimerQuery timer = context.beginTimer();
            pass(context, target(1));
            timer.end();
            Fence fence = context.fence();
            assertFalse(fence.await(Duration.ofMillis(5)));
            assertFalse(timer.isAvailable());
            go.countDown();
            assertTrue(fence.toFuture().get().isSignalled());
            assertThat(timer.elapsed()).isGreaterThanOrEqualTo(Duration.ofMillis(10));
            assertThat(context.statistics().time(WorkStage.TILES)).isGreaterThanOrEqualTo(Duration.ofMillis(5));
            assertEquals(Duration.ZERO, context.statistics().time(WorkStage.TILES));
        }
    }

    @Test
    void aTraceHasEveryTaskAfterItsDependencies() {
        Map<Long, long[]> dependencies = new ConcurrentHashMap<>();
        Map<Long, long[]> spans = new ConcurrentHashMap<>();
        Tracer tracer = new Tracer() {
            @Override
            public void job(long id, WorkStage stage, long[] needs) {
                dependencies.put(id, needs);
            }

            @Override
            public void span(int worker, long job, WorkStage stage, int task, long start, long end) {
                if (job >= 0 && task == 0) {
                    spans.put(job, new long[] {start, end});
                }
            }
        };
        try (Device device = device(Device.builder().threads(2).tracer(tracer), (width, stage, worker) -> {})) {
            Context context = device.newContext();
            pass(context, target(1));
            context.finish();
        }
        List<Long> jobs = spans.keySet().stream().sorted().toList();
        assertThat(jobs).hasSize(2);
        assertThat(dependencies.get(jobs.get(1))).containsExactly(jobs.get(0));
        assertThat(spans.get(jobs.get(1))[0]).isGreaterThanOrEqualTo(spans.get(jobs.get(0))[1]);
    }

    @Test
    void framesAndTasksAreFlightRecorderEvents(@TempDir Path folder) throws IOException {
        try (Recording recording = new Recording();
                Device device = device(1, (width, stage, worker) -> {})) {
            recording.start();
            Context context = device.newContext();
            pass(context, target(1));
            context.finish();
            recording.dump(folder.resolve("events.jfr"));
        }
        assertThat(RecordingFile.readAllEvents(folder.resolve("events.jfr")))
                .extracting(event -> event.getEventType().getName())
                .contains("org.tilery.Frame", "org.tilery.Task");
    }
}
