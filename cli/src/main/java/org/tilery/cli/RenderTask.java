package org.tilery.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.tilery.raster.Device;
import org.tilery.scene.Bitmap;
import org.tilery.scene.Model;
import org.tilery.scene.ModelLoader;
import org.tilery.scene.PictureFormat;
import org.tilery.scene.SceneRenderer;
import org.tilery.scene.Shot;
import org.tilery.scene.Studio;
import org.tilery.scene.View;

/** Takes one model from its file to its pictures. */
final class RenderTask {
    private final Path input;
    private final Path output;
    private final Shot shot;
    private final List<String> warnings = new ArrayList<>();
    private String statistics = "";

    /** The output's extension gives the format. Frames that it cannot hold together get numbers before that. */
    RenderTask(Path input, Path output, Shot shot) {
        this.input = input;
        this.output = output;
        this.shot = shot;
    }

    Path input() {
        return input;
    }

    List<String> warnings() {
        return warnings;
    }

    /** Returns the times and counts, if they were asked for. */
    String statistics() {
        return statistics;
    }

    void run(ModelLoader loader, Device device, boolean measure) throws IOException {
        long start = System.nanoTime();
        Model model = loader.load(input);
        warnings.clear();
        warnings.addAll(model.warnings());
        long loaded = System.nanoTime();
        Studio studio = new Studio(model, shot);
        if (studio.scene().bounds().isEmpty()) {
            warnings.add("there is nothing to draw");
        }
        SceneRenderer renderer = new SceneRenderer(device);
        Frames frames = new Frames(studio, renderer);
        PictureFormat format = PictureFormat.of(output);
        if (format == PictureFormat.GIF || frames.size() == 1) {
            write(frames, output, model);
        } else {
            String name = String.valueOf(output.getFileName());
            String stem = RenderPlan.stem(output);
            for (int i = 0; i < frames.size(); i++) {
                write(
                        frames.subList(i, i + 1),
                        output.resolveSibling(
                                RenderPlan.numbered(stem, i, frames.size()) + name.substring(stem.length())),
                        model);
            }
        }
        if (measure) {
            long writing = System.nanoTime() - loaded - frames.nanos;
            statistics = "load " + (loaded - start) / 1_000_000 + " ms, render " + frames.nanos / 1_000_000
                    + " ms, frame and write " + writing / 1_000_000 + " ms\n" + frames.view.statistics() + "\n"
                    + renderer.context().statistics();
        }
    }

    /** Loads the model, and returns something that draws its first frame and writes nothing. */
    Runnable firstFrame(ModelLoader loader, Device device) throws IOException {
        Frames frames = new Frames(new Studio(loader.load(input), shot), new SceneRenderer(device));
        return () -> Objects.requireNonNull(frames.get(0));
    }

    private static void write(List<Bitmap> frames, Path file, Model model) throws IOException {
        if (Files.exists(file) && model.files().contains(file.toRealPath())) {
            throw new IOException("will not overwrite " + file + ", which is one of the model's own files");
        }
        PictureFormat.of(file).write(frames, file);
    }

    /** Renders each frame when it is asked for, so that a long turntable needs no memory for them. */
    private final class Frames extends AbstractList<Bitmap> {
        private final Studio studio;
        private final SceneRenderer renderer;
        private final View view;
        private long nanos;

        Frames(Studio studio, SceneRenderer renderer) {
            this.studio = studio;
            this.renderer = renderer;
            view = studio.view(0);
        }

        @Override
        public Bitmap get(int frame) {
            long start = System.nanoTime();
            Bitmap picture =
                    renderer.render(studio.scene(), view.setCamera(studio.camera(frame)), shot.width(), shot.height());
            nanos += System.nanoTime() - start;
            return picture;
        }

        @Override
        public int size() {
            return shot.frames();
        }
    }
}
