package org.tilery.spark.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.imageio.ImageIO;
import org.apache.hadoop.util.ShutdownHookManager;
import org.apache.spark.SparkEnv;
import org.apache.spark.TaskContext;
import org.apache.spark.TaskKilledException;
import org.tilery.raster.Device;
import org.tilery.scene.Bitmap;
import org.tilery.scene.Model;
import org.tilery.scene.ModelException;
import org.tilery.scene.ModelLoader;
import org.tilery.scene.PictureFormat;
import org.tilery.scene.SceneRenderer;
import org.tilery.spark.internal.Batch.Outcome;
import org.tilery.spark.internal.Batch.Piece;
import org.tilery.spark.internal.Batch.Subject;

/** A job as an executor sees it. Any batch may be carried out again, after or beside an attempt that was lost. */
record Workshop(Recipe recipe, OutputFolder folder) implements Serializable {
    /** The executor's device, by its number of threads. It lasts as long as the process, and costs nothing idle. */
    private static final Map<Integer, Device> DEVICES = new ConcurrentHashMap<>();

    /** Carries out a batch. Whatever is wrong with its model becomes the outcome, so that Spark goes on with others. */
    Outcome run(Batch batch) {
        List<String> warnings = new ArrayList<>();
        try {
            // A poster's whole file is joined from its bands, without the model.
            if (recipe.bands() > 0 && batch.pieces().get(0).band() == Piece.WHOLE) {
                for (Piece piece : batch.pieces()) {
                    join(batch.subject(), piece.frame());
                }
            } else {
                render(batch, warnings);
            }
            return new Outcome(null, warnings);
        } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
            checkAlive();
            return new Outcome(e instanceof ModelException ? e.getMessage() : describe(batch, e), warnings);
        }
    }

    /** Returns the name of a band's file. */
    String bandName(Subject subject, int frame, int band) {
        return recipe.fileName(subject.name(), frame) + "." + subject.digest() + "." + recipe.bandRows() + "-" + band;
    }

    private void render(Batch batch, List<String> warnings) throws IOException {
        Subject subject = batch.subject();
        Device device = device();
        Model model = ModelLoader.builder()
                .confined(recipe.confined())
                .threads(1)
                .build()
                .load(Path.of(subject.file()));
        warnings.addAll(model.warnings());
        Film film = new Film(model, recipe, new SceneRenderer(device));
        if (film.isBlank()) {
            warnings.add("there is nothing to draw");
        }
        for (Piece piece : batch.pieces()) {
            checkAlive();
            String picture = recipe.fileName(subject.name(), piece.frame());
            folder.checkSpares(picture, model.files());
            if (piece.band() == Piece.WHOLE) {
                List<Bitmap> frames = recipe.format() == PictureFormat.GIF ? film : List.of(film.get(piece.frame()));
                folder.write(
                        OutputFolder.PICTURES, picture, out -> recipe.format().encode(frames, out));
                folder.markDone(picture, subject.digest());
            } else {
                int[] argb = film.band(piece.frame(), piece.band());
                folder.write(
                        OutputFolder.BANDS,
                        bandName(subject, piece.frame(), piece.band()),
                        out -> Poster.writeBand(argb, recipe.shot().width(), out));
            }
        }
    }

    private void join(Subject subject, int frame) throws IOException {
        String picture = recipe.fileName(subject.name(), frame);
        folder.write(OutputFolder.PICTURES, picture, out -> {
            Poster poster = new Poster(recipe.shot().width(), recipe.shot().height(), out);
            for (int band = 0; band < recipe.bands(); band++) {
                try (InputStream in = folder.open(OutputFolder.BANDS, bandName(subject, frame, band))) {
                    poster.append(in);
                }
            }
            poster.finish();
        });
        folder.markDone(picture, subject.digest());
    }

    private Device device() {
        int all = Runtime.getRuntime().availableProcessors();
        int cores = SparkEnv.get().conf().getInt("spark.executor.cores", all);
        return DEVICES.computeIfAbsent(recipe.threads() > 0 ? recipe.threads() : Math.min(cores, 1024), threads -> {
            // Spark loads the job's jar late, perhaps after ImageIO has looked for the readers of WebP and TGA in it.
            ImageIO.scanForPlugins();
            return Device.builder().threads(threads).build();
        });
    }

    /** What goes wrong while a task or its executor is being ended is not the model's fault. */
    private static void checkAlive() {
        if (TaskContext.get().isInterrupted()) {
            throw new TaskKilledException("the task was ended");
        }
        if (ShutdownHookManager.get().isShutdownInProgress()) {
            throw new IllegalStateException("the executor is shutting down");
        }
    }

    private static String describe(Batch batch, Throwable failure) {
        boolean worded = failure instanceof IOException || failure instanceof IllegalArgumentException;
        return batch.subject().file() + ": " + (worded ? failure.getMessage() : failure.toString());
    }
}
