package org.tilery.shader.internal.glsl.check;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Signature;
import org.tilery.shader.internal.glsl.tree.Symbol;

/** The names that are visible at a point of a shader, and the default precisions there. */
public final class Scopes {
    /** What a name stands for. */
    public sealed interface Meaning {
        /** The name in its declaration. */
        Token at();
    }

    /** A variable, or the instance of a block. */
    public record Named(Token at, Symbol symbol) implements Meaning {}

    /** A member of a block that has no instance name. */
    public record BlockMember(Token at, Symbol block, int field) implements Meaning {}

    /** The name of a block, which nothing but another interface's block may share. */
    public record BlockName(Token at) implements Meaning {}

    /** A structure. */
    public record Struct(Token at, GlslType type) implements Meaning {}

    /** The shader's own functions of one name. */
    public record Functions(Token at, List<Signature> overloads) implements Meaning {}

    private record Scope(Map<String, Meaning> names, Map<String, String> precisions) {}

    private final Deque<Scope> open = new ArrayDeque<>();

    Scopes() {
        push();
    }

    public void push() {
        open.push(new Scope(new HashMap<>(), new HashMap<>()));
    }

    public void pop() {
        open.pop();
    }

    public boolean isGlobal() {
        return open.size() == 1;
    }

    public @Nullable Meaning find(String name) {
        for (Scope scope : open) {
            Meaning meaning = scope.names.get(name);
            if (meaning != null) {
                return meaning;
            }
        }
        return null;
    }

    /** What a name means in the innermost scope alone. */
    public @Nullable Meaning findHere(String name) {
        return open.element().names.get(name);
    }

    public void declare(Meaning meaning) {
        Token name = meaning.at();
        requireUnreserved(name);
        Meaning earlier = open.element().names.put(name.text(), meaning);
        if (earlier != null) {
            throw name.error(name + " is already declared, at " + earlier.at().place());
        }
    }

    public static void requireUnreserved(Token name) {
        if (name.text().startsWith("gl_")) {
            throw name.error(name + " cannot be declared: names that start with 'gl_' are reserved");
        }
    }

    public void setPrecision(String type, String precision) {
        open.element().precisions.put(type, precision);
    }

    /** The default precision of a type, or the empty string. */
    public String precision(String type) {
        for (Scope scope : open) {
            String precision = scope.precisions.get(type);
            if (precision != null) {
                return precision;
            }
        }
        return "";
    }

    List<String> visibleNames() {
        List<String> names = new ArrayList<>();
        for (Scope scope : open) {
            names.addAll(new TreeSet<>(scope.names.keySet()));
        }
        return names;
    }
}
