package org.tilery.shader.internal.glsl.lower;

import java.util.Arrays;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/** Linear algebra. A matrix is its columns, one after the other. */
public final class Matrices {
    private Matrices() {}

    /** Whether {@code *} on these types is a matrix product, and not one component by component. */
    public static boolean isProduct(GlslType left, GlslType right) {
        return (left.isMatrix() && (right.isMatrix() || right.isVector())) || (left.isVector() && right.isMatrix());
    }

    /** Starts with the terms that need no product in each lane, such as a point's 1 times a translation. */
    static Value dot(Builder b, Value[] x, Value[] y) {
        Value sum = b.constant(0f);
        boolean[] free = new boolean[x.length];
        for (int i = 0; i < x.length; i++) {
            free[i] = y[i] == b.constant(1f) || (Scalars.isUniform(y[i]) && Scalars.isUniform(x[i]));
            sum = free[i] ? b.fma(x[i], y[i], sum) : sum;
        }
        for (int i = 0; i < x.length; i++) {
            sum = free[i] ? sum : b.fma(x[i], y[i], sum);
        }
        return sum;
    }

    /** A vector on the left has one row, and one on the right has one column. */
    static Value[] multiply(Builder b, Value[] left, int rows, Value[] right) {
        int inner = left.length / rows;
        Value[] leftRows = transpose(left, rows);
        Value[] product = new Value[right.length / inner * rows];
        for (int i = 0; i < product.length; i++) {
            product[i] = dot(b, column(leftRows, inner, i % rows), column(right, inner, i / rows));
        }
        return product;
    }

    static Value[] transpose(Value[] matrix, int rows) {
        int columns = matrix.length / rows;
        Value[] result = new Value[matrix.length];
        for (int i = 0; i < matrix.length; i++) {
            result[i % rows * columns + i / rows] = matrix[i];
        }
        return result;
    }

    /** Expands along the first column. The builder shares the smaller determinants that recur. */
    static Value determinant(Builder b, Value[] matrix, int size) {
        if (size == 1) {
            return matrix[0];
        }
        Value sum = b.constant(0f);
        for (int row = 0; row < size; row++) {
            Value term = b.mul(matrix[row], minor(b, matrix, size, 0, row));
            sum = row % 2 == 0 ? b.add(sum, term) : b.sub(sum, term);
        }
        return sum;
    }

    static Value[] inverse(Builder b, Value[] matrix, int size) {
        Value scale = b.reciprocal(determinant(b, matrix, size));
        Value[] result = new Value[matrix.length];
        for (int i = 0; i < result.length; i++) {
            boolean even = (i / size + i % size) % 2 == 0;
            result[i] = b.mul(minor(b, matrix, size, i % size, i / size), even ? scale : b.neg(scale));
        }
        return result;
    }

    private static Value minor(Builder b, Value[] matrix, int size, int column, int row) {
        Value[] rest = new Value[(size - 1) * (size - 1)];
        int next = 0;
        for (int i = 0; i < matrix.length; i++) {
            if (i / size != column && i % size != row) {
                rest[next++] = matrix[i];
            }
        }
        return determinant(b, rest, size - 1);
    }

    private static Value[] column(Value[] matrix, int rows, int column) {
        return Arrays.copyOfRange(matrix, column * rows, (column + 1) * rows);
    }
}
