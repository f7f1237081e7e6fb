package org.tilery.scene.internal.ply;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.ModelException;
import org.tilery.scene.internal.io.Limits;
import org.tilery.scene.internal.io.Source;
import org.tilery.scene.internal.io.Text;
import org.tilery.scene.internal.io.TextInput;

/** The header of a PLY file: its encoding, and the layout of its elements. */
final class PlyHeader {
    enum Encoding {
        TEXT,
        LITTLE_ENDIAN,
        BIG_ENDIAN
    }

    /** A number, or with a {@code countType} a list of them. */
    record Property(String name, Scalar type, @Nullable Scalar countType) {}

    /** A table with {@code count} rows, declared on a line of the header. */
    record Element(String name, int count, List<Property> properties, long line) {
        /** Returns the column of the first of the names that the element has, or -1. */
        int column(boolean list, String... names) {
            for (String wanted : names) {
                for (int i = 0; i < properties.size(); i++) {
                    if (properties.get(i).name.equals(wanted) && list == (properties.get(i).countType != null)) {
                        return i;
                    }
                }
            }
            return -1;
        }
    }

    private final List<Element> elements = new ArrayList<>();
    private Encoding encoding = Encoding.TEXT;
    private @Nullable String texture;

    PlyHeader(TextInput text) throws IOException {
        if (!text.nextWord() || !text.accept("ply")) {
            throw text.error("not a PLY file: it does not start with \"ply\"");
        }
        while (true) {
            if (!text.nextLine()) {
                throw text.error("the header has no \"end_header\"");
            }
            if (text.accept("end_header")) {
                return;
            }
            readLine(text);
        }
    }

    Encoding encoding() {
        return encoding;
    }

    List<Element> elements() {
        return elements;
    }

    /** Returns the image that MeshLab's "TextureFile" comment names, or null. */
    @Nullable
    String texture() {
        return texture;
    }

    /** Checks the counts against the bytes that the file has for them. */
    void checkCounts(Source source, long bytes) throws ModelException {
        long needed = 0;
        for (Element element : elements) {
            for (Property property : element.properties) {
                Scalar first = property.countType != null ? property.countType : property.type;
                needed += (long) element.count * (encoding == Encoding.TEXT ? 2 : first.bytes());
            }
            String counted = "the header counts " + element.count + " of " + Text.quote(element.name);
            if (needed > bytes + (encoding == Encoding.TEXT ? 1 : 0)) {
                throw source.error("line " + element.line, counted + ", but the file is too short for them");
            }
            if (element.count > Limits.ELEMENTS) {
                throw source.error("line " + element.line, counted + ", and the limit is " + Limits.ELEMENTS);
            }
        }
    }

    private void readLine(TextInput text) throws ModelException {
        if (text.accept("format")) {
            encoding = readEncoding(text);
        } else if (text.accept("element")) {
            String name = text.word().toLowerCase(Locale.ROOT);
            int count = text.integer();
            if (count < 0) {
                throw text.error("the count " + count + " is negative");
            }
            elements.add(new Element(name, count, new ArrayList<>(), text.line()));
        } else if (text.accept("property")) {
            if (elements.isEmpty()) {
                throw text.error("a property comes before any element");
            }
            Scalar countType = text.accept("list") ? readType(text) : null;
            Scalar type = readType(text);
            elements.get(elements.size() - 1)
                    .properties
                    .add(new Property(text.word().toLowerCase(Locale.ROOT), type, countType));
        } else if (text.accept("comment")) {
            texture = texture == null && text.accept("texturefile") ? text.rest() : texture;
        } else if (text.hasNumber()) {
            throw text.expected("\"end_header\"");
        }
    }

    private static Encoding readEncoding(TextInput text) throws ModelException {
        if (text.accept("ascii")) {
            return Encoding.TEXT;
        }
        if (text.accept("binary_little_endian")) {
            return Encoding.LITTLE_ENDIAN;
        }
        if (text.accept("binary_big_endian")) {
            return Encoding.BIG_ENDIAN;
        }
        throw text.expected("ascii, binary_little_endian or binary_big_endian");
    }

    private static Scalar readType(TextInput text) throws ModelException {
        String word = text.word();
        Scalar type = Scalar.named(word);
        if (type == null) {
            throw text.error(Text.quote(word) + " is not a type");
        }
        return type;
    }
}
