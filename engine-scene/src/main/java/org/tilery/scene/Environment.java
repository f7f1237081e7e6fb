package org.tilery.scene;

import java.io.Serializable;
import java.nio.file.Path;
import org.tilery.scene.internal.Checks;
import org.tilery.scene.internal.image.Panorama;
import org.tilery.scene.internal.image.RadianceReader;
import org.tilery.scene.internal.render.Surroundings;

/**
 * The light that reaches a scene from all around, and that shiny surfaces reflect. Immutable. Its serial form serves to
 * send it to the same version of the library.
 */
public final class Environment implements Serializable {
    private static final long serialVersionUID = 1;

    private final Surroundings surroundings;

    private Environment(Surroundings surroundings) {
        this.surroundings = surroundings;
    }

    /** Returns three soft lights in a grey room. They move with the camera, so a model is well lit from every side. */
    public static Environment studio() {
        return of(Surroundings.Kind.STUDIO, Rgb.BLACK, Rgb.BLACK, Rgb.BLACK);
    }

    /** Returns darkness: only the scene's lights shine. */
    public static Environment none() {
        return of(Surroundings.Kind.DARKNESS, Rgb.BLACK, Rgb.BLACK, Rgb.BLACK);
    }

    /** Returns the same light from every direction. */
    public static Environment uniform(Rgb color) {
        return gradient(color, color, color);
    }

    /** Returns light that changes from the sky above, along positive y, through the horizon to the ground. */
    public static Environment gradient(Rgb sky, Rgb horizon, Rgb ground) {
        return of(Surroundings.Kind.GRADIENT, sky, horizon, ground);
    }

    /**
     * Loads an equirectangular panorama from a Radiance HDR file, with its top along positive y and its middle along
     * negative z. It is kept at 256 pixels for each 90 degrees.
     */
    public static Environment load(Path file) throws ModelException {
        Panorama panorama = new Panorama(RadianceReader.read(file, Panorama.SOURCE_WIDTH));
        return new Environment(
                new Surroundings(Surroundings.Kind.PANORAMA, Rgb.BLACK, Rgb.BLACK, Rgb.BLACK, panorama, 1, 0));
    }

    private static Environment of(Surroundings.Kind kind, Rgb sky, Rgb horizon, Rgb ground) {
        return new Environment(new Surroundings(kind, sky, horizon, ground, null, 1, 0));
    }

    /** Returns a copy whose light is multiplied by a factor of at least 0. The default is 1. */
    public Environment withIntensity(double factor) {
        return new Environment(surroundings.with(Checks.nonNegative("intensity", factor), surroundings.degrees()));
    }

    /** Returns a copy whose panorama is turned about the y axis, in degrees. The default is 0. */
    public Environment withRotation(double degrees) {
        return new Environment(surroundings.with(surroundings.intensity(), Checks.finite("rotation", degrees)));
    }

    Surroundings surroundings() {
        return surroundings;
    }
}
