package org.tilery.bench.internal.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A place in a JSON document, which may be empty. An accessor that does not find what it expects throws an
 * {@link IllegalArgumentException} that names the file and the place. A JSON {@code null} counts as absent.
 */
public final class Json {
    private static final int MAX_NESTING = 200;
    private static final JsonFactory STRICT = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(
                    StreamReadConstraints.builder().maxNestingDepth(MAX_NESTING).build())
            .build();

    private final @Nullable Object value;
    private final @Nullable Json parent;
    private final Object key;

    private Json(@Nullable Object value, @Nullable Json parent, Object key) {
        this.value = value;
        this.parent = parent;
        this.key = key;
    }

    public static Json read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + ": is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file);
                JsonParser parser = STRICT.createParser(in)) {
            if (parser.nextToken() == null) {
                throw new IOException(file + ": the file is empty");
            }
            Object document = parse(parser);
            if (parser.nextToken() != null) {
                throw new JsonParseException(parser, "text after the end of the document");
            }
            return new Json(document, null, file);
        } catch (JsonProcessingException e) {
            String line = e.getLocation() == null ? "" : ":" + e.getLocation().getLineNr();
            String cause = e instanceof JsonEOFException ? "the file ends too soon" : e.getOriginalMessage();
            // Jackson goes on to name its own settings, which mean nothing to a user.
            throw new IOException(
                    file + line + ": not valid JSON: " + cause.replaceAll(": (enable `|maybe a).*|, from `[^`]*`", ""),
                    e);
        } catch (CharConversionException e) {
            throw new IOException(file + ": not valid JSON: " + e.getMessage(), e);
        }
    }

    private static @Nullable Object parse(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> members = new LinkedHashMap<>();
            for (String name; (name = parser.nextFieldName()) != null; ) {
                parser.nextToken();
                members.put(name, parse(parser));
            }
            return members;
        }
        if (token == JsonToken.START_ARRAY) {
            List<@Nullable Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(parse(parser));
            }
            return items;
        }
        if (token.isNumeric()) return parser.getDoubleValue();
        if (token.isBoolean()) return parser.getBooleanValue();
        return token == JsonToken.VALUE_NULL ? null : parser.getText();
    }

    public boolean isPresent() {
        return value != null;
    }

    /** The value as plain maps, lists, strings and doubles, which compare by content. */
    public Object content() {
        return value == null ? Map.of() : value;
    }

    /** A member of this object. Every member of an absent object is absent. */
    public Json get(String name) {
        return new Json(value == null ? null : as(Map.class, "an object").get(name), this, name);
    }

    /** The members of this object in their order; none if it is absent. */
    public Map<String, Json> members() {
        Map<String, Json> members = new LinkedHashMap<>();
        if (value != null) {
            for (Object name : as(Map.class, "an object").keySet()) {
                members.put((String) name, get((String) name));
            }
        }
        return members;
    }

    /** The items of this list; none if it is absent. */
    public List<Json> items() {
        List<Json> items = new ArrayList<>();
        if (value != null) {
            for (Object item : as(List.class, "a list")) {
                items.add(new Json(item, this, items.size()));
            }
        }
        return items;
    }

    public String text() {
        return as(String.class, "text");
    }

    public String text(String fallback) {
        return value == null ? fallback : text();
    }

    /** True or false, or a number as OpenGL reads one. */
    public boolean flag(boolean fallback) {
        if (value instanceof Double number) return number != 0;
        return value == null ? fallback : as(Boolean.class, "true or false");
    }

    public double number() {
        return as(Double.class, "a number");
    }

    public double number(double fallback) {
        return value == null ? fallback : number();
    }

    public long whole(long min, long max) {
        double number = number();
        if (number != Math.rint(number) || number < min || number > max) {
            throw error("expected a whole number from " + min + " to " + max + ", found " + number);
        }
        return (long) number;
    }

    /** A whole number that is not negative. */
    public int count() {
        return (int) whole(0, Integer.MAX_VALUE);
    }

    public int count(int fallback) {
        return value == null ? fallback : count();
    }

    public double[] numbers() {
        as(List.class, "a list of numbers");
        List<Json> items = items();
        double[] numbers = new double[items.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = items.get(i).number();
        }
        return numbers;
    }

    /** Reads back a record that {@link JsonText} wrote. */
    public <T extends Record> T toRecord(Class<T> type) {
        return type.cast(JsonRecords.read(this, type));
    }

    public IllegalArgumentException error(String problem) {
        return new IllegalArgumentException(place() + ": " + problem);
    }

    private <T> T as(Class<T> type, String expected) {
        if (value == null) throw error("missing; expected " + expected);
        if (!type.isInstance(value)) throw error("expected " + expected);
        return type.cast(value);
    }

    private String place() {
        if (parent == null) return key.toString();
        if (key instanceof Integer) return parent.place() + "[" + key + "]";
        return parent.place() + (parent.parent == null ? ": " : ".") + key;
    }
}
