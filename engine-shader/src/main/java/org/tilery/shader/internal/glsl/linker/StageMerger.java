package org.tilery.shader.internal.glsl.linker;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tilery.shader.internal.glsl.builtin.BuiltinVariables;
import org.tilery.shader.internal.glsl.check.StageLayouts;
import org.tilery.shader.internal.glsl.check.UnitRules;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.FunctionBody;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Signature;
import org.tilery.shader.internal.glsl.tree.Stmt;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Unit;
import org.tilery.shader.internal.link.GeometryStage;
import org.tilery.shader.internal.link.TessEvaluationStage;

/** Joins the shaders of one stage into one unit, and checks that it is complete. */
final class StageMerger {
    private StageMerger() {}

    static Unit merge(List<Unit> units) {
        Unit newest = units.get(0);
        for (Unit unit : units) {
            newest = unit.language.version() > newest.language.version() ? unit : newest;
        }
        Unit stage = new Unit(newest.language, newest.start);
        SharedGlobals globals = new SharedGlobals();
        for (Unit unit : units) {
            absorb(stage, unit);
            for (Symbol symbol : unit.globals.values()) {
                globals.add(symbol, false);
            }
        }
        requireLayouts(stage);
        for (Unit unit : units) {
            checkRedeclarations(stage, unit, units);
            for (Symbol symbol : unit.globals.values()) {
                StageLayouts.sizeVertices(stage, symbol, symbol.at());
            }
        }
        for (Symbol symbol : globals.finish()) {
            stage.globals.put(symbol.key(), symbol);
        }
        if (units.size() > 1) {
            UnitRules.check(stage);
            rejectRepeatedInitializers(stage);
        }
        followCalls(stage);
        return stage;
    }

    private static void absorb(Unit stage, Unit unit) {
        for (Map.Entry<String, FunctionBody> entry : unit.functions.entrySet()) {
            FunctionBody earlier = stage.functions.put(entry.getKey(), entry.getValue());
            if (earlier != null) {
                throw entry.getValue()
                        .at()
                        .error(entry.getKey() + " is already defined, at "
                                + earlier.at().place());
            }
        }
        StageLayouts.merge(stage.inputLayout, unit.inputLayout);
        StageLayouts.merge(stage.outputLayout, unit.outputLayout);
        stage.initializers.addAll(unit.initializers);
        stage.usage.addAll(unit.usage);
        stage.redeclaredVertices.putAll(unit.redeclaredVertices);
        stage.precise |= unit.precise;
        stage.allInvariant |= unit.allInvariant;
    }

    private static void requireLayouts(Unit stage) {
        if (!stage.functions.containsKey(Unit.MAIN)) {
            throw stage.start.error("the " + stage.stage() + " shader has no function main()");
        }
        Qualifiers in = stage.inputLayout;
        Qualifiers out = stage.outputLayout;
        String missing =
                switch (stage.stage()) {
                    case GEOMETRY -> {
                        if (in.chosen(GeometryStage.Input.values()) == null) {
                            yield "layout(triangles) in;";
                        }
                        boolean complete =
                                out.chosen(GeometryStage.Output.values()) != null && out.hasLayout("max_vertices");
                        yield complete ? "" : "layout(triangle_strip, max_vertices = 3) out;";
                    }
                    case TESS_CONTROL -> out.hasLayout("vertices") ? "" : "layout(vertices = 3) out;";
                    case TESS_EVALUATION ->
                        in.chosen(TessEvaluationStage.Domain.values()) != null ? "" : "layout(triangles) in;";
                    case COMPUTE -> in.isEmpty() ? "layout(local_size_x = 64) in;" : "";
                    default -> "";
                };
        if (!missing.isEmpty()) {
            throw stage.main()
                    .at()
                    .error("a " + stage.stage() + " shader needs a declaration such as '" + missing + "'");
        }
    }

    /** Where one shader of a stage redeclares a built-in, all that use it must do so alike. */
    private static void checkRedeclarations(Unit stage, Unit unit, List<Unit> units) {
        for (Symbol symbol : unit.globals.values()) {
            GlslType block = stage.redeclaredVertices.get(symbol.storage());
            if (block != null && symbol.isBuiltin() && BuiltinVariables.perVertexMember(symbol.name()) != null) {
                GlslType own = unit.redeclaredVertices.get(symbol.storage());
                if (own == null || !TypeMatch.unify(block, own, false).isEmpty()) {
                    throw symbol.at()
                            .error("gl_PerVertex is redeclared otherwise at "
                                    + block.fields().get(0).name().place());
                }
            }
        }
        for (String name : unit.redeclared) {
            Symbol declared = requireNonNull(unit.globals.get(name));
            for (Unit other : units) {
                Symbol used = other.globals.get(name);
                if (used != null
                        && (!other.redeclared.contains(name)
                                || !used.qualifiers()
                                        .layouts()
                                        .keySet()
                                        .equals(declared.qualifiers().layouts().keySet()))) {
                    throw TypeMatch.mismatch(declared, used, "is not redeclared here as it is");
                }
            }
        }
    }

    private static void rejectRepeatedInitializers(Unit stage) {
        Set<String> seen = new HashSet<>();
        for (Stmt initializer : stage.initializers) {
            Symbol symbol = requireNonNull(((Expr.Assign) ((Stmt.Evaluate) initializer).expression())
                    .target()
                    .root());
            if (!seen.add(symbol.key())
                    || requireNonNull(stage.globals.get(symbol.key())).value() != null) {
                throw symbol.at().error(symbol + " has initializers in several shaders, so they must be constant");
            }
        }
    }

    /** Gathers the usage of all that {@code main} and the initializers reach. */
    private static void followCalls(Unit stage) {
        stage.usage.addAll(stage.main().usage());
        Deque<Expr.Call> pending = new ArrayDeque<>(stage.usage.calls.values());
        Set<String> reached = new HashSet<>();
        while (!pending.isEmpty()) {
            Expr.Call call = pending.pop();
            FunctionBody callee = stage.functions.get(call.callee().toString());
            if (callee == null) {
                if (stage.language.es()) {
                    throw call.undefined();
                }
                // Desktop drivers overlook such a call if it can never run; the survey finds whether it can.
                continue;
            }
            requireSameSignature(call, callee);
            if (reached.add(call.callee().toString())) {
                stage.usage.addAll(callee.usage());
                pending.addAll(callee.usage().calls.values());
            }
        }
    }

    private static void requireSameSignature(Expr.Call call, FunctionBody callee) {
        Signature declared = call.callee();
        Signature defined = callee.signature();
        boolean same = declared.directions().equals(defined.directions())
                && TypeMatch.unify(defined.result(), declared.result(), false).isEmpty();
        for (int i = 0; same && i < declared.parameters().size(); i++) {
            same = TypeMatch.unify(
                            defined.parameters().get(i), declared.parameters().get(i), false)
                    .isEmpty();
        }
        if (!same) {
            throw call.at()
                    .error(declared + " is declared here with other types or qualifiers than at "
                            + callee.at().place());
        }
    }
}
