package org.tilery.spark;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.api.java.JavaSparkContext;
import org.tilery.core.Limits;
import org.tilery.scene.PictureFormat;
import org.tilery.scene.Shot;
import org.tilery.spark.internal.Driver;
import org.tilery.spark.internal.Recipe;

/**
 * Pictures of models, to be rendered by Spark's executors, each on one device. A picture appears only when it is whole.
 * Running a job again skips those that were made from the same file with the same options. Immutable.
 *
 * <pre>{@code
 * FarmReport report = FarmJob.builder("hdfs:///pictures")
 *         .shot(Shot.builder().size(512, 512).frames(48).build())
 *         .add(Path.of("/mnt/models/fox.glb"), "fox")
 *         .build()
 *         .run(sparkContext);
 * }</pre>
 */
public final class FarmJob {
    private final String output;
    private final Map<String, Path> models;
    private final Recipe recipe;

    private FarmJob(String output, Map<String, Path> models, Recipe recipe) {
        this.output = output;
        this.models = models;
        this.recipe = recipe;
    }

    /** Starts a job that writes into a folder: a path on Hadoop's default file system, or a URI of any other. */
    public static Builder builder(String output) {
        if (output.isEmpty()) {
            throw new IllegalArgumentException("the output folder has no name");
        }
        return new Builder(output);
    }

    /**
     * Renders what is missing, and waits for it. A model that fails is named in the report, and the others go on.
     *
     * @throws IOException if the output folder cannot be used
     */
    public FarmReport run(JavaSparkContext spark) throws IOException {
        return new FarmReport(new Driver(spark, output, recipe).run(models));
    }

    /** Collects a job's options. One that is out of range is an {@link IllegalArgumentException}. Not thread-safe. */
    public static final class Builder {
        private static final long POSTER_PIXELS = 16_000_000;
        private static final int DEFAULT_REGION = 1024;

        private final String output;
        private final Map<String, Path> models = new LinkedHashMap<>();
        private Shot shot = Shot.DEFAULT;
        private PictureFormat format = PictureFormat.PNG;
        private int frames;
        private double rate;
        private int region;
        private boolean confined = true;
        private int threads;

        private Builder(String output) {
            this.output = output;
        }

        /**
         * Adds a model, which must lie at the same absolute path for the driver and every executor.
         *
         * @param name its pictures' file name, before a frame's number and the extension. No two may be the same.
         */
        public Builder add(Path model, String name) {
            if (name.isEmpty() || name.contains("/")) {
                throw new IllegalArgumentException("'" + name + "' is not a name for a file");
            }
            if (models.putIfAbsent(name, model.toAbsolutePath()) != null) {
                throw new IllegalArgumentException("two models are named '" + name + "'");
            }
            return this;
        }

        /** Sets the picture to take of each model. The default is {@link Shot#DEFAULT}. */
        public Builder shot(Shot value) {
            shot = requireNonNull(value, "shot");
            return this;
        }

        /** Sets the format. The default is PNG. A GIF holds all frames of a model, so one task makes it. */
        public Builder format(PictureFormat value) {
            format = requireNonNull(value, "format");
            return this;
        }

        /**
         * Renders 1 to 100,000 frames of the shot's animation, from the shot's time or else 0. Unless the shot uses one
         * of the file's cameras, a fixed camera frames the whole movement. By default there is one pose.
         */
        public Builder animate(int frameCount, double framesPerSecond) {
            if (!(framesPerSecond >= 1e-3 && framesPerSecond <= 1e6)) {
                throw new IllegalArgumentException(
                        "the frames in a second must be from 0.001 to 1000000, not " + framesPerSecond);
            }
            frames = range("the number of frames", frameCount, 1, 100_000);
            rate = framesPerSecond;
            return this;
        }

        /**
         * Renders each PNG as a poster: in regions of at most this side, from 16 to 8192 pixels, whose rows different
         * tasks share. By default only pictures above 16 million pixels or a framebuffer's side are, at 1024.
         */
        public Builder region(int side) {
            region = range("a region's side", side, 16, 8192);
            return this;
        }

        /** Sets whether a model may refer only to files in its folder. The default is true. */
        public Builder confined(boolean value) {
            confined = value;
            return this;
        }

        /** Sets the workers of each executor's device, 1 to 1024. The default is one for each of the executor's cores. */
        public Builder threads(int count) {
            threads = range("the number of threads", count, 1, 1024);
            return this;
        }

        /**
         * Returns the job.
         *
         * @throws IllegalArgumentException if it is both an animation and a turntable, or a poster that is not a PNG
         */
        public FarmJob build() {
            if (frames > 0 && shot.frames() > 1) {
                throw new IllegalArgumentException("a job is an animation or a turntable, not both");
            }
            boolean needsRegions = Math.max(shot.width(), shot.height()) > Limits.MAX_TEXTURE_SIZE;
            if (format != PictureFormat.PNG && (needsRegions || region > 0)) {
                throw new IllegalArgumentException(
                        "only a PNG can be rendered in regions, as a picture with a side above "
                                + Limits.MAX_TEXTURE_SIZE + " must be");
            }
            boolean large = needsRegions || (long) shot.width() * shot.height() > POSTER_PIXELS;
            int side = region == 0 && large && format == PictureFormat.PNG ? DEFAULT_REGION : region;
            return new FarmJob(
                    output,
                    new LinkedHashMap<>(models),
                    new Recipe(shot, format, frames, rate, side, confined, threads));
        }

        private static int range(String what, int value, int least, int most) {
            if (value < least || value > most) {
                throw new IllegalArgumentException(what + " must be from " + least + " to " + most + ", not " + value);
            }
            return value;
        }
    }
}
