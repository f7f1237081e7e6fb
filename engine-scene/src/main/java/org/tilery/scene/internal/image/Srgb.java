package org.tilery.scene.internal.image;

import org.tilery.scene.Rgb;
import org.tilery.scene.internal.Checks;

/** Turns the display colours that files hold into linear light. */
public final class Srgb {
    private static final float[] BYTES = new float[256];

    static {
        for (int i = 0; i < BYTES.length; i++) {
            BYTES[i] = (float) curve(i / 255.0);
        }
    }

    private Srgb() {}

    /** Decodes a channel, clamped to the range from 0 to 1. */
    public static float decode(double value) {
        double unit = Checks.clamp(value, 0, 1);
        int nearest = (int) (unit * 255 + 0.5);
        // Nearly every colour was a byte once, and a table is much faster than the power.
        return Math.abs(unit * 255 - nearest) < 0.01 ? BYTES[nearest] : (float) curve(unit);
    }

    /** Decodes three channels. */
    public static Rgb decode(double red, double green, double blue) {
        return Rgb.linear(decode(red), decode(green), decode(blue));
    }

    private static double curve(double value) {
        return value <= 0.04045 ? value / 12.92 : Math.pow((value + 0.055) / 1.055, 2.4);
    }
}
