package org.tilery.shader.internal.glsl.check;

import java.util.HashSet;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;

/** What may be assigned, and what may be read. */
public final class Access {
    private Access() {}

    /** Requires that an expression can be assigned to, and notes that it is. */
    static void write(Context context, Expr target) {
        Symbol symbol = target.root();
        Token at = target.at();
        if (symbol == null) {
            throw at.error(
                    target instanceof Expr.Constant
                            ? "a constant cannot be assigned to"
                            : "only a variable, or a part of one, can be assigned to");
        }
        String obstacle = obstacle(symbol, target);
        if (!obstacle.isEmpty()) {
            throw at.error(symbol + " cannot be assigned to: it is " + obstacle);
        }
        for (Expr part = target; part instanceof Expr.Selection selection; part = selection.base()) {
            if (part instanceof Expr.Swizzle swizzle
                    && new HashSet<>(swizzle.components()).size()
                            < swizzle.components().size()) {
                throw part.at().error("a swizzle that repeats a component cannot be assigned to");
            }
            boolean vertex = selection.base() instanceof Expr.Name && symbol.isPerVertex(context.unit.stage());
            if (vertex && !(part instanceof Expr.Index index && isInvocationId(index.index()))) {
                throw part.at().error("a tessellation control shader may write only the vertex [gl_InvocationID]");
            }
        }
        symbol.markAssigned();
        if (symbol.isGlobal()) {
            context.usage.written.putIfAbsent(symbol.key(), at);
        }
    }

    /** Requires that a variable with all its selections can be read, or else is about to be overwritten. */
    public static void mention(Expr value, boolean overwritten) {
        Symbol symbol = value.root();
        if (symbol == null) {
            return;
        }
        if (symbol.isBlock() && value.type().innermost() == symbol.type().innermost()) {
            throw value.at().error(symbol + " is not a value: choose one of its members");
        }
        if (!overwritten && symbol.storage() == Storage.BUFFER && has(value, "writeonly")) {
            throw value.at().error("this member of " + symbol + " is writeonly, and cannot be read");
        }
    }

    /** Whether a variable, or any member on the way to a part of it, has a qualifier. */
    static boolean has(Expr value, String word) {
        Expr part = value;
        for (; part instanceof Expr.Selection selection; part = selection.base()) {
            if (part instanceof Expr.Member member
                    && member.base()
                            .type()
                            .fields()
                            .get(member.field())
                            .qualifiers()
                            .has(word)) {
                return true;
            }
        }
        return part instanceof Expr.Name name && name.symbol().qualifiers().has(word);
    }

    private static String obstacle(Symbol symbol, Expr target) {
        if (symbol.qualifiers().has("const")) {
            return "constant";
        }
        if (symbol.storage() == Storage.UNIFORM) {
            return "a uniform";
        }
        if (symbol.storage() == Storage.IN && symbol.isGlobal()) {
            return "an input";
        }
        if (target.type().containsOpaque()) {
            return "of an opaque type";
        }
        return has(target, "readonly") ? "readonly" : "";
    }

    private static boolean isInvocationId(Expr index) {
        return index instanceof Expr.Name name && name.symbol().name().equals("gl_InvocationID");
    }
}
