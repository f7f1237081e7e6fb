package org.tilery.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Image;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import javax.swing.JFrame;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.tilery.core.Pixels;
import org.tilery.raster.Context;
import org.tilery.raster.Device;

/** Opens real windows, at two pixels to a point. It needs a display and {@code -Djava.awt.headless=false}. */
@Timeout(300)
class RenderPanelTest {
    private final AtomicInteger frames = new AtomicInteger();
    private volatile Runnable insideFrame = () -> {};
    private Device device;
    private RenderPanel panel;
    private JFrame window;

    @BeforeAll
    static void needsADisplay() {
        System.setProperty("sun.java2d.uiScale", "2");
        assumeTrue(LiveWindow.hasDisplay() || System.getenv("TILERY_ALL_TESTS") != null, "there is no display");
    }

    @BeforeEach
    void open() throws Exception {
        device = Device.builder().threads(1).build();
        panel = onEventThread(() -> new RenderPanel(device, this::painter));
        EventQueue.invokeAndWait(() -> {
            panel.setPreferredSize(new Dimension(60, 40));
            window = new JFrame();
            window.setUndecorated(true);
            window.add(panel);
            window.pack();
            window.setLocation(50, 50);
            window.setVisible(true);
        });
        awaitPattern(120, 80);
    }

    @AfterEach
    void close() throws Exception {
        EventQueue.invokeAndWait(window::dispose);
        panel.loop().stop().get();
        device.close();
    }

    @Test
    void eachPixelOfAFrameIsOneOfTheScreensAtAnySize() throws Exception {
        EventQueue.invokeAndWait(() -> window.setSize(91, 33));
        assertThat(awaitPattern(182, 66)).hasSize(182 * 66);
    }

    @Test
    void repaintingAndHidingDrawNothing() throws Exception {
        int before = frames.get();
        EventQueue.invokeAndWait(() -> panel.paintImmediately(0, 0, 60, 40));
        EventQueue.invokeAndWait(() -> panel.setVisible(false));
        panel.loop().setAnimating(true);
        Thread.sleep(100);
        assertThat(frames).hasValue(before);

        EventQueue.invokeAndWait(() -> panel.setVisible(true));
        while (frames.get() < before + 3) {
            Thread.sleep(10);
        }
    }

    @Test
    void theEventThreadPaintsAndResizesDuringAFrame() throws Exception {
        Semaphore entered = new Semaphore(0);
        Semaphore leave = new Semaphore(0);
        insideFrame = () -> {
            entered.release();
            leave.acquireUninterruptibly();
        };
        panel.loop().requestFrame();
        entered.acquire();
        EventQueue.invokeAndWait(() -> {
            window.setSize(70, 50);
            window.validate();
            panel.paintImmediately(0, 0, 70, 50);
        });
        leave.release(100);
        assertThat(awaitPattern(140, 100)).hasSize(140 * 100);
    }

    @Test
    void aFailedFrameClosesALiveWindowAndIsThrown() {
        insideFrame = () -> {
            throw new ArithmeticException("in the painter");
        };
        assertThatThrownBy(() -> LiveWindow.show("", () -> new RenderPanel(device, this::painter)))
                .isInstanceOf(ArithmeticException.class);
    }

    private FramePainter painter(Context context) {
        return (target, seconds) -> {
            frames.incrementAndGet();
            insideFrame.run();
            BufferedImage image = new BufferedImage(target.width(), target.height(), BufferedImage.TYPE_INT_ARGB);
            int[] argb = pattern(target.width(), target.height());
            image.setRGB(0, 0, target.width(), target.height(), argb, 0, target.width());
            context.update(target.color(0), Pixels.of(image));
        };
    }

    /** Every pixel differs from its neighbours, so any scaling, shift or flip shows. */
    private static int[] pattern(int width, int height) {
        int[] argb = new int[width * height];
        for (int i = 0; i < argb.length; i++) {
            argb[i] = 0xFF000000 | i % width << 16 | i / width << 8 | (i & 1) * 255;
        }
        return argb;
    }

    private int[] awaitPattern(int width, int height) throws Exception {
        Robot robot = new Robot();
        while (true) {
            Rectangle area = onEventThread(() -> new Rectangle(panel.getLocationOnScreen(), panel.getSize()));
            List<Image> sizes = robot.createMultiResolutionScreenCapture(area).getResolutionVariants();
            BufferedImage screen = (BufferedImage) sizes.get(sizes.size() - 1);
            int[] argb = screen.getRGB(0, 0, screen.getWidth(), screen.getHeight(), null, 0, screen.getWidth());
            if (Arrays.equals(argb, pattern(width, height))) {
                return argb;
            }
            Thread.sleep(50);
        }
    }

    private static <T> T onEventThread(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        EventQueue.invokeLater(task);
        return task.get();
    }
}
