package org.tilery.shader.internal.glsl.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A checked statement. */
public sealed interface Stmt {
    /** Statements in order. */
    record Block(List<Stmt> statements) implements Stmt {}

    /** An expression whose value is dropped. */
    record Evaluate(Expr expression) implements Stmt {}

    /** Brings a local variable into being, with its symbol's value or as zero. Any other initializer is assigned. */
    record Declare(Symbol symbol) implements Stmt {}

    /** {@code if}. */
    record If(Expr condition, Stmt then, Stmt otherwise) implements Stmt {}

    /** Any loop; {@code testFirst} is false for {@code do}. */
    record Loop(Expr condition, Stmt body, @Nullable Expr step, boolean testFirst) implements Stmt {}

    /** {@code switch}. */
    record Switch(Expr selector, List<Case> cases) implements Stmt {}

    /** Adjacent labels of a switch, and the statements up to the next label. */
    record Case(List<Integer> values, boolean isDefault, List<Stmt> statements) {}

    /** {@code return}. */
    record Return(@Nullable Expr value) implements Stmt {}

    /** The statements that are one keyword. */
    enum Jump implements Stmt {
        BREAK,
        CONTINUE,
        DISCARD
    }
}
