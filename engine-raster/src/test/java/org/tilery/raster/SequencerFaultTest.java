package org.tilery.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.tilery.raster.ScriptedRenderer.pass;
import static org.tilery.raster.ScriptedRenderer.target;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tilery.core.RenderException;
import org.tilery.core.internal.ExhaustedStorage;
import org.tilery.raster.internal.device.Accesses;
import org.tilery.raster.internal.device.Backend;
import org.tilery.raster.internal.device.Command;
import org.tilery.raster.internal.device.Engine;
import org.tilery.raster.internal.device.Renderer;

/** Memory runs out on the worker that turns commands into jobs, which serves all contexts. */
@Timeout(120)
class SequencerFaultTest {
    private static Engine start(Renderer renderer) {
        return Engine.start(
                Device.builder().threads(2).settings(),
                new Backend(renderer, (dispatch, jobs, worker) -> jobs.fail(new UnsupportedOperationException())));
    }

    @Test
    void whilePlanningAPassItFailsThatFrameOnly() {
        AtomicInteger tasks = new AtomicInteger();
        Renderer counting = new ScriptedRenderer((width, stage, worker) -> tasks.incrementAndGet());
        Renderer greedy = (target, clear, jobs, worker) -> {
            if (target.width() == 1) {
                throw new OutOfMemoryError("planted");
            }
            return counting.beginPass(target, clear, jobs, worker);
        };
        try (Device device = new Device(start(greedy))) {
            Context failing = device.newContext();
            Context other = device.newContext();
            pass(failing, target(1));
            pass(other, target(2));
            other.finish();
            assertThatThrownBy(failing::finish)
                    .isInstanceOf(RenderException.class)
                    .hasCauseInstanceOf(OutOfMemoryError.class);
            pass(failing, target(2));
            failing.finish();
            assertThat(tasks).hasValue(4);
        }
    }

    @Test
    void inItsOwnBooksItFailsAllThatWaitsAndTheDeviceStillCloses() throws InterruptedException {
        Semaphore stuck = new Semaphore(0);
        Engine engine = start(new ScriptedRenderer((width, stage, worker) -> {
            for (stuck.release(); ; Thread.sleep(1)) {
                worker.checkAborted();
            }
        }));
        try (Device device = new Device(engine)) {
            Context bystander = device.newContext();
            pass(bystander, target(1));
            CompletableFuture<Fence> waiting = bystander.fence().toFuture();
            stuck.acquire();

            Accesses fatal = new Accesses().write(new ExhaustedStorage());
            engine.publish(new Command.Run(engine.newStream(), 0, fatal, (jobs, worker) -> {}), null);
            engine.wake();

            assertThatThrownBy(waiting::join).hasRootCauseInstanceOf(OutOfMemoryError.class);
            assertThatThrownBy(bystander::finish)
                    .isInstanceOf(RenderException.class)
                    .hasCauseInstanceOf(OutOfMemoryError.class);
            assertThatThrownBy(device::newContext)
                    .isInstanceOf(RenderException.class)
                    .hasCauseInstanceOf(OutOfMemoryError.class);
        }
    }
}
