package org.tilery.shader.internal.glsl.tree;

import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.tilery.shader.internal.glsl.preprocess.Token;

/** What some code refers to, whether or not it ever runs. Globals are given by their keys. */
public final class Usage {
    public final Set<String> globals = new HashSet<>();

    /** The globals that are assigned, each with a place where. */
    public final Map<String, Token> written = new HashMap<>();

    /** For each uniform that holds samplers or images, the scalars of it that are passed to functions. */
    public final Map<String, BitSet> handles = new HashMap<>();

    /** The shader's own functions that are called, by signature. */
    public final Map<String, Expr.Call> calls = new LinkedHashMap<>();

    public boolean discards;
    public boolean derivatives;
    public boolean barriers;

    /** Whether a buffer, an image or a counter is written. */
    public boolean sideEffects;

    public BitSet handlesOf(String key) {
        return handles.computeIfAbsent(key, absent -> new BitSet());
    }

    public void addAll(Usage other) {
        globals.addAll(other.globals);
        written.putAll(other.written);
        for (Map.Entry<String, BitSet> entry : other.handles.entrySet()) {
            handlesOf(entry.getKey()).or(entry.getValue());
        }
        calls.putAll(other.calls);
        discards |= other.discards;
        derivatives |= other.derivatives;
        barriers |= other.barriers;
        sideEffects |= other.sideEffects;
    }
}
