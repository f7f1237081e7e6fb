package org.tilery.shader.internal.glsl.preprocess;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.BooleanSupplier;

/** The open {@code #if} groups of one file. */
final class Conditionals {
    private static final class Group {
        final Token start;
        boolean active;

        /** Whether no later branch can be taken. */
        boolean settled;

        boolean sawElse;

        Group(Token start) {
            this.start = start;
        }
    }

    private final Deque<Group> open = new ArrayDeque<>();

    /** Whether the current line is compiled. */
    boolean active() {
        return open.isEmpty() || open.element().active;
    }

    /** Opens a group. The condition is evaluated only if it matters. */
    void begin(Token directive, BooleanSupplier condition) {
        Group group = new Group(directive);
        group.settled = !active();
        open.push(group);
        branch(directive, condition);
    }

    /** Starts the branch of an {@code #if}, {@code #elif} or {@code #else}. */
    void branch(Token directive, BooleanSupplier condition) {
        Group group = innermost(directive);
        if (group.sawElse) {
            throw directive.error("#" + directive.text() + " comes after #else");
        }
        group.sawElse = directive.is("else");
        group.active = !group.settled && condition.getAsBoolean();
        group.settled |= group.active;
    }

    void end(Token directive) {
        open.remove(innermost(directive));
    }

    void expectClosed() {
        if (!open.isEmpty()) {
            Token start = open.element().start;
            throw start.error("this #" + start.text() + " has no #endif");
        }
    }

    private Group innermost(Token directive) {
        if (open.isEmpty()) {
            throw directive.error("#" + directive.text() + " has no #if");
        }
        return open.element();
    }
}
