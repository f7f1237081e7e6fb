package org.tilery.shader.internal.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.UniformInfo;
import org.tilery.shader.ValueType;

/**
 * The default uniform block, which is memory 0: one word for each component with no padding, matrices column by
 * column, and booleans as zero or not zero. All stages share it. Copies of constant arrays may follow the uniforms.
 */
public final class UniformLayout {
    private final List<UniformInfo> uniforms;
    private final Map<String, Slot> slots = new HashMap<>();
    private final int[] initialWords;

    /**
     * Where to write a uniform.
     *
     * @param offset the first word
     * @param type the type, or that of the elements
     * @param length the elements from here to the end of the array, or 1
     */
    public record Slot(int offset, ValueType type, int length) {
        /** The most words that may be written from the offset. */
        public int words() {
            return length * type.components();
        }
    }

    /** Lays the uniforms out one after the other. */
    public UniformLayout(List<UniformInfo> uniforms, int[] initialWords) {
        this.uniforms = List.copyOf(uniforms);
        this.initialWords = initialWords.clone();
        int offset = 0;
        for (UniformInfo uniform : uniforms) {
            Slot slot = new Slot(offset, uniform.type(), uniform.length());
            slots.put(uniform.name(), slot);
            offset += slot.words();
        }
    }

    /** The uniforms, in the order of their words. */
    public List<UniformInfo> uniforms() {
        return uniforms;
    }

    /** The size of the block in words. */
    public int words() {
        return initialWords.length;
    }

    /** A new block that holds the shaders' initializers, and zero elsewhere. */
    public int[] initialWords() {
        return initialWords.clone();
    }

    /** Finds {@code name} without allocating, or {@code name[3]}; null if the program has no such uniform. */
    public @Nullable Slot find(String name) {
        Slot slot = slots.get(name);
        return slot != null || !name.endsWith("]") ? slot : findElement(name);
    }

    private @Nullable Slot findElement(String name) {
        int open = name.lastIndexOf('[');
        Slot array = open < 0 ? null : slots.get(name.substring(0, open));
        if (array == null || !name.substring(open).matches("\\[[0-9]{1,9}]")) {
            return null;
        }
        int index = Integer.parseInt(name, open + 1, name.length() - 1, 10);
        if (index >= array.length()) {
            return null;
        }
        return new Slot(array.offset() + index * array.type().components(), array.type(), array.length() - index);
    }
}
