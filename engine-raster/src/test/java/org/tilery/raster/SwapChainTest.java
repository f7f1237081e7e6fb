package org.tilery.raster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.tilery.core.Pixels;
import org.tilery.core.Rect;
import org.tilery.core.RenderException;

class SwapChainTest extends Drawing {
    private final List<Integer> shown = new CopyOnWriteArrayList<>();

    /** Presents a frame whose first pixel holds its number. */
    private void present(SwapChain chain, int number) {
        context.update(
                chain.framebuffer().color(0), new Rect(0, SIZE - 1, 1, 1), Pixels.ofArgb(new int[] {0xFF000000 | number
                }));
        chain.present();
    }

    private void show(SwapChain.Frame frame) {
        assertEquals(frame.number(), frame.image().getRGB(0, 0) & 0xFF);
        shown.add(frame.pixels().get(0) & 0xFF);
    }

    @Test
    void twoBuffersShowEveryFrameInOrder() {
        try (SwapChain chain = SwapChain.builder(target).build(context, this::show)) {
            for (int i = 0; i < 5; i++) {
                present(chain, i);
            }
        }
        assertThat(shown).containsExactly(0, 1, 2, 3, 4);
    }

    @Test
    void threeBuffersNeverWaitForTheDisplayAndShowTheNewestFrame() {
        Semaphore entered = new Semaphore(0);
        Semaphore display = new Semaphore(1);
        try (SwapChain chain = SwapChain.builder(target).buffers(3).build(context, frame -> {
            entered.release();
            display.acquireUninterruptibly();
            show(frame);
        })) {
            for (int i = 0; i < 10; i++) {
                present(chain, i);
                if (i < 2) {
                    entered.acquireUninterruptibly();
                }
            }
            context.finish();
            assertEquals(7, chain.droppedFrames());
            display.release(2);
        }
        assertThat(shown).containsExactly(0, 1, 9);
    }

    @Test
    void pacedFramesComeNoFasterThanTheClock() {
        long start = System.nanoTime();
        try (SwapChain chain = SwapChain.builder(target).refreshRate(100).build(context, this::show)) {
            for (int i = 0; i < 6; i++) {
                present(chain, i);
            }
        }
        assertThat(shown).hasSize(6);
        assertThat(System.nanoTime() - start).isGreaterThanOrEqualTo(60_000_000);
    }

    @Test
    void aThrowingPresenterReachesTheNextPresent() {
        try (SwapChain chain = SwapChain.builder(target).build(context, frame -> shown.add(1 / (int) frame.number()))) {
            chain.present();
            assertThatThrownBy(chain::present)
                    .isInstanceOf(RenderException.class)
                    .hasCauseInstanceOf(ArithmeticException.class);
            chain.present();
        }
        assertThat(shown).containsExactly(1);
    }
}
