package org.tilery.view;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.GraphicsConfiguration;
import java.awt.RenderingHints;
import java.awt.event.HierarchyEvent;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Limits;
import org.tilery.raster.Context;
import org.tilery.raster.Device;
import org.tilery.raster.SwapChain;

/**
 * A Swing component that shows a live picture, with one pixel for each of the screen's. Its {@link #loop()} draws off
 * the event thread: when the size changes, when asked, and never while the panel is hidden. Components added to the
 * panel appear over the picture. Like any component it is for the event thread; its loop is for any thread.
 *
 * <pre>{@code
 * RenderPanel panel = new RenderPanel(device, context -> {
 *     SceneRenderer renderer = new SceneRenderer(context);
 *     return (target, seconds) -> renderer.draw(scene, view, target);
 * });
 * }</pre>
 */
@SuppressWarnings("serial") // It holds threads and a device, so it cannot be serialised.
public final class RenderPanel extends JComponent {
    private final RenderLoop loop;
    private final List<Consumer<SwapChain.Frame>> listeners = new CopyOnWriteArrayList<>();

    /** Held while the front image is painted, because the swap chain reuses it once the next has taken its place. */
    private final Object frontLock = new Object();

    private @Nullable BufferedImage front;

    /**
     * Makes a panel that prefers 640 by 480 points. What is transparent in a frame shows its background, black at first.
     *
     * @param painters makes the painter for a context, as for a {@link RenderLoop}
     */
    public RenderPanel(Device device, Function<Context, FramePainter> painters) {
        loop = new RenderLoop(device, painters, this::present);
        setOpaque(true);
        setBackground(Color.BLACK);
        setPreferredSize(new Dimension(640, 480));
        addHierarchyListener(event -> {
            if ((event.getChangeFlags() & HierarchyEvent.SHOWING_CHANGED) != 0) {
                fitLoop();
            }
        });
        // The window has moved to a screen that may have another scale.
        addPropertyChangeListener("graphicsConfiguration", event -> fitLoop());
    }

    /** Returns the loop, to ask for frames, animate or change the scene. The panel sets its size. */
    public RenderLoop loop() {
        return loop;
    }

    /** Adds something that is given each frame just before it is shown, on the swap chain's thread. */
    public void addFrameListener(Consumer<SwapChain.Frame> listener) {
        listeners.add(listener);
    }

    @Override
    public void setBounds(int x, int y, int width, int height) {
        super.setBounds(x, y, width, height);
        fitLoop();
    }

    @Override
    protected void paintComponent(Graphics graphics) {
        Graphics2D canvas = (Graphics2D) graphics.create();
        try {
            if (isOpaque()) {
                canvas.setColor(getBackground());
                canvas.fillRect(0, 0, getWidth(), getHeight());
            }
            synchronized (frontLock) {
                if (front != null) {
                    paintFrame(canvas, front);
                }
            }
        } finally {
            canvas.dispose();
        }
    }

    private void paintFrame(Graphics2D canvas, BufferedImage frame) {
        AffineTransform toScreen = canvas.getTransform();
        boolean fits = frame.getWidth() == pixels(getWidth(), toScreen.getScaleX())
                && frame.getHeight() == pixels(getHeight(), toScreen.getScaleY())
                && Math.max(frame.getWidth(), frame.getHeight()) < Limits.MAX_TEXTURE_SIZE;
        if (fits) {
            // At a scale such as 1.25 the corner falls between pixels, and drawing in points would resample the frame.
            canvas.setTransform(AffineTransform.getTranslateInstance(
                    Math.ceil(toScreen.getTranslateX() - 0.5), Math.ceil(toScreen.getTranslateY() - 0.5)));
            canvas.drawImage(frame, 0, 0, null);
        } else {
            // A frame of the new size is on its way.
            canvas.setRenderingHint(
                    RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
            canvas.drawImage(frame, 0, 0, getWidth(), getHeight(), null);
        }
    }

    private void fitLoop() {
        GraphicsConfiguration screen = getGraphicsConfiguration();
        if (screen == null || !isShowing()) {
            loop.resize(0, 0);
            return;
        }
        AffineTransform scale = screen.getDefaultTransform();
        loop.resize(pixels(getWidth(), scale.getScaleX()), pixels(getHeight(), scale.getScaleY()));
    }

    private static int pixels(int points, double scale) {
        return (int) Math.max(0, Math.min(Math.ceil(points * scale), Limits.MAX_TEXTURE_SIZE));
    }

    private void present(SwapChain.Frame frame) {
        synchronized (frontLock) {
            front = frame.image();
        }
        for (Consumer<SwapChain.Frame> listener : listeners) {
            listener.accept(frame);
        }
        repaint();
    }
}
