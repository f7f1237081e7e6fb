package org.tilery.scene;

import java.io.Serializable;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.internal.Checks;
import org.tilery.scene.internal.image.Srgb;

/** A colour in linear light, with the primaries of sRGB. White is 1; lights and glowing surfaces go above. Immutable. */
public final class Rgb implements Serializable {
    private static final long serialVersionUID = 1;

    /** No light. */
    public static final Rgb BLACK = new Rgb(0, 0, 0);

    /** 1 in every channel. */
    public static final Rgb WHITE = new Rgb(1, 1, 1);

    private final float red;
    private final float green;
    private final float blue;

    private Rgb(double red, double green, double blue) {
        this.red = (float) Checks.nonNegative("red", red);
        this.green = (float) Checks.nonNegative("green", green);
        this.blue = (float) Checks.nonNegative("blue", blue);
    }

    /** Returns a colour from linear channels, each finite and at least 0. */
    public static Rgb linear(double red, double green, double blue) {
        return new Rgb(red, green, blue);
    }

    /** Returns the colour that a display shows for {@code 0xRRGGBB}. */
    public static Rgb srgb(int rgb) {
        return new Rgb(
                Srgb.decode((rgb >> 16 & 255) / 255.0),
                Srgb.decode((rgb >> 8 & 255) / 255.0),
                Srgb.decode((rgb & 255) / 255.0));
    }

    /** Returns the linear red channel. */
    public float red() {
        return red;
    }

    /** Returns the linear green channel. */
    public float green() {
        return green;
    }

    /** Returns the linear blue channel. */
    public float blue() {
        return blue;
    }

    /** Returns this colour with every channel multiplied by a factor of at least 0. */
    public Rgb times(double factor) {
        return new Rgb(red * factor, green * factor, blue * factor);
    }

    /** Returns whether every channel is 0. */
    public boolean isBlack() {
        return red == 0 && green == 0 && blue == 0;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Rgb that
                && Float.compare(red, that.red) == 0
                && Float.compare(green, that.green) == 0
                && Float.compare(blue, that.blue) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(red, green, blue);
    }

    @Override
    public String toString() {
        return "(" + red + ", " + green + ", " + blue + ")";
    }
}
