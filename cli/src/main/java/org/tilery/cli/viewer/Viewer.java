package org.tilery.cli.viewer;

import static java.awt.event.KeyEvent.VK_F1;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.swing.JComponent;
import javax.swing.KeyStroke;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.trace.HeatMap;
import org.tilery.bench.internal.trace.HeatRecorder;
import org.tilery.core.Framebuffer;
import org.tilery.raster.Counter;
import org.tilery.raster.Statistics;
import org.tilery.scene.Model;
import org.tilery.scene.Scene;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.Shot;
import org.tilery.scene.Studio;
import org.tilery.scene.Style;
import org.tilery.scene.View;
import org.tilery.view.Orbit;
import org.tilery.view.RenderLoop;
import org.tilery.view.RenderPanel;

/** One model in a panel, with the mouse and the keys. What keys change belongs to the loop's thread. */
public final class Viewer implements AutoCloseable {
    /** In the order of the H key. */
    private static final List<String> HEAT_MAPS = List.of("", "overdraw", "quad-overdraw", "tile-time", "hzb-0");

    private final Shot shot;
    private final Scene scene;
    private final View view;
    private final Orbit orbit;
    private final Playback playback;
    private final Workers workers;
    private int heatMap;
    private boolean statistics = true;
    private double clock;
    private long lastFrame;
    private long frameNanos;

    /** Starts the workers. The shot gives the first picture and the window's size. */
    public Viewer(Model model, Shot shot, int threads) {
        this.shot = shot;
        Studio studio = new Studio(model, shot);
        scene = studio.scene();
        view = studio.view(0);
        orbit = new Orbit(view.camera(), scene.bounds());
        playback = new Playback(model, shot);
        workers = new Workers(threads);
    }

    /** Makes the panel. Call it once, on the event thread. */
    public RenderPanel newPanel() {
        Overlay overlay = new Overlay();
        RenderPanel panel = new RenderPanel(workers.device(), context -> {
            SceneRenderer renderer = new SceneRenderer(context);
            return (target, seconds) -> paint(renderer, target, seconds, overlay);
        });
        panel.setLayout(new BorderLayout());
        panel.add(overlay);
        panel.setBackground(Color.GRAY);
        panel.setPreferredSize(new Dimension(shot.width(), shot.height()));
        panel.loop().setSamples(shot.settings().samples());
        panel.loop().setAnimating(moves() && Double.isNaN(shot.time()));
        orbit.attach(panel);
        bindKeys(panel);
        bind(panel, KeyStroke.getKeyStroke(VK_F1, 0), overlay::toggleHelp);
        return panel;
    }

    private boolean moves() {
        return !playback.isEmpty() || shot.frames() > 1;
    }

    private void bindKeys(RenderPanel panel) {
        RenderLoop loop = panel.loop();
        bind(panel, "wW", () -> toggle(Style.WIREFRAME));
        bind(panel, "dD", () -> toggle(Style.DEPTH));
        bind(panel, "sS", () -> statistics = !statistics);
        bind(panel, "rR", orbit::reset);
        bind(panel, "aA", playback::next);
        bind(panel, " ", () -> loop.setAnimating(moves() && !loop.isAnimating()));
        bind(panel, "+=", () -> workers.addThreads(loop, 1));
        bind(panel, "-", () -> workers.addThreads(loop, -1));
        bind(panel, "hH", () -> {
            heatMap = (heatMap + 1) % HEAT_MAPS.size();
            workers.observe(loop, heatMap > 0);
        });
    }

    /** Binds typed characters, which do not depend on the keyboard's layout as key codes do. */
    private static void bind(RenderPanel panel, String characters, Runnable change) {
        for (int i = 0; i < characters.length(); i++) {
            bind(panel, KeyStroke.getKeyStroke(characters.charAt(i)), () -> panel.loop()
                    .update(change));
        }
    }

    private static void bind(RenderPanel panel, KeyStroke key, Runnable action) {
        panel.registerKeyboardAction(event -> action.run(), key, JComponent.WHEN_IN_FOCUSED_WINDOW);
    }

    private void toggle(Style style) {
        Style next = view.settings().style() == style ? Style.SHADED : style;
        view.setSettings(view.settings().toBuilder().style(next).build());
    }

    private void paint(SceneRenderer renderer, Framebuffer target, double seconds, Overlay overlay) {
        long start = System.nanoTime();
        boolean running = seconds > clock;
        clock = seconds;
        playback.pose(seconds);
        if (running && shot.frames() > 1) {
            orbit.turn(360.0 / shot.frames(), 0);
        }
        view.setCamera(orbit.camera(scene.bounds()));
        HeatMap map = observe(() -> {
            renderer.draw(scene, view, target);
            renderer.context().finish();
            frameNanos = System.nanoTime() - start;
        });
        Statistics counts = renderer.context().statistics();
        overlay.set(statistics ? describe(target, counts, running ? start - lastFrame : 0) : List.of(), map);
        lastFrame = start;
    }

    /** Runs a frame once, and returns the chosen heat map of it, if any. */
    private @Nullable HeatMap observe(Runnable frame) {
        HeatRecorder recorder = workers.recorder();
        if (recorder == null) {
            frame.run();
            return null;
        }
        String name = HEAT_MAPS.get(heatMap);
        if (name.equals("tile-time")) {
            return recorder.times(frame, 1);
        }
        return recorder.counts(frame).stream()
                .filter(map -> map.name().equals(name))
                .findFirst()
                .orElse(null);
    }

    private List<String> describe(Framebuffer target, Statistics counts, long interval) {
        List<String> lines = new ArrayList<>();
        int threads = workers.device().threads();
        lines.add(format("%dx%d, %d thread%s", target.width(), target.height(), threads, threads == 1 ? "" : "s"));
        lines.add(
                format("%.1f ms", frameNanos / 1e6) + (interval > 0 ? format(", %.0f frames/s", 1e9 / interval) : ""));
        lines.add(format(
                "%,d of %,d objects",
                view.statistics().drawn(), view.statistics().objects()));
        lines.add(format(
                "%,d of %,d triangles binned",
                counts.count(Counter.TRIANGLES_BINNED), counts.count(Counter.TRIANGLES_IN)));
        lines.add(format("%,d fragments shaded", counts.count(Counter.FRAGMENTS_SHADED)));
        if (!playback.isEmpty()) {
            lines.add(playback.describe());
        }
        return lines;
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }

    @Override
    public void close() {
        workers.close();
    }
}
