package org.tilery.scene.internal.ply;

import java.io.IOException;
import java.util.Arrays;
import org.tilery.scene.ModelException;
import org.tilery.scene.internal.io.ByteInput;
import org.tilery.scene.internal.io.Limits;
import org.tilery.scene.internal.io.Source;
import org.tilery.scene.internal.io.Text;
import org.tilery.scene.internal.io.TextInput;
import org.tilery.scene.internal.ply.PlyHeader.Element;
import org.tilery.scene.internal.ply.PlyHeader.Encoding;
import org.tilery.scene.internal.ply.PlyHeader.Property;

/** Reads the rows of one element, in any encoding, as numbers. */
final class PlyRows {
    private final Source source;
    private final ByteInput input;
    private final TextInput text;
    private final Encoding encoding;
    private final Element element;
    private final Property[] properties;
    /** Where each column's values start, and then where the last one's end. */
    private final int[] starts;

    private double[] values = new double[16];
    private int row;

    PlyRows(Source source, ByteInput input, TextInput text, Encoding encoding, Element element) {
        this.source = source;
        this.input = input;
        this.text = text;
        this.encoding = encoding;
        this.element = element;
        properties = element.properties().toArray(new Property[0]);
        starts = new int[properties.length + 1];
    }

    /** Reads the next row, and returns whether there was one. */
    boolean next() throws IOException {
        if (row == element.count() || properties.length == 0) {
            return false;
        }
        int size = 0;
        for (int column = 0; column < properties.length; column++) {
            Scalar countType = properties[column].countType();
            int length = countType == null ? 1 : readLength(countType);
            for (int i = 0; i < length; i++) {
                if (size == values.length) {
                    values = Arrays.copyOf(values, 2 * size);
                }
                values[size++] = read(properties[column].type());
            }
            starts[column + 1] = size;
        }
        row++;
        return true;
    }

    /** Returns the number in a column of the current row. */
    double value(int column) {
        return values[starts[column]];
    }

    /** Returns one number of a list. */
    double value(int column, int index) {
        return values[starts[column] + index];
    }

    int length(int column) {
        return starts[column + 1] - starts[column];
    }

    /** Returns a colour channel on the scale from 0 to 1. */
    double channel(int column) {
        return value(column) / properties[column].type().white();
    }

    /** Returns an error about the place that has been reached. */
    ModelException error(String cause) {
        return encoding == Encoding.TEXT ? text.error(cause) : source.error("byte " + input.offset(), cause);
    }

    private int readLength(Scalar type) throws IOException {
        double length = read(type);
        // A strip holds a whole mesh in one list; its numbers are stored only as they arrive.
        int limit = element.name().equals("tristrips") ? Limits.ELEMENTS : 2 * Limits.POLYGON_CORNERS;
        if (!(length >= 0 && length <= limit) || length != Math.rint(length)) {
            throw error("a list's length must be a whole number up to " + limit + ", but is " + length);
        }
        return (int) length;
    }

    private double read(Scalar type) throws IOException {
        int size = type.bytes();
        if (encoding == Encoding.TEXT ? !text.nextWord() : !input.request(size)) {
            throw error("the file ends after " + row + " of " + element.count() + " of " + Text.quote(element.name()));
        }
        if (encoding == Encoding.TEXT) {
            return text.number();
        }
        long bits = 0;
        for (int i = 0; i < size; i++) {
            bits = bits << 8 | input.peek(encoding == Encoding.BIG_ENDIAN ? i : size - 1 - i);
        }
        input.skip(size);
        return type.fromBits(bits);
    }
}
