package org.tilery.shader.internal.glsl.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Unit;

/** Where the linker has put each uniform and block of a program. Globals are given by their keys. */
public final class ResourceMap {
    /** A counter is named by its block's number, shifted by this, plus its word. */
    public static final int COUNTER_SHIFT = 16;

    /** Each draw copies memory 0, so constant arrays get only so much of it. */
    private static final int MOST_TABLE_WORDS = 1 << 14;

    /** A sampler or an image: the uniform that it is part of, and its own type. */
    public record Handle(String key, GlslType type) {}

    /** For each scalar of a uniform: its word in memory 0, or the number that names a sampler, image or counter. */
    public final Map<String, int[]> uniformSlots = new HashMap<>();

    /** The number of a uniform or storage block, or of the first of an array. */
    public final Map<String, Integer> blockNumbers = new HashMap<>();

    public final List<Handle> samplers = new ArrayList<>();
    public final List<Handle> images = new ArrayList<>();

    /** The storage blocks that hold atomic counters. */
    public final BitSet counterBlocks = new BitSet();

    /** The first word of each constant array that has a copy in memory 0. An array is known by its identity. */
    private final Map<int[], Integer> tables = new IdentityHashMap<>();

    private int[] words = new int[0];
    private int wordCount;
    private int tableWords;

    /** Adds a word with its initial value to memory 0, and returns its index. */
    public int addWord(int initial) {
        if (wordCount == words.length) {
            words = Arrays.copyOf(words, 2 * wordCount + 16);
        }
        words[wordCount] = initial;
        return wordCount++;
    }

    /** Memory 0 before any uniform is set. */
    public int[] initialWords() {
        return Arrays.copyOf(words, wordCount);
    }

    void addTable(int[] bits) {
        if (!tables.containsKey(bits) && tableWords + bits.length <= MOST_TABLE_WORDS) {
            tables.put(bits, wordCount);
            tableWords += bits.length;
            for (int word : bits) {
                addWord(word);
            }
        }
    }

    /** Where a constant array's copy starts, or -1. */
    int tableStart(int[] bits) {
        return tables.getOrDefault(bits, -1);
    }

    /** The samplers or images that a value of some type may name in a stage. */
    static BitSet candidates(List<Handle> handles, GlslType type, Unit unit) {
        BitSet candidates = new BitSet();
        for (int i = 0; i < handles.size(); i++) {
            Handle handle = handles.get(i);
            candidates.set(i, handle.type.sameAs(type) && unit.usage.globals.containsKey(handle.key));
        }
        return candidates;
    }
}
