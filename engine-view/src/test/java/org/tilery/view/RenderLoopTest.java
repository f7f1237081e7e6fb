package org.tilery.view;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tilery.core.Clear;
import org.tilery.raster.Context;
import org.tilery.raster.Device;
import org.tilery.raster.SwapChain;

@Timeout(300)
class RenderLoopTest {
    private record Shown(int width, int height, int pixels, int first) {}

    private final Device device = Device.builder().threads(1).build();
    private final BlockingQueue<Shown> shown = new LinkedBlockingQueue<>();
    private final BlockingQueue<Throwable> failures = new LinkedBlockingQueue<>();
    private final List<Double> times = new CopyOnWriteArrayList<>();
    private final AtomicInteger painters = new AtomicInteger();
    private final RenderLoop loop = new RenderLoop(device, this::painter, this::present);
    private volatile Clear color = Clear.color(0, 0, 1, 1);
    private volatile Runnable insidePass = () -> {};
    private volatile Runnable insidePresenter = () -> {};

    RenderLoopTest() {
        loop.setFailureHandler(failures::add);
    }

    private FramePainter painter(Context context) {
        painters.incrementAndGet();
        return (target, seconds) -> {
            times.add(seconds);
            var pass = context.beginPass(target, color);
            insidePass.run();
            pass.close();
        };
    }

    private void present(SwapChain.Frame frame) {
        insidePresenter.run();
        shown.add(new Shown(
                frame.image().getWidth(),
                frame.image().getHeight(),
                frame.pixels().remaining(),
                frame.pixels().get(0)));
    }

    @AfterEach
    void stop() throws Exception {
        loop.stop().get();
        device.close();
        assertThat(failures).isEmpty();
    }

    @Test
    void drawsOnlyWhenSomethingHasChanged() throws Exception {
        loop.requestFrame();
        assertThat(shown.poll(100, MILLISECONDS)).as("without a size").isNull();
        loop.resize(8, 4);
        assertThat(shown.take()).isEqualTo(new Shown(8, 4, 32, 0xFF0000FF));
        loop.resize(8, 4);
        assertThat(shown.poll(100, MILLISECONDS)).as("with the same size").isNull();
        loop.update(() -> color = Clear.color(0.2f, 0, 0, 0.4f));
        assertThat(shown.take()).as("premultiplied").isEqualTo(new Shown(8, 4, 32, 0x66330000));
        loop.resize(5, 7);
        assertThat(shown.take()).isEqualTo(new Shown(5, 7, 35, 0x66330000));
        assertThat(times).containsExactly(0.0, 0.0, 0.0);
    }

    @Test
    void callsReturnDuringAFrameAndShareTheNext() throws Exception {
        Semaphore entered = new Semaphore(0);
        Semaphore leave = new Semaphore(0);
        insidePass = () -> {
            entered.release();
            leave.acquireUninterruptibly();
        };
        loop.resize(8, 8);
        entered.acquire();
        for (int side = 1; side <= 20; side++) {
            loop.resize(side, side);
            loop.requestFrame();
        }
        leave.release(100);
        assertThat(shown.take().width).isEqualTo(8);
        assertThat(shown.take().width).isEqualTo(20);
        loop.stop().get();
        assertThat(shown).isEmpty();
    }

    @Test
    void theClockRunsOnlyWhileAnimating() throws Exception {
        loop.resize(4, 4);
        loop.setAnimating(true);
        for (int frame = 0; frame < 5; frame++) {
            shown.take();
        }
        loop.setAnimating(false);
        loop.stop().get();
        assertThat(times).isSorted();
        assertThat(times.get(4)).isGreaterThan(times.get(2));

        times.clear();
        shown.clear();
        loop.resize(4, 4);
        shown.take();
        loop.requestFrame();
        shown.take();
        assertThat(times.get(0)).isPositive().isEqualTo(times.get(1));
    }

    @Test
    void aFailureStopsTheAnimationAndTheNextRequestDrawsAgain() throws Exception {
        insidePass = () -> {
            throw new IllegalStateException("in an open pass");
        };
        loop.setAnimating(true);
        loop.resize(4, 4);
        assertThat(failures.take()).hasMessage("in an open pass");
        assertThat(loop.isAnimating()).isFalse();
        loop.update(() -> insidePass = () -> {});
        assertThat(shown.take().first).isEqualTo(0xFF0000FF);
    }

    @Test
    void thePresentersFailureIsReportedWithoutAnotherFrame() throws Exception {
        insidePresenter = () -> {
            throw new IllegalStateException("no window");
        };
        loop.resize(4, 4);
        assertThat(failures.poll(200, SECONDS)).hasMessage("no window");
    }

    @Test
    void movesToAnotherDevice() throws Exception {
        loop.resize(4, 4);
        shown.take();
        try (Device other = Device.builder().threads(2).build()) {
            loop.setDevice(other).get();
            device.close();
            assertThat(shown.take().first).isEqualTo(0xFF0000FF);
            assertThat(painters).hasValue(2);
            loop.stop().get();
        }
    }

    @Test
    void refusesValuesOutOfRangeAtTheCall() {
        assertThatIllegalArgumentException().isThrownBy(() -> loop.resize(-1, 4));
        assertThatIllegalArgumentException().isThrownBy(() -> loop.resize(4, 1 << 20));
        assertThatIllegalArgumentException().isThrownBy(() -> loop.setSamples(2));
        assertThatIllegalArgumentException().isThrownBy(() -> loop.setRefreshRate(Float.NaN));
    }
}
