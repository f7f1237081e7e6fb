package org.tilery.shader.internal.glsl.linker;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.lower.BuiltinInputs;
import org.tilery.shader.internal.glsl.lower.ResourceMap;
import org.tilery.shader.internal.glsl.lower.StageCode;
import org.tilery.shader.internal.glsl.lower.Survey;
import org.tilery.shader.internal.glsl.lower.Wiring;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Unit;
import org.tilery.shader.internal.link.Builtin;
import org.tilery.shader.internal.link.ComputeStage;
import org.tilery.shader.internal.link.FragmentOutputs;
import org.tilery.shader.internal.link.FragmentStage;
import org.tilery.shader.internal.link.GeometryStage;
import org.tilery.shader.internal.link.ShaderLimits;
import org.tilery.shader.internal.link.StageFacts;
import org.tilery.shader.internal.link.TessControlStage;
import org.tilery.shader.internal.link.TessEvaluationStage;
import org.tilery.shader.internal.link.Varying;
import org.tilery.shader.internal.link.VertexLayout;
import org.tilery.shader.internal.link.VertexStage;

/** One linked stage, from which the pipeline's view of it is made. */
final class StageAssembly {
    final Unit unit;
    final Survey survey;
    final Wiring wiring = new Wiring();
    private final StageCode code;

    StageAssembly(Unit unit, ResourceMap resources) {
        this.unit = unit;
        this.survey = Survey.of(unit, resources);
        this.code = new StageCode(unit, resources, survey, wiring);
    }

    /** The stage that a program without a fragment shader has. */
    static FragmentStage emptyFragment() {
        StageFacts facts = new StageFacts(Set.of(), Set.of(), false, false);
        return new FragmentStage(
                facts,
                List.of(),
                false,
                false,
                false,
                false,
                (b, io) -> new FragmentOutputs(Map.of(), List.of(), null, b.constant(false)));
    }

    VertexStage vertex(boolean last) {
        return new VertexStage(facts(), layout(last), code::lowerVertex);
    }

    TessControlStage tessControl() {
        return new TessControlStage(
                facts(), unit.vertexCount(Storage.OUT), wiring.vertexSlots, wiring.patchSlots, code::lowerShared);
    }

    TessEvaluationStage tessEvaluation(boolean last) {
        Qualifiers in = unit.inputLayout;
        return new TessEvaluationStage(
                facts(),
                requireNonNull(in.chosen(TessEvaluationStage.Domain.values())),
                Objects.requireNonNullElse(
                        in.chosen(TessEvaluationStage.Spacing.values()), TessEvaluationStage.Spacing.EQUAL_SPACING),
                in.hasLayout("cw"),
                in.hasLayout("point_mode"),
                layout(last),
                code::lowerVertex);
    }

    GeometryStage geometry() {
        return new GeometryStage(
                facts(),
                requireNonNull(unit.inputLayout.chosen(GeometryStage.Input.values())),
                requireNonNull(unit.outputLayout.chosen(GeometryStage.Output.values())),
                unit.outputLayout.layout("max_vertices"),
                Math.max(1, unit.inputLayout.layout("invocations")),
                layout(true),
                code::lowerGeometry);
    }

    FragmentStage fragment(List<Varying> inputs) {
        return new FragmentStage(
                facts(),
                List.copyOf(inputs),
                survey.has(Survey.Trait.DISCARDS),
                unit.depthOutput() != null,
                survey.has(Survey.Trait.DERIVATIVES),
                unit.inputLayout.hasLayout("early_fragment_tests"),
                code::lowerFragment);
    }

    ComputeStage compute() {
        long bytes = (long) Integer.BYTES * survey.sharedWords();
        if (bytes > ShaderLimits.SHARED_BYTES) {
            throw unit.globals(Storage.SHARED)
                    .get(0)
                    .at()
                    .error("the shared variables take " + bytes + " bytes, over the limit of "
                            + ShaderLimits.SHARED_BYTES);
        }
        int[] size = unit.workGroupSize();
        return new ComputeStage(facts(), size[0], size[1], size[2], survey.sharedWords(), code::lowerShared);
    }

    private VertexLayout layout(boolean last) {
        Symbol distances = unit.globals.get("gl_ClipDistance");
        if (last && distances != null && unit.writes(distances.key())) {
            wiring.clipDistances = distances.type().parts();
        }
        return new VertexLayout(
                List.copyOf(wiring.varyings),
                last && unit.writes("gl_PointSize"),
                wiring.clipDistances,
                unit.writes("gl_Layer"),
                unit.writes("gl_ViewportIndex"),
                wiring.captured.size());
    }

    private StageFacts facts() {
        Set<Builtin> builtins = EnumSet.noneOf(Builtin.class);
        for (Symbol symbol : unit.globals.values()) {
            boolean supplied = symbol.isBuiltin()
                    && symbol.storage() != Storage.OUT
                    && !wiring.inputSlots.containsKey(symbol.key());
            if (supplied && unit.uses(symbol)) {
                builtins.addAll(BuiltinInputs.needs(symbol));
            }
        }
        if (unit.stage() == Stage.TESS_CONTROL || unit.stage() == Stage.TESS_EVALUATION) {
            builtins.add(Builtin.PATCH_VERTICES);
        }
        Set<Integer> samplers = new TreeSet<>();
        for (int i = survey.samplers.nextSetBit(0); i >= 0; i = survey.samplers.nextSetBit(i + 1)) {
            samplers.add(i);
        }
        return new StageFacts(
                Collections.unmodifiableSet(builtins),
                Collections.unmodifiableSet(samplers),
                survey.has(Survey.Trait.SIDE_EFFECTS),
                survey.has(Survey.Trait.BARRIERS));
    }
}
