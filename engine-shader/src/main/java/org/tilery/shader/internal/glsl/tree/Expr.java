package org.tilery.shader.internal.glsl.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.ShaderException;
import org.tilery.shader.internal.glsl.preprocess.Token;

/** A checked expression. Implicit conversions are written out as constructors, and constants are folded. */
public sealed interface Expr {
    /** The token to blame. */
    Token at();

    GlslType type();

    /** The variable that this is, or is a part of; otherwise null. */
    default @Nullable Symbol root() {
        Expr whole = this;
        while (whole instanceof Selection part) {
            whole = part.base();
        }
        return whole instanceof Name name ? name.symbol() : null;
    }

    /** A constant expression: the bits of each scalar, with 1 for true. */
    @SuppressWarnings("ArrayRecordComponent")
    record Constant(Token at, GlslType type, int[] bits) implements Expr {}

    /** A variable. */
    record Name(Token at, GlslType type, Symbol symbol) implements Expr {}

    /** A part of another value. */
    sealed interface Selection extends Expr {
        Expr base();
    }

    /** An element of an array, a column of a matrix, or a component of a vector. */
    record Index(Token at, GlslType type, Expr base, Expr index) implements Selection {}

    /** A member of a structure or a block. */
    record Member(Token at, GlslType type, Expr base, int field) implements Selection {}

    /** Components of a vector. */
    record Swizzle(Token at, GlslType type, Expr base, List<Integer> components) implements Selection {}

    /** The length of an array whose size the buffer decides, or the linker. */
    record Length(Token at, GlslType type, Expr array) implements Expr {}

    /** {@code -}, {@code !} or {@code ~}, as the token says. */
    record Unary(Token at, GlslType type, Expr operand) implements Expr {}

    /** The binary operator that the token says. */
    record Binary(Token at, GlslType type, Expr left, Expr right) implements Expr {}

    /** {@code ?:}. */
    record Conditional(Token at, GlslType type, Expr condition, Expr then, Expr otherwise) implements Expr {}

    /** An assignment. The operator is that of a compound one, without its {@code =}; otherwise it is empty. */
    record Assign(Token at, GlslType type, String operator, Expr target, Expr value) implements Expr {}

    /** {@code ++} or {@code --}, as the token says. */
    record Step(Token at, GlslType type, Expr target, boolean postfix) implements Expr {}

    /** The comma operator. */
    record Sequence(Token at, GlslType type, List<Expr> items) implements Expr {}

    /** A constructor or a conversion. */
    record Construct(Token at, GlslType type, List<Expr> arguments) implements Expr {}

    /** A call of a function of the shader's own. An argument that is copied out keeps its own type. */
    record Call(Token at, GlslType type, Signature callee, List<Expr> arguments) implements Expr {
        /** The error for a call of a function that has no body. */
        public ShaderException undefined() {
            return at.error(callee + " is declared, but never defined");
        }
    }

    /** A call of a built-in function. */
    record BuiltinCall(Token at, GlslType type, Signature callee, List<Expr> arguments) implements Expr {}
}
