package org.tilery.shader.internal.glsl.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.FunctionBody;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Unit;

/** The rules that concern a whole shader, or a whole stage. */
public final class UnitRules {
    private UnitRules() {}

    /** Checks a shader that has been read to its end. */
    public static void check(Unit unit) {
        if (unit.stage() == Stage.FRAGMENT) {
            checkColours(unit, unit.globals(Storage.OUT));
        }
        rejectRecursion(unit);
    }

    /** Requires that the outputs that are assigned are of one family. */
    public static void checkColours(Unit unit, List<Symbol> outputs) {
        Symbol first = null;
        int declared = 0;
        Symbol unplaced = null;
        for (Symbol output : outputs) {
            if (!output.isBuiltin()) {
                declared++;
                unplaced = output.qualifiers().hasLayout("location") ? unplaced : output;
            }
            if (output.isAssigned() && !output.name().startsWith("gl_FragDepth")) {
                if (first != null && !first.name().equals(output.name()) && (first.isBuiltin() || output.isBuiltin())) {
                    throw output.at().error("a shader cannot write both " + first + " and " + output);
                }
                first = output;
            }
        }
        if (unit.language.es() && declared > 1 && unplaced != null) {
            throw unplaced.at().error(unplaced + " needs a layout(location), as there are several outputs");
        }
    }

    /** Walks the calls depth first, with a stack of its own, since a chain of calls may be long. */
    public static void rejectRecursion(Unit unit) {
        Set<String> finished = new HashSet<>();
        Set<String> active = new HashSet<>();
        Deque<String> path = new ArrayDeque<>();
        Deque<Iterator<Map.Entry<String, Expr.Call>>> pending = new ArrayDeque<>();
        for (Map.Entry<String, FunctionBody> start : unit.functions.entrySet()) {
            path.push(start.getKey());
            active.add(start.getKey());
            pending.push(start.getValue().usage().calls.entrySet().iterator());
            while (!path.isEmpty()) {
                if (!pending.element().hasNext()) {
                    pending.pop();
                    active.remove(path.element());
                    finished.add(path.pop());
                    continue;
                }
                Map.Entry<String, Expr.Call> call = pending.element().next();
                FunctionBody callee = unit.functions.get(call.getKey());
                if (callee != null && !finished.contains(call.getKey())) {
                    if (!active.add(call.getKey())) {
                        throw call.getValue()
                                .at()
                                .error("this call of " + call.getKey() + " is recursive, which GLSL forbids");
                    }
                    path.push(call.getKey());
                    pending.push(callee.usage().calls.entrySet().iterator());
                }
            }
        }
    }
}
