package org.tilery.scene.internal.ply;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A type of number in a PLY file. */
enum Scalar {
    INT8("char", 1, 127),
    UINT8("uchar", 1, 255),
    INT16("short", 2, 32_767),
    UINT16("ushort", 2, 65_535),
    INT32("int", 4, 255),
    UINT32("uint", 4, 255),
    INT64("long", 8, 255),
    UINT64("ulong", 8, 255),
    FLOAT32("float", 4, 1),
    FLOAT64("double", 8, 1);

    private final String oldName;
    private final int bytes;
    private final int white;

    Scalar(String oldName, int bytes, int white) {
        this.oldName = oldName;
        this.bytes = bytes;
        this.white = white;
    }

    static @Nullable Scalar named(String word) {
        for (Scalar scalar : values()) {
            if (scalar.oldName.equalsIgnoreCase(word) || scalar.name().equals(word.toUpperCase(Locale.ROOT))) {
                return scalar;
            }
        }
        return null;
    }

    int bytes() {
        return bytes;
    }

    /** Returns the value of a colour channel at its brightest. */
    int white() {
        return white;
    }

    /** Returns the number whose bits are the low bytes of a word. */
    double fromBits(long bits) {
        return switch (this) {
            case INT8 -> (byte) bits;
            case INT16 -> (short) bits;
            case INT32 -> (int) bits;
            case FLOAT32 -> Float.intBitsToFloat((int) bits);
            case FLOAT64 -> Double.longBitsToDouble(bits);
            default -> (double) bits;
        };
    }
}
