package org.tilery.shader.internal.glsl.lower;

import java.util.List;
import java.util.function.Consumer;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Stmt;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Label;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.ShaderLimits;

/** Lowers statements to the builder's branches, blocks and loops. */
final class StatementLowering {
    /**
     * Where the jumps of a statement go.
     *
     * @param function the name of the function, to blame for its size
     * @param result where it puts what it returns
     */
    private record Targets(Token function, Place result, Label onReturn, Label onBreak, Label onContinue) {
        Targets with(Label newBreak, Label newContinue) {
            return new Targets(function, result, onReturn, newBreak, newContinue);
        }
    }

    private final Invocation invocation;
    private final Builder b;

    /** The jumps that precede the current place. What follows each is nested one level deeper in the IR. */
    private int jumps;

    StatementLowering(Invocation invocation) {
        this.invocation = invocation;
        this.b = invocation.b;
    }

    /** Emits the body of a function, and returns its result. */
    Value[] body(Token function, GlslType type, Stmt body) {
        Place result = invocation.temporary(type);
        int before = jumps;
        b.block(end -> emit(body, new Targets(function, result, end, end, end)));
        jumps = before;
        return result.read();
    }

    private void emit(Stmt statement, Targets targets) {
        if (!b.isReachable()) {
            return;
        }
        invocation.enter(targets.function);
        if (statement instanceof Stmt.Block block) {
            for (Stmt inner : block.statements()) {
                emit(inner, targets);
            }
        } else if (statement instanceof Stmt.Evaluate evaluation) {
            invocation.expressions.value(evaluation.expression());
        } else if (statement instanceof Stmt.Declare declaration) {
            declare(declaration.symbol());
        } else if (statement instanceof Stmt.If choice) {
            Value condition = invocation.expressions.scalar(choice.condition());
            b.when(condition, () -> emit(choice.then(), targets), () -> emit(choice.otherwise(), targets));
        } else if (statement instanceof Stmt.Loop loop) {
            loop(loop, targets);
        } else if (statement instanceof Stmt.Switch choice) {
            switchStatement(choice, targets);
        } else {
            jump(statement, targets);
        }
        invocation.leave();
    }

    private void declare(Symbol symbol) {
        invocation.spend(symbol.at(), symbol.type().components());
        invocation.locals.put(symbol, Place.of(invocation.variable(symbol), symbol.type()));
    }

    private void jump(Stmt statement, Targets targets) {
        if (statement != Stmt.Jump.DISCARD && ++jumps > ShaderLimits.JUMPS) {
            throw targets.function.error(
                    targets.function + " has over " + ShaderLimits.JUMPS + " returns, breaks and continues");
        }
        if (statement instanceof Stmt.Return exit) {
            Expr value = exit.value();
            if (value != null) {
                targets.result.write(invocation.expressions.value(value));
            }
            b.exit(targets.onReturn);
        } else if (statement == Stmt.Jump.DISCARD) {
            invocation.survey.note(Survey.Trait.DISCARDS);
            b.set(invocation.discarded, b.constant(true));
        } else {
            b.exit(statement == Stmt.Jump.BREAK ? targets.onBreak : targets.onContinue);
        }
    }

    private void loop(Stmt.Loop loop, Targets targets) {
        Consumer<Label> turn = end -> {
            int before = jumps;
            b.block(next -> emit(loop.body(), targets.with(end, next)));
            jumps = before;
            Expr step = loop.step();
            if (step != null && b.isReachable()) {
                invocation.expressions.value(step);
            }
        };
        if (loop.testFirst()) {
            b.loop(() -> goesOn(loop.condition()), turn);
        } else {
            b.doWhile(turn, () -> goesOn(loop.condition()));
        }
    }

    /**
     * A lane that has discarded leaves its loops, which might never end for it. A counted loop that is being unrolled
     * has a known condition, and ends anyway.
     */
    private Value goesOn(Expr condition) {
        Value value = invocation.expressions.scalar(condition);
        boolean counted = value.isConstant() && !(condition instanceof Expr.Constant);
        return counted ? value : b.and(value, b.not(b.get(invocation.discarded)));
    }

    private void switchStatement(Stmt.Switch choice, Targets targets) {
        Value selector = invocation.expressions.scalar(choice.selector());
        Value labelled = b.constant(false);
        for (Stmt.Case branch : choice.cases()) {
            labelled = b.or(labelled, matches(selector, branch));
            // The cases share one scope, so a later one may use what an earlier one declares.
            for (Stmt statement : branch.statements()) {
                if (statement instanceof Stmt.Declare declaration) {
                    declare(declaration.symbol());
                }
            }
        }
        Value unlabelled = b.not(labelled);
        b.block(end -> {
            Value fallen = b.constant(false);
            for (Stmt.Case branch : choice.cases()) {
                Value entered = b.or(
                        b.or(fallen, matches(selector, branch)), branch.isDefault() ? unlabelled : b.constant(false));
                b.when(entered, () -> emitCase(branch, targets.with(end, targets.onContinue)));
                fallen = fallsThrough(branch) ? entered : b.constant(false);
            }
        });
    }

    private void emitCase(Stmt.Case branch, Targets targets) {
        for (Stmt statement : branch.statements()) {
            if (!(statement instanceof Stmt.Declare)) {
                emit(statement, targets);
            }
        }
    }

    private Value matches(Value selector, Stmt.Case branch) {
        Value any = b.constant(false);
        for (int label : branch.values()) {
            any = b.or(any, b.equal(selector, b.constant(label)));
        }
        return any;
    }

    private static boolean fallsThrough(Stmt.Case branch) {
        List<Stmt> statements = branch.statements();
        Stmt last = statements.isEmpty() ? null : statements.get(statements.size() - 1);
        return last != Stmt.Jump.BREAK && last != Stmt.Jump.CONTINUE && !(last instanceof Stmt.Return);
    }
}
