package org.tilery.shader.internal.glsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.OutputInfo;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Unit;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.Builtin;
import org.tilery.shader.internal.link.ComputeStage;
import org.tilery.shader.internal.link.FragmentOutputs;
import org.tilery.shader.internal.link.FragmentStage;
import org.tilery.shader.internal.link.GeometryStage;
import org.tilery.shader.internal.link.ShaderLimits;
import org.tilery.shader.internal.link.StageIo;
import org.tilery.shader.internal.link.TessControlStage;
import org.tilery.shader.internal.link.TessEvaluationStage;
import org.tilery.shader.internal.link.VertexOutputs;
import org.tilery.shader.internal.link.VertexStage;

/** A linked stage, which can be lowered for any pipeline, from any thread. */
public final class StageCode {
    private final Unit unit;
    private final ResourceMap resources;
    private final Survey survey;
    private final Wiring wiring;

    public StageCode(Unit unit, ResourceMap resources, Survey survey, Wiring wiring) {
        this.unit = unit;
        this.resources = resources;
        this.survey = survey;
        this.wiring = wiring;
    }

    /** Lowers a vertex or a tessellation evaluation shader. */
    public VertexOutputs lowerVertex(Builder b, StageIo io) {
        return vertex(run(b, io));
    }

    /** Lowers a tessellation control or a compute shader, whose results are in memory. */
    public void lowerShared(Builder b, StageIo io) {
        run(b, io);
    }

    public void lowerGeometry(Builder b, GeometryStage.Io io) {
        io.finish(b.get(run(b, io).emitted));
    }

    public FragmentOutputs lowerFragment(Builder b, FragmentStage.Io io) {
        Invocation invocation = run(b, io);
        Map<Integer, List<Value>> colors = new TreeMap<>();
        List<Value> second = List.of();
        for (OutputInfo output : wiring.colors) {
            Registers registers = invocation.globals.output(output.name());
            int size = output.type().rows();
            boolean everywhere = output.name().equals("gl_FragColor");
            for (int i = 0; registers != null && i < (everywhere ? ShaderLimits.DRAW_BUFFERS : output.length()); i++) {
                int first = everywhere ? 0 : i * size;
                if (output.index() == 1) {
                    second = color(b, registers, 0, size);
                } else if (registers.mayBeWritten(first, size)) {
                    colors.put(output.location() + i, color(b, registers, first, size));
                }
            }
        }
        String depth = unit.depthOutput();
        return new FragmentOutputs(
                colors,
                second,
                depth == null ? null : output(invocation, depth, 0, false),
                b.get(invocation.discarded));
    }

    private static List<Value> color(Builder b, Registers registers, int first, int size) {
        List<Value> channels = new ArrayList<>();
        boolean integer = registers.get(first).type() == Type.INT;
        for (int i = 0; i < 4; i++) {
            int absent = i == 3 ? 1 : 0;
            channels.add(
                    i < size ? registers.get(first + i) : integer ? b.constant(absent) : b.constant((float) absent));
        }
        return channels;
    }

    private Invocation run(Builder b, StageIo io) {
        Invocation invocation = new Invocation(b, unit, resources, survey, io, new Wired(b, io));
        invocation.run();
        return invocation;
    }

    private VertexOutputs vertex(Invocation invocation) {
        return new VertexOutputs(
                floats(invocation, "gl_Position", 4),
                outputs(invocation, wiring.sources),
                output(invocation, "gl_PointSize", 0, false),
                floats(invocation, "gl_ClipDistance", wiring.clipDistances),
                output(invocation, "gl_Layer", 0, true),
                output(invocation, "gl_ViewportIndex", 0, true),
                outputs(invocation, wiring.captured));
    }

    private static List<Value> floats(Invocation invocation, String key, int count) {
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            values.add(output(invocation, key, i, false));
        }
        return values;
    }

    private static List<Value> outputs(Invocation invocation, List<Wiring.Source> sources) {
        List<Value> values = new ArrayList<>();
        for (Wiring.Source source : sources) {
            values.add(output(invocation, source.key(), source.scalar(), source.integer()));
        }
        return values;
    }

    private static Value output(Invocation invocation, String key, int scalar, boolean integer) {
        Registers registers = invocation.globals.output(key);
        return registers == null ? invocation.b.constant(integer ? Type.INT : Type.FLOAT, 0) : registers.get(scalar);
    }

    /** The stage's neighbours, reached through the slots that the linker chose. */
    private final class Wired implements Ports {
        private final Builder b;
        private final StageIo io;

        Wired(Builder b, StageIo io) {
            this.b = b;
            this.io = io;
        }

        @Override
        public boolean supplies(Symbol input) {
            return wiring.inputSlots.containsKey(input.key());
        }

        @Override
        public @Nullable Value input(Symbol input, int scalar, Value vertex) {
            int[] slots = wiring.inputSlots.get(input.key());
            int slot = slots == null ? Wiring.NO_SLOT : slots[scalar];
            if (slot == Wiring.NO_SLOT) {
                return null;
            }
            return switch (unit.stage()) {
                case VERTEX ->
                    ((VertexStage.Io) io)
                            .attribute(slot / 4, slot % 4, input.type().scalar());
                case TESS_CONTROL -> ((TessControlStage.Io) io).input(withinPatch(vertex), slot);
                case TESS_EVALUATION ->
                    input.qualifiers().has("patch")
                            ? ((TessEvaluationStage.Io) io).patchInput(slot)
                            : ((TessEvaluationStage.Io) io).input(withinPatch(vertex), slot);
                case GEOMETRY -> ((GeometryStage.Io) io).input(vertex, slot);
                default -> ((FragmentStage.Io) io).input(slot);
            };
        }

        @Override
        public StageIo.Range sharedMemory() {
            return unit.stage() == Stage.COMPUTE ? ((ComputeStage.Io) io).shared() : ((TessControlStage.Io) io).patch();
        }

        @Override
        public int outputWord(Symbol output, int scalar) {
            int[] slots = requireNonNull(wiring.outputSlots.get(output.key()));
            int vertexStart = wiring.patchSlots + scalar / slots.length * wiring.vertexSlots;
            return (output.isPerVertex(Stage.TESS_CONTROL) ? vertexStart : 0) + slots[scalar % slots.length];
        }

        @Override
        public void emit(Invocation invocation, Value index, Value startsStrip) {
            ((GeometryStage.Io) io).emit(index, startsStrip, vertex(invocation));
        }

        /** The arrays of a tessellation stage's inputs are as long as the largest patch. */
        private Value withinPatch(Value vertex) {
            return b.min(vertex, b.sub(io.builtin(Builtin.PATCH_VERTICES, 0), 1));
        }
    }
}
