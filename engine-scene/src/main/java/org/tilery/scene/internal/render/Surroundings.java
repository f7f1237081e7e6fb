package org.tilery.scene.internal.render;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Rgb;
import org.tilery.scene.internal.image.Panorama;

/** What an environment is made of. The colours serve a gradient; the panorama is turned by {@code degrees}. */
public record Surroundings(
        Kind kind,
        Rgb sky,
        Rgb horizon,
        Rgb ground,
        @Nullable Panorama panorama,
        double intensity,
        double degrees) implements Serializable {
    /** The names are those that environment.glsl tests. */
    public enum Kind {
        DARKNESS,
        STUDIO,
        GRADIENT,
        PANORAMA
    }

    /** Returns a copy with another intensity and rotation. */
    public Surroundings with(double newIntensity, double newDegrees) {
        return new Surroundings(kind, sky, horizon, ground, panorama, newIntensity, newDegrees);
    }
}
