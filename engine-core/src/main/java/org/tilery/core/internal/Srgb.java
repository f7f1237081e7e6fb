package org.tilery.core.internal;

/** The sRGB curve for bytes, by tables that are made when it is first used. */
public final class Srgb {
    /** Fine enough that no step of this size spans more than one boundary between bytes. */
    private static final int STEPS = 4096;

    private static final float[] LINEAR = new float[256];

    /** The smallest linear value that rounds to more than each byte. */
    private static final float[] UPPER = new float[256];

    private static final byte[] BYTE_AT_STEP = new byte[STEPS];

    static {
        for (int i = 0; i < 256; i++) {
            LINEAR[i] = curve(i / 255.0);
            UPPER[i] = curve((i + 0.5) / 255);
        }
        int code = 0;
        for (int step = 0; step < STEPS; step++) {
            if ((float) step / STEPS >= UPPER[code]) {
                code++;
            }
            BYTE_AT_STEP[step] = (byte) code;
        }
    }

    private Srgb() {}

    private static float curve(double encoded) {
        return (float) (encoded <= 0.04045 ? encoded / 12.92 : StrictMath.pow((encoded + 0.055) / 1.055, 2.4));
    }

    /** The linear value of a byte. */
    public static float decode(int code) {
        return LINEAR[code];
    }

    /** The nearest byte to a linear value; NaN gives 0. */
    public static int encode(float linear) {
        if (!(linear > 0 && linear < 1)) {
            return linear >= 1 ? 255 : 0;
        }
        int code = BYTE_AT_STEP[(int) (linear * STEPS)] & 0xFF;
        return linear >= UPPER[code] ? code + 1 : code;
    }
}
