package org.tilery.shader.internal.glsl.tree;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.tilery.shader.internal.glsl.preprocess.Token;

/** What some code refers to, whether or not it ever runs. Globals are given by their keys. */
public final class Usage {
    /** The globals that are mentioned, each with the first place where. */
    public final Map<String, Token> globals = new HashMap<>();

    /** The globals that are assigned, each with a place where. */
    public final Map<String, Token> written = new HashMap<>();

    /** The shader's own functions that are called, by signature. */
    public final Map<String, Expr.Call> calls = new LinkedHashMap<>();

    public void addAll(Usage other) {
        globals.putAll(other.globals);
        written.putAll(other.written);
        calls.putAll(other.calls);
    }
}
