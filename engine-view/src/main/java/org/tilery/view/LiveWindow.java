package org.tilery.view;

import java.awt.AWTError;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.KeyStroke;
import org.tilery.core.RenderException;

/** Shows one panel in a window, for a program that has no interface of its own. Thread-safe. */
public final class LiveWindow {
    private LiveWindow() {}

    /** Returns whether a window can be opened: there is a display, it answers, and this Java has the libraries for it. */
    public static boolean hasDisplay() {
        try {
            return !GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (AWTError | LinkageError unreachable) {
            return false;
        }
    }

    /**
     * Opens a window, and waits until it is closed by its button or the Escape key. The device may then be closed. The
     * window has the panel's preferred size, or what the screen allows. An interrupt closes it, and so does a frame
     * that fails, whose exception this throws.
     *
     * @param content makes the panel, on the event thread
     * @throws IllegalStateException if there is no display, or this is the event thread
     */
    public static void show(String title, Supplier<RenderPanel> content) throws InterruptedException {
        if (!hasDisplay()) {
            throw new IllegalStateException("there is no display to open a window on");
        }
        if (EventQueue.isDispatchThread()) {
            throw new IllegalStateException("the event thread must not wait for a window: add the panel to a JFrame");
        }
        CompletableFuture<Boolean> end = new CompletableFuture<>();
        CompletableFuture<Void> stopped = CompletableFuture.supplyAsync(content, EventQueue::invokeLater)
                .thenComposeAsync(panel -> open(title, panel, end), EventQueue::invokeLater);
        try {
            stopped.get();
            end.get();
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new RenderException("the window failed", e);
        } finally {
            end.complete(true);
        }
    }

    /** Returns a future that completes when, after {@code end}, the window has gone and its loop has stopped. */
    private static CompletableFuture<Void> open(String title, RenderPanel panel, CompletableFuture<Boolean> end) {
        JFrame window = new JFrame(title);
        window.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
        window.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                end.complete(true);
            }
        });
        window.getRootPane()
                .registerKeyboardAction(
                        event -> window.dispose(),
                        KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
                        JComponent.WHEN_IN_FOCUSED_WINDOW);
        panel.loop().setFailureHandler(end::completeExceptionally);
        window.add(panel);
        window.pack();
        Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
        window.setSize(Math.min(window.getWidth(), screen.width), Math.min(window.getHeight(), screen.height));
        window.setLocationRelativeTo(null);
        window.setVisible(true);
        return end.exceptionally(failure -> false)
                .thenComposeAsync(
                        ended -> {
                            window.dispose();
                            return panel.loop().stop();
                        },
                        EventQueue::invokeLater);
    }
}
