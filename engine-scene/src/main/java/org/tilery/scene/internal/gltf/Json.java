package org.tilery.scene.internal.gltf;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.ModelException;
import org.tilery.scene.internal.io.Source;

/** A value in a JSON document, or the absence of one. It knows its path, so that its errors name the place. */
final class Json {
    private static final int MAX_NESTING = 200;
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS, JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .maxNestingDepth(MAX_NESTING)
                    .build())
            .build();

    private final Source source;
    private final @Nullable Json parent;
    /** A member's name, or an item's index. */
    private final Object key;

    private final @Nullable Object value;

    private Json(Source source, @Nullable Json parent, Object key, @Nullable Object value) {
        this.source = source;
        this.parent = parent;
        this.key = key;
        this.value = value;
    }

    static Json parse(Source source, String text) throws IOException {
        try (JsonParser parser = FACTORY.createParser(text)) {
            try {
                if (parser.nextToken() != JsonToken.START_OBJECT) {
                    throw source.error("line 1", "not a glTF file: it is not a JSON object");
                }
                return new Json(source, null, "", read(parser));
            } catch (JsonProcessingException e) {
                JsonLocation at = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
                throw source.error(
                        "line " + at.getLineNr() + ", column " + at.getColumnNr(), "invalid JSON: " + brief(e));
            }
        }
    }

    /** Cuts off what the parser says about its own settings and sources. */
    private static String brief(JsonProcessingException failure) {
        String message = String.valueOf(failure.getOriginalMessage());
        for (String tail : new String[] {" (start marker", " (for ", ", from `", " (not recognized", ": enable "}) {
            message = message.contains(tail) ? message.substring(0, message.indexOf(tail)) : message;
        }
        return message;
    }

    private static @Nullable Object read(JsonParser parser) throws IOException {
        JsonToken token = parser.currentToken();
        if (token == JsonToken.START_OBJECT) {
            Map<String, @Nullable Object> members = new HashMap<>();
            for (String name = parser.nextFieldName(); name != null; name = parser.nextFieldName()) {
                parser.nextToken();
                members.put(name, read(parser));
            }
            return members;
        }
        if (token == JsonToken.START_ARRAY) {
            List<@Nullable Object> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser));
            }
            return items;
        }
        if (token.isNumeric()) {
            return parser.getDoubleValue();
        }
        if (token.isBoolean()) {
            return token == JsonToken.VALUE_TRUE;
        }
        return token == JsonToken.VALUE_STRING ? parser.getText() : null;
    }

    boolean exists() {
        return value != null;
    }

    /** Returns an object's member, which may be absent. */
    Json get(String name) throws ModelException {
        if (value != null && !(value instanceof Map)) {
            throw error("must be an object");
        }
        return new Json(source, this, name, value instanceof Map<?, ?> members ? members.get(name) : null);
    }

    Json extension(String name) throws ModelException {
        return get("extensions").get(name);
    }

    /** Returns an array's length; 0 if it is absent. */
    int size() throws ModelException {
        if (value != null && !(value instanceof List)) {
            throw error("must be an array");
        }
        return value instanceof List<?> items ? items.size() : 0;
    }

    /** Returns an array's item, which may be absent. */
    Json at(int index) {
        return new Json(
                source, this, index, value instanceof List<?> items && index < items.size() ? items.get(index) : null);
    }

    List<Json> items() throws ModelException {
        List<Json> items = new ArrayList<>(size());
        for (int i = 0; i < size(); i++) {
            items.add(at(i));
        }
        return items;
    }

    /** Returns this number as an index into an array. */
    int indexIn(Json array) throws ModelException {
        int index = count();
        if (index >= array.size()) {
            throw error("names " + array.path() + "[" + index + "], but there are " + array.size());
        }
        return index;
    }

    /** Returns a whole number of at least 0, which must be present. */
    int count() throws ModelException {
        double number = number(Double.NaN);
        if (!(number >= 0 && number <= Integer.MAX_VALUE) || number != Math.rint(number)) {
            throw error(exists() ? "must be a whole number from 0 to " + Integer.MAX_VALUE : "is missing");
        }
        return (int) number;
    }

    int count(int otherwise) throws ModelException {
        return exists() ? count() : otherwise;
    }

    double number(double otherwise) throws ModelException {
        if (value == null) {
            return otherwise;
        }
        if (value instanceof Double number && Float.isFinite(number.floatValue())) {
            return number;
        }
        throw error("must be a finite number");
    }

    /** Returns an array with as many numbers as the default has. */
    double[] numbers(double... otherwise) throws ModelException {
        if (exists() && size() != otherwise.length) {
            throw error("must have " + otherwise.length + " numbers, but has " + size());
        }
        double[] numbers = new double[otherwise.length];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = at(i).number(otherwise[i]);
        }
        return numbers;
    }

    String text(String otherwise) throws ModelException {
        if (value != null && !(value instanceof String)) {
            throw error("must be a string");
        }
        return value instanceof String text ? text : otherwise;
    }

    boolean isTrue() throws ModelException {
        if (value != null && !(value instanceof Boolean)) {
            throw error("must be true or false");
        }
        return Boolean.TRUE.equals(value);
    }

    ModelException error(String cause) {
        return source.error(path(), cause);
    }

    void warn(String cause) {
        source.warn(path() + ": " + cause);
    }

    String path() {
        String above = parent == null ? "" : parent.path();
        return key instanceof Integer ? above + "[" + key + "]" : above.isEmpty() ? key.toString() : above + "." + key;
    }
}
