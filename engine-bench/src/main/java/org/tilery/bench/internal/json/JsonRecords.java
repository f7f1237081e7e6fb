package org.tilery.bench.internal.json;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds records from JSON, by the types of their components. Members that a record lacks are ignored. */
final class JsonRecords {
    private JsonRecords() {}

    static Object read(Json json, Type type) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType() == List.class) {
                return json.items().stream()
                        .map(item -> read(item, arguments[0]))
                        .toList();
            }
            Map<String, Object> members = new LinkedHashMap<>();
            json.members().forEach((name, member) -> members.put(name, read(member, arguments[1])));
            return members;
        }
        if (type == String.class) return json.text();
        if (type == boolean.class) return json.flag(false);
        if (type == int.class || type == Integer.class) return (int) json.whole(Integer.MIN_VALUE, Integer.MAX_VALUE);
        if (type == long.class) return json.whole(Long.MIN_VALUE, Long.MAX_VALUE);
        if (type == double.class || type == Double.class) return json.number();
        if (type == double[].class) return json.numbers();
        if (type == long[].class) {
            return Arrays.stream(json.numbers()).mapToLong(Math::round).toArray();
        }
        Class<?> named = (Class<?>) type;
        return named.isEnum() ? readConstant(json, named) : readRecord(json, named);
    }

    private static Object readConstant(Json json, Class<?> type) {
        for (Object constant : type.getEnumConstants()) {
            if (((Enum<?>) constant).name().equalsIgnoreCase(json.text())) return constant;
        }
        throw json.error("unknown word '" + json.text() + "'");
    }

    private static Object readRecord(Json json, Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = new Class<?>[components.length];
        @Nullable Object[] values = new Object[components.length];
        for (int i = 0; i < components.length; i++) {
            Json member = json.get(JsonText.snakeCase(components[i].getName()));
            boolean optional = components[i].getAnnotatedType().isAnnotationPresent(Nullable.class);
            types[i] = components[i].getType();
            values[i] = optional && !member.isPresent() ? null : read(member, components[i].getGenericType());
        }
        try {
            return type.getDeclaredConstructor(types).newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot build " + type, e);
        }
    }
}
