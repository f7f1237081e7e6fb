package org.tilery.scene;

import java.io.Serializable;
import org.tilery.scene.internal.Checks;

/** How a scene is drawn. Immutable. Its serial form serves to send it to the same version of the library. */
public final class RenderSettings implements Serializable {
    private static final long serialVersionUID = 1;

    /** The defaults. */
    public static final RenderSettings DEFAULT = builder().build();

    private final int samples;
    private final int background;
    private final boolean showEnvironment;
    private final Style style;
    private final ToneMapping toneMapping;
    private final double exposure;
    private final Antialiasing antialiasing;
    private final Transparency transparency;
    private final int peelLayers;
    private final boolean preZ;
    private final int shadowMapSize;
    private final int shadowCascades;
    private final double shadowDistance;
    private final int pointSize;
    private final Visibility visibility;

    private RenderSettings(Builder builder) {
        samples = builder.samples;
        background = builder.background;
        showEnvironment = builder.showEnvironment;
        style = builder.style;
        toneMapping = builder.toneMapping;
        exposure = builder.exposure;
        antialiasing = builder.antialiasing;
        transparency = builder.transparency;
        peelLayers = builder.peelLayers;
        preZ = builder.preZ;
        shadowMapSize = builder.shadowMapSize;
        shadowCascades = builder.shadowCascades;
        shadowDistance = builder.shadowDistance;
        pointSize = builder.pointSize;
        visibility = builder.visibility;
    }

    /** Starts with the defaults. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts with these values. */
    public Builder toBuilder() {
        Builder builder = new Builder();
        builder.samples = samples;
        builder.background = background;
        builder.showEnvironment = showEnvironment;
        builder.style = style;
        builder.toneMapping = toneMapping;
        builder.exposure = exposure;
        builder.antialiasing = antialiasing;
        builder.transparency = transparency;
        builder.peelLayers = peelLayers;
        builder.preZ = preZ;
        builder.shadowMapSize = shadowMapSize;
        builder.shadowCascades = shadowCascades;
        builder.shadowDistance = shadowDistance;
        builder.pointSize = pointSize;
        builder.visibility = visibility;
        return builder;
    }

    /** Returns the samples of a pixel. */
    public int samples() {
        return samples;
    }

    /** Returns the background as sRGB {@code 0xAARRGGBB}. */
    public int background() {
        return background;
    }

    /** Returns whether the environment is the background. */
    public boolean showEnvironment() {
        return showEnvironment;
    }

    /** Returns what is shown of the surfaces. */
    public Style style() {
        return style;
    }

    /** Returns the tone curve. */
    public ToneMapping toneMapping() {
        return toneMapping;
    }

    /** Returns the factor on all light. */
    public double exposure() {
        return exposure;
    }

    /** Returns the filter on the finished picture. */
    public Antialiasing antialiasing() {
        return antialiasing;
    }

    /** Returns how transparent surfaces are ordered. */
    public Transparency transparency() {
        return transparency;
    }

    /** Returns the most layers that depth peeling draws. */
    public int peelLayers() {
        return peelLayers;
    }

    /** Returns whether depths are drawn before colours. */
    public boolean preZ() {
        return preZ;
    }

    /** Returns the side of each shadow map in texels. */
    public int shadowMapSize() {
        return shadowMapSize;
    }

    /** Returns the number of shadow maps. */
    public int shadowCascades() {
        return shadowCascades;
    }

    /** Returns how far shadows reach; 0 for all the way. */
    public double shadowDistance() {
        return shadowDistance;
    }

    /** Returns the side of a point in pixels. */
    public int pointSize() {
        return pointSize;
    }

    /** Returns the kinds of culling. */
    public Visibility visibility() {
        return visibility;
    }

    /** Collects the values. One that is out of range is an {@link IllegalArgumentException}. Not thread-safe. */
    public static final class Builder {
        private int samples = 4;
        private int background = 0xFF565E6A;
        private boolean showEnvironment;
        private Style style = Style.SHADED;
        private ToneMapping toneMapping = ToneMapping.NEUTRAL;
        private double exposure = 1;
        private Antialiasing antialiasing = Antialiasing.NONE;
        private Transparency transparency = Transparency.SORTED;
        private int peelLayers = 8;
        private boolean preZ;
        private int shadowMapSize = 1024;
        private int shadowCascades = 3;
        private double shadowDistance;
        private int pointSize = 3;
        private Visibility visibility = Visibility.ALL;

        private Builder() {}

        /** Sets the samples of a pixel, 1 or 4 (the default). A framebuffer that you draw into has its own. */
        public Builder samples(int value) {
            if (value != 1 && value != 4) {
                throw new IllegalArgumentException("samples must be 1 or 4, but is " + value);
            }
            samples = value;
            return this;
        }

        /** Sets the background as sRGB {@code 0xAARRGGBB}, not premultiplied; 0 is transparent. The default is a slate grey. */
        public Builder background(int value) {
            background = value;
            return this;
        }

        /** Sets whether the scene's environment is the background, in place of the colour. The default is false. */
        public Builder showEnvironment(boolean value) {
            showEnvironment = value;
            return this;
        }

        /** Sets what is shown of the surfaces. The default is {@link Style#SHADED}. */
        public Builder style(Style value) {
            style = value;
            return this;
        }

        /** Sets the tone curve. The default is {@link ToneMapping#NEUTRAL}. */
        public Builder toneMapping(ToneMapping value) {
            toneMapping = value;
            return this;
        }

        /** Sets the factor on all light before the tone curve, above 0. The default is 1. */
        public Builder exposure(double value) {
            exposure = Checks.positive("exposure", value);
            return this;
        }

        /** Sets the filter on the finished picture. The default is none. */
        public Builder antialiasing(Antialiasing value) {
            antialiasing = value;
            return this;
        }

        /** Sets how transparent surfaces are ordered. The default is {@link Transparency#SORTED}. */
        public Builder transparency(Transparency value) {
            transparency = value;
            return this;
        }

        /** Sets the most layers that depth peeling draws, from 1 to 64; those behind are left out. The default is 8. */
        public Builder peelLayers(int value) {
            peelLayers = Checks.range("peelLayers", value, 1, 64);
            return this;
        }

        /**
         * Sets whether the depths of opaque and masked surfaces are drawn first, so that each pixel is shaded once. The
         * device does that by itself for all but masked ones, so the default is false. The picture is the same.
         */
        public Builder preZ(boolean value) {
            preZ = value;
            return this;
        }

        /** Sets the side of each shadow map, from 16 to 8192 texels. The default is 1024. */
        public Builder shadowMapSize(int value) {
            shadowMapSize = Checks.range("shadowMapSize", value, 16, 8192);
            return this;
        }

        /** Sets the number of shadow maps along the view, from 0 (no shadows) to 8. The default is 3. */
        public Builder shadowCascades(int value) {
            shadowCascades = Checks.range("shadowCascades", value, 0, 8);
            return this;
        }

        /** Sets how far from the camera shadows reach, in scene units. The default, 0, is all the way. */
        public Builder shadowDistance(double value) {
            shadowDistance = Checks.nonNegative("shadowDistance", value);
            return this;
        }

        /** Sets the side of a point, from 1 to 32 pixels. The default is 3. */
        public Builder pointSize(int value) {
            pointSize = Checks.range("pointSize", value, 1, 32);
            return this;
        }

        /** Sets the kinds of culling. The default is {@link Visibility#ALL}. */
        public Builder visibility(Visibility value) {
            visibility = value;
            return this;
        }

        /** Returns the finished value. */
        public RenderSettings build() {
            return new RenderSettings(this);
        }
    }
}
