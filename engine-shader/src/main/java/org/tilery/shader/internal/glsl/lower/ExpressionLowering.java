package org.tilery.shader.internal.glsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.tilery.shader.internal.glsl.tree.Effects;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/** Lowers expressions, from left to right. */
final class ExpressionLowering {
    private final Invocation invocation;
    private final Builder b;
    private final Chains chains;

    ExpressionLowering(Invocation invocation) {
        this.invocation = invocation;
        this.b = invocation.b;
        this.chains = new Chains(invocation, this);
    }

    Value scalar(Expr expression) {
        return value(expression)[0];
    }

    Value[] value(Expr expression) {
        invocation.enter(expression.at());
        invocation.spend(expression.at(), expression.type().components());
        Value[] result = evaluate(expression);
        invocation.leave();
        return result;
    }

    Value[][] values(List<Expr> expressions) {
        Value[][] values = new Value[expressions.size()][];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(expressions.get(i));
        }
        return values;
    }

    /** Finds a variable or a part of one without reading it. Any other expression is evaluated. */
    Place place(Expr expression) {
        if (expression instanceof Expr.Name name) {
            Symbol symbol = name.symbol();
            return symbol.isGlobal()
                    ? Place.of(invocation.globals.store(symbol), name.type())
                    : requireNonNull(invocation.locals.get(symbol));
        }
        if (expression instanceof Expr.Constant constant) {
            return Place.of(new ConstantTable(invocation, constant.type(), constant.bits()), constant.type());
        }
        if (!(expression instanceof Expr.Selection selection)) {
            return Place.holding(b, expression.type(), value(expression));
        }
        invocation.enter(expression.at());
        Place base = place(selection.base());
        Place part;
        if (selection instanceof Expr.Index element) {
            part = base.index(b, scalar(element.index()));
        } else if (selection instanceof Expr.Member member) {
            part = base.part(member.field());
        } else {
            part = base.select(selection.type(), ((Expr.Swizzle) selection).components());
        }
        invocation.leave();
        return part;
    }

    private Value[] evaluate(Expr expression) {
        if (expression instanceof Expr.Constant constant) {
            return Scalars.constants(b, constant.type(), constant.bits());
        }
        if (expression instanceof Expr.Name || expression instanceof Expr.Selection) {
            return place(expression).read();
        }
        if (expression instanceof Expr.Binary) {
            return chains.evaluate(expression);
        }
        if (expression instanceof Expr.Unary unary) {
            return Operations.unary(b, unary.at(), value(unary.operand()));
        }
        if (expression instanceof Expr.Construct construct) {
            return Operations.construct(b, construct, values(construct.arguments()));
        }
        if (expression instanceof Expr.Conditional choice) {
            return conditional(choice);
        }
        if (expression instanceof Expr.Length length) {
            return Scalars.of(place(length.array()).length(b));
        }
        return evaluateWithEffects(expression);
    }

    private Value[] evaluateWithEffects(Expr expression) {
        if (expression instanceof Expr.Assign assignment) {
            return assign(assignment);
        }
        if (expression instanceof Expr.Step step) {
            return step(step);
        }
        if (expression instanceof Expr.Call call) {
            return invocation.calls.inline(call);
        }
        if (expression instanceof Expr.BuiltinCall call) {
            return invocation.calls.builtin(call);
        }
        Value[][] items = values(((Expr.Sequence) expression).items());
        return items[items.length - 1];
    }

    private Value[] assign(Expr.Assign assignment) {
        Place target = place(assignment.target());
        Value[] value =
                assignment.operator().isEmpty() ? value(assignment.value()) : chains.compound(assignment, target);
        target.write(value);
        return value;
    }

    private Value[] step(Expr.Step step) {
        Place target = place(step.target());
        Value[] before = target.read();
        Value[] after = new Value[before.length];
        for (int i = 0; i < after.length; i++) {
            after[i] = b.add(before[i], step.at().is("++") ? 1 : -1);
        }
        target.write(after);
        return step.postfix() ? before : after;
    }

    private Value[] conditional(Expr.Conditional choice) {
        Value condition = scalar(choice.condition());
        if (condition.isConstant() || !Effects.isSimple(choice.then()) || !Effects.isSimple(choice.otherwise())) {
            Place result = invocation.temporary(choice.type());
            b.when(condition, () -> result.write(value(choice.then())), () -> result.write(value(choice.otherwise())));
            return result.read();
        }
        Value[] then = value(choice.then());
        Value[] otherwise = value(choice.otherwise());
        Value[] result = new Value[then.length];
        for (int i = 0; i < result.length; i++) {
            result[i] = b.select(condition, then[i], otherwise[i]);
        }
        return result;
    }
}
