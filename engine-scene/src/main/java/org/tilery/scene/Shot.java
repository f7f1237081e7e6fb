package org.tilery.scene;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.internal.Checks;

/**
 * What picture to take of a model: its size, the view, the moment and the light. {@link Studio} takes it. Immutable.
 * Its serial form serves to send it to the same version of the library.
 */
public final class Shot implements Serializable {
    private static final long serialVersionUID = 1;

    /** The defaults. */
    public static final Shot DEFAULT = builder().build();

    /** The longest side of a picture. One that is larger than a framebuffer must be rendered in regions. */
    public static final int MAX_SIDE = 1 << 20;

    /** The axis of a model that points up. */
    public enum Up {
        /** Positive x. */
        X,
        /** Positive y, as in glTF. */
        Y,
        /** Positive z, as in most CAD programs. */
        Z,
        /** Negative x. */
        NEGATIVE_X,
        /** Negative y, as in many photogrammetry programs. */
        NEGATIVE_Y,
        /** Negative z. */
        NEGATIVE_Z
    }

    private final int width;
    private final int height;
    private final double yaw;
    private final double pitch;
    private final Up up;
    private final @Nullable String camera;
    private final double time;
    private final @Nullable String animation;
    private final int frames;
    private final Environment environment;
    private final RenderSettings settings;

    private Shot(Builder builder) {
        width = builder.width;
        height = builder.height;
        yaw = builder.yaw;
        pitch = builder.pitch;
        up = builder.up;
        camera = builder.camera;
        time = builder.time;
        animation = builder.animation;
        frames = builder.frames;
        environment = builder.environment;
        settings = builder.settings;
    }

    /** Starts with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts with these values. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.width = width;
        builder.height = height;
        builder.yaw = yaw;
        builder.pitch = pitch;
        builder.up = up;
        builder.camera = camera;
        builder.time = time;
        builder.animation = animation;
        builder.frames = frames;
        builder.environment = environment;
        builder.settings = settings;
        return builder;
    }

    /** Returns the width in pixels. */
    public int width() {
        return width;
    }

    /** Returns the height in pixels. */
    public int height() {
        return height;
    }

    /** Returns the camera's angle around the model in degrees; NaN if it is chosen to suit the model. */
    public double yaw() {
        return yaw;
    }

    /** Returns the camera's angle above the model in degrees; NaN if it is chosen to suit the model. */
    public double pitch() {
        return pitch;
    }

    /** Returns the model's axis that points up. */
    public Up up() {
        return up;
    }

    /** Returns the name or number of the file's camera, or null. */
    public @Nullable String camera() {
        return camera;
    }

    /** Returns the moment in seconds; NaN to leave the pose as it is. */
    public double time() {
        return time;
    }

    /** Returns the name or number of the animation, or null. */
    public @Nullable String animation() {
        return animation;
    }

    /** Returns the number of frames in one turn around the model. */
    public int frames() {
        return frames;
    }

    /** Returns the light around the model. */
    public Environment environment() {
        return environment;
    }

    /** Returns how the model is drawn. */
    public RenderSettings settings() {
        return settings;
    }

    /** Collects the values. One that is out of range is an {@link IllegalArgumentException}. Not thread-safe. */
    public static final class Builder {
        private int width = 1024;
        private int height = 768;
        private double yaw = Double.NaN;
        private double pitch = Double.NaN;
        private Up up = Up.Y;
        private @Nullable String camera;
        private double time = Double.NaN;
        private @Nullable String animation;
        private int frames = 1;
        private Environment environment = Environment.studio();
        private RenderSettings settings = RenderSettings.DEFAULT;

        private Builder() {}

        /** Sets the size in pixels, each side from 1 to {@link #MAX_SIDE}. The default is 1024 by 768. */
        public Builder size(int newWidth, int newHeight) {
            width = Checks.range("the width", newWidth, 1, MAX_SIDE);
            height = Checks.range("the height", newHeight, 1, MAX_SIDE);
            return this;
        }

        /**
         * Sets where the camera stands, in degrees. At 0 and 0 it is in front, on the positive z axis; yaw moves it
         * towards positive x, and pitch upwards. By default it is at 30 and 20, or faces a model that is flat.
         */
        public Builder view(double newYaw, double newPitch) {
            yaw = Checks.finite("yaw", newYaw);
            pitch = Checks.finite("pitch", newPitch);
            return this;
        }

        /** Sets the model's axis that points up. The default is y. */
        public Builder up(Up value) {
            up = value;
            return this;
        }

        /** Looks through one of the file's cameras, by its name or its number from 0. By default the model is framed. */
        public Builder camera(@Nullable String value) {
            camera = value;
            return this;
        }

        /** Poses the model at a time in seconds. By default it stays as it is, which after loading is at rest. */
        public Builder time(double value) {
            time = Checks.finite("the time", value);
            return this;
        }

        /** Plays one animation, by its name or its number from 0. The default is that of {@link Model#pose}. */
        public Builder animation(@Nullable String value) {
            animation = value;
            return this;
        }

        /** Makes a turntable: one turn around the model in 1 (the default) to 100,000 frames. */
        public Builder frames(int value) {
            frames = Checks.range("the number of frames", value, 1, 100_000);
            return this;
        }

        /** Sets the light around the model. The default is {@link Environment#studio()}. */
        public Builder environment(Environment value) {
            environment = value;
            return this;
        }

        /** Sets how the model is drawn. The default is {@link RenderSettings#DEFAULT}. */
        public Builder settings(RenderSettings value) {
            settings = value;
            return this;
        }

        /** Returns the finished value. */
        public Shot build() {
            return new Shot(this);
        }
    }
}
