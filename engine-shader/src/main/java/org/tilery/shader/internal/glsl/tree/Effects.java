package org.tilery.shader.internal.glsl.tree;

import java.util.List;

/** Judges whether an expression may be evaluated when it need not be, or be left out. */
public final class Effects {
    /** Larger expressions are worth a branch. */
    private static final int MOST_NODES = 24;

    private int nodes;

    private Effects() {}

    /** Whether an expression is small, changes nothing, and calls nothing that is costly. */
    public static boolean isSimple(Expr expression) {
        return new Effects().visit(expression);
    }

    private boolean visit(Expr expression) {
        if (++nodes > MOST_NODES) {
            return false;
        }
        if (expression instanceof Expr.Selection part) {
            return visit(part.base()) && (!(part instanceof Expr.Index element) || visit(element.index()));
        }
        if (expression instanceof Expr.Unary unary) {
            return visit(unary.operand());
        }
        if (expression instanceof Expr.Binary binary) {
            return visit(binary.left()) && visit(binary.right());
        }
        if (expression instanceof Expr.Conditional choice) {
            return visitAll(List.of(choice.condition(), choice.then(), choice.otherwise()));
        }
        if (expression instanceof Expr.Construct construct) {
            return visitAll(construct.arguments());
        }
        if (expression instanceof Expr.BuiltinCall call) {
            return isCheap(call.callee().name()) && visitAll(call.arguments());
        }
        return expression instanceof Expr.Constant || expression instanceof Expr.Name;
    }

    private boolean visitAll(List<Expr> expressions) {
        for (Expr expression : expressions) {
            if (!visit(expression)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isCheap(String function) {
        return switch (function) {
            case "abs", "min", "max", "clamp", "mix", "step", "dot", "any", "all", "not" -> true;
            default -> false;
        };
    }
}
