package org.tilery.shader.internal.glsl.tree;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;

/** One compiled shader, or all the shaders of a stage once they are linked. It does not change after that. */
public final class Unit {
    public final Language language;

    /** The first token, to blame for what the shader lacks. */
    public final Token start;

    /** The global variables and blocks by key, with those built-in variables that are mentioned. */
    public final Map<String, Symbol> globals = new LinkedHashMap<>();

    /** The defined functions, by signature. */
    public final Map<String, FunctionBody> functions = new LinkedHashMap<>();

    /** The assignments that give globals their first values. */
    public final List<Stmt> initializers = new ArrayList<>();

    /** What the initializers refer to; in a linked stage, all that they and {@code main} reach. */
    public final Usage usage = new Usage();

    /** What {@code layout(...) in;} declarations say. */
    public final Qualifiers inputLayout = new Qualifiers();

    /** What {@code layout(...) out;} declarations say. */
    public final Qualifiers outputLayout = new Qualifiers();

    /** Whether {@code precise} occurs, which keeps products and sums apart. */
    public boolean precise;

    /** Whether a pragma makes all outputs invariant. */
    public boolean allInvariant;

    public Unit(Language language, Token start) {
        this.language = language;
        this.start = start;
    }

    public Stage stage() {
        return language.stage();
    }

    public boolean uses(Symbol global) {
        return usage.globals.contains(global.key());
    }

    public boolean writes(String key) {
        return usage.written.containsKey(key);
    }

    /** The globals of one storage, in the order of their declarations. */
    public List<Symbol> globals(Storage storage) {
        List<Symbol> found = new ArrayList<>();
        for (Symbol symbol : globals.values()) {
            if (symbol.storage() == storage) {
                found.add(symbol);
            }
        }
        return found;
    }
}
