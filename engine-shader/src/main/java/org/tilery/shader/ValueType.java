package org.tilery.shader;

import java.util.Locale;

/**
 * A GLSL scalar, vector or matrix type.
 *
 * @param scalar the type of each component
 * @param columns 2 to 4 for a matrix, otherwise 1
 * @param rows the components of a vector or of a matrix's column; 1 for a scalar
 */
public record ValueType(ScalarType scalar, int columns, int rows) {
    /** Returns the number of components, 1 to 16. */
    public int components() {
        return columns * rows;
    }

    /** Returns the type's name in GLSL, such as {@code ivec2} or {@code mat4}. */
    @Override
    public String toString() {
        if (columns > 1) {
            return columns == rows ? "mat" + columns : "mat" + columns + "x" + rows;
        }
        String name = scalar.name().toLowerCase(Locale.ROOT);
        if (rows == 1) {
            return name;
        }
        return (scalar == ScalarType.FLOAT ? "" : name.substring(0, 1)) + "vec" + rows;
    }
}
