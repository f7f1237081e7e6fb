package org.tilery.shader.internal.glsl.tree;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.link.Varying;

/** The keywords and layout identifiers in front of a declaration. */
public final class Qualifiers {
    /** A layout identifier, and its value or -1. */
    public record Layout(Token at, int value) {}

    private final Map<String, Token> words = new LinkedHashMap<>();
    private final Map<String, Layout> layouts = new LinkedHashMap<>();
    private Storage storage = Storage.PLAIN;
    private String precision = "";

    public Qualifiers copy() {
        Qualifiers copy = new Qualifiers();
        copy.words.putAll(words);
        copy.layouts.putAll(layouts);
        copy.storage = storage;
        copy.precision = precision;
        return copy;
    }

    public Storage storage() {
        return storage;
    }

    public void setStorage(Storage value) {
        storage = value;
    }

    /** The precision keyword that applies, or the empty string. */
    public String precision() {
        return precision;
    }

    public void setPrecision(String value) {
        precision = value;
    }

    public boolean has(String word) {
        return words.containsKey(word);
    }

    /** The keyword's token, or a fallback to blame if it is absent. */
    public Token word(String word, Token otherwise) {
        return words.getOrDefault(word, otherwise);
    }

    public Collection<Token> words() {
        return words.values();
    }

    public void add(Token word) {
        words.put(word.text(), word);
    }

    /** The layout identifiers, in the order in which they were last given. */
    public Map<String, Layout> layouts() {
        return layouts;
    }

    public boolean hasLayout(String name) {
        return layouts.containsKey(name);
    }

    /** The value of a layout identifier, or -1. */
    public int layout(String name) {
        Layout layout = layouts.get(name);
        return layout == null ? -1 : layout.value;
    }

    public void setLayout(String name, Layout layout) {
        layouts.remove(name);
        layouts.put(name, layout);
    }

    /** The last given of some layout identifiers that exclude each other, or a default. */
    public String lastLayoutOf(Collection<String> names, String otherwise) {
        String last = otherwise;
        for (String name : layouts.keySet()) {
            last = names.contains(name) ? name : last;
        }
        return last;
    }

    /** The one of some constants whose name, in small letters, is among the layout identifiers; or null. */
    public <E extends Enum<E>> @Nullable E chosen(E[] constants) {
        for (E constant : constants) {
            if (hasLayout(constant.name().toLowerCase(Locale.ROOT))) {
                return constant;
            }
        }
        return null;
    }

    /** Whether matrices are stored row by row, given what the surroundings say. */
    public boolean rowMajor(boolean inherited) {
        return lastLayoutOf(List.of("row_major", "column_major"), inherited ? "row_major" : "")
                .equals("row_major");
    }

    /** The memory layout of a block. */
    public String packing() {
        return lastLayoutOf(List.of("shared", "packed", "std140", "std430"), "shared");
    }

    public Varying.Interpolation interpolation() {
        if (has("flat")) {
            return Varying.Interpolation.FLAT;
        }
        return has("noperspective") ? Varying.Interpolation.NOPERSPECTIVE : Varying.Interpolation.SMOOTH;
    }

    public boolean isEmpty() {
        return words.isEmpty() && layouts.isEmpty();
    }
}
