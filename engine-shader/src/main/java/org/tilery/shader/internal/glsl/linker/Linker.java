package org.tilery.shader.internal.glsl.linker;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tilery.shader.AttributeInfo;
import org.tilery.shader.FeedbackInfo;
import org.tilery.shader.OutputInfo;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.ProgramRequest;
import org.tilery.shader.internal.glsl.lower.ResourceMap;
import org.tilery.shader.internal.glsl.lower.Survey;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Unit;
import org.tilery.shader.internal.link.LinkedProgram;

/** Links compiled shaders into a program. */
public final class Linker {
    private final ProgramRequest request;
    private final Map<Stage, Unit> units = new EnumMap<>(Stage.class);
    private final Map<Stage, StageAssembly> stages = new EnumMap<>(Stage.class);

    private Linker(ProgramRequest request) {
        this.request = request;
    }

    public static LinkedProgram link(Map<Stage, List<Unit>> shaders, ProgramRequest request) {
        Linker linker = new Linker(request);
        checkLanguages(shaders);
        checkStages(shaders);
        for (Map.Entry<Stage, List<Unit>> entry : shaders.entrySet()) {
            linker.units.put(entry.getKey(), StageMerger.merge(entry.getValue()));
        }
        return linker.link();
    }

    private LinkedProgram link() {
        List<Unit> order = new ArrayList<>(units.values());
        List<Interface> interfaces = new ArrayList<>();
        for (int i = 0; i < order.size(); i++) {
            if (order.get(i).stage() != Stage.FRAGMENT) {
                Locations.checkVaryings(order.get(i), Storage.OUT);
            }
            if (i > 0) {
                interfaces.add(new Interface(order.get(i - 1), order.get(i)));
            }
        }
        ResourceMap map = new ResourceMap();
        Uniforms uniforms = new Uniforms(order, map);
        List<Survey> surveys = new ArrayList<>();
        StageAssembly previous = null;
        for (Unit unit : order) {
            StageAssembly stage = new StageAssembly(unit, map);
            if (previous != null) {
                interfaces.get(stages.size() - 1).wire(stage.survey, previous.wiring, stage.wiring);
            }
            stages.put(unit.stage(), stage);
            surveys.add(stage.survey);
            previous = stage;
        }
        LinkedProgram.Resources resources = uniforms.describe(surveys);
        Set<Stage> given = Collections.unmodifiableSet(EnumSet.copyOf(units.keySet()));
        StageAssembly compute = stages.get(Stage.COMPUTE);
        if (compute == null) {
            return graphics(given, resources);
        }
        Feedback.capture(compute.unit, request.feedback(), compute.wiring);
        LinkedProgram.Stages code = new LinkedProgram.Stages(given, null, null, null, null, null, compute.compute());
        return new LinkedProgram(code, resources, List.of(), List.of(), List.of());
    }

    private LinkedProgram graphics(Set<Stage> given, LinkedProgram.Resources resources) {
        StageAssembly vertex = requireNonNull(stages.get(Stage.VERTEX));
        StageAssembly control = stages.get(Stage.TESS_CONTROL);
        StageAssembly evaluation = stages.get(Stage.TESS_EVALUATION);
        StageAssembly geometry = stages.get(Stage.GEOMETRY);
        StageAssembly fragment = stages.get(Stage.FRAGMENT);
        StageAssembly last = geometry != null ? geometry : evaluation != null ? evaluation : vertex;
        List<AttributeInfo> attributes =
                Locations.attributes(vertex.unit, vertex.survey, request.attributeLocations(), vertex.wiring);
        List<FeedbackInfo> feedback = Feedback.capture(last.unit, request.feedback(), last.wiring);
        Language language = vertex.unit.language;
        if (!language.atLeast(140, 100)
                && !language.unversioned()
                && feedback.isEmpty()
                && !vertex.unit.writes("gl_Position")) {
            throw vertex.unit.main().at().error("in " + language + " a vertex shader must write gl_Position");
        }
        List<OutputInfo> outputs = List.of();
        if (fragment != null) {
            outputs = Locations.outputs(fragment.unit, request.outputLocations());
            fragment.wiring.colors.addAll(outputs);
        }
        LinkedProgram.Stages code = new LinkedProgram.Stages(
                given,
                vertex.vertex(evaluation == null && geometry == null),
                control == null ? null : control.tessControl(),
                evaluation == null ? null : evaluation.tessEvaluation(geometry == null),
                geometry == null ? null : geometry.geometry(),
                fragment == null ? StageAssembly.emptyFragment() : fragment.fragment(last.wiring.varyings),
                null);
        return new LinkedProgram(code, resources, attributes, outputs, feedback);
    }

    /** Desktop versions may be mixed, but GLSL ES links only with its own version. */
    private static void checkLanguages(Map<Stage, List<Unit>> shaders) {
        Unit first = null;
        for (List<Unit> units : shaders.values()) {
            for (Unit unit : units) {
                first = first == null ? unit : first;
                if (family(first.language) != family(unit.language) && !isWebGl1(first.language, unit.language)) {
                    throw unit.start.error("this shader is in " + unit.language + ", which cannot be linked with the "
                            + first.language + " at " + first.start.place());
                }
            }
        }
    }

    private static int family(Language language) {
        return language.es() ? Math.min(300, language.version()) : 0;
    }

    private static boolean isWebGl1(Language a, Language b) {
        return (a.unversioned() || a.version() == 100) && (b.unversioned() || b.version() == 100);
    }

    private static void checkStages(Map<Stage, List<Unit>> shaders) {
        for (Map.Entry<Stage, List<Unit>> entry : shaders.entrySet()) {
            Token start = entry.getValue().get(0).start;
            if (entry.getKey() == Stage.COMPUTE && shaders.size() > 1) {
                throw start.error("a compute shader cannot be linked with other stages");
            }
            if (!shaders.containsKey(Stage.COMPUTE) && !shaders.containsKey(Stage.VERTEX)) {
                throw start.error("a program with a " + entry.getKey() + " shader needs a vertex shader too");
            }
            if (entry.getKey() == Stage.TESS_CONTROL && !shaders.containsKey(Stage.TESS_EVALUATION)) {
                throw start.error("a tessellation control shader needs a tessellation evaluation shader after it");
            }
        }
    }
}
