package org.tilery.shader.internal.glsl.tree;

import org.jspecify.annotations.Nullable;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.preprocess.Token;

/** A variable, a parameter, or the instance of an interface block. */
public final class Symbol {
    /** How a symbol was declared. */
    public enum Origin {
        LOCAL,
        PARAMETER,
        GLOBAL,
        BLOCK,
        BUILTIN
    }

    private final Token name;
    private final GlslType type;
    private final Qualifiers qualifiers;
    private final Origin origin;
    private final String key;
    private int @Nullable [] value;
    private boolean assigned;

    /** A block without an instance name has the empty name. */
    public Symbol(Token name, GlslType type, Qualifiers qualifiers, Origin origin) {
        this.name = name;
        this.type = type;
        this.qualifiers = qualifiers;
        this.origin = origin;
        this.key = origin == Origin.BLOCK ? qualifiers.storage() + " " + type.innermost() : name.text();
    }

    public Token at() {
        return name;
    }

    public String name() {
        return name.text();
    }

    /** What identifies a global across shaders: its name, or for a block its storage and block name. */
    public String key() {
        return key;
    }

    public GlslType type() {
        return type;
    }

    public Qualifiers qualifiers() {
        return qualifiers;
    }

    public Storage storage() {
        return qualifiers.storage();
    }

    public boolean isGlobal() {
        return origin != Origin.LOCAL && origin != Origin.PARAMETER;
    }

    public boolean isBlock() {
        return origin == Origin.BLOCK;
    }

    public boolean isBuiltin() {
        return origin == Origin.BUILTIN;
    }

    /** The bits of a constant, or of the constant initializer of a global or of an array. */
    public int @Nullable [] value() {
        return value;
    }

    public void setValue(int[] bits) {
        value = bits;
    }

    /** Whether any code of its shader assigns to it. */
    public boolean isAssigned() {
        return assigned;
    }

    public void markAssigned() {
        assigned = true;
    }

    /** Whether, in a stage, this is an array with an element for each vertex of a primitive or a patch. */
    public boolean isPerVertex(Stage stage) {
        if (!isGlobal() || qualifiers.has("patch") || (isBuiltin() && !name.is("gl_in") && !name.is("gl_out"))) {
            return false;
        }
        return switch (stage) {
            case TESS_CONTROL -> storage() == Storage.IN || storage() == Storage.OUT;
            case TESS_EVALUATION, GEOMETRY -> storage() == Storage.IN;
            default -> false;
        };
    }

    /** The type without its dimension for the vertices, if it has one. */
    public GlslType vertexType(Stage stage) {
        return isPerVertex(stage) ? type.element() : type;
    }

    /** The symbol as a message names it. */
    @Override
    public String toString() {
        return isBlock() ? "the block '" + type.innermost() + "'" : name.toString();
    }
}
