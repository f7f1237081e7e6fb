package org.tilery.raster.internal.record;

import static java.util.Objects.requireNonNull;

import org.tilery.core.Limits;
import org.tilery.core.Topology;
import org.tilery.core.internal.Attachments;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.shader.AttributeInfo;
import org.tilery.shader.OutputInfo;
import org.tilery.shader.ScalarType;
import org.tilery.shader.ValueType;
import org.tilery.shader.internal.link.GeometryStage;
import org.tilery.shader.internal.link.LinkedProgram;

/** A pipeline's state, with what each draw checks against its mesh and its target worked out beforehand. */
public final class CheckedPipeline {
    /** The state. */
    public final PipelineState state;

    /** Describes the vertex inputs that are used. It is interned, so programs with the same inputs share it. */
    final String inputSignature;

    /** A bit for each topology that the program's first stages accept. */
    private final int topologies;

    /** For each scalar type, a bit for each colour attachment that is written with it. */
    private final int[] outputs = new int[ScalarType.values().length];

    /** The attachments that must exist, unless the pass is depth-only. */
    private int requiredOutputs;

    /** Works out the checks. */
    public CheckedPipeline(PipelineState state) {
        this.state = state;
        LinkedProgram program = state.program();
        StringBuilder signature = new StringBuilder();
        for (AttributeInfo input : program.attributes()) {
            if (input.used()) {
                ValueType type = input.type();
                signature
                        .append(input.name())
                        .append(' ')
                        .append(input.location())
                        .append(' ')
                        .append(input.length());
                signature
                        .append(type.scalar())
                        .append(type.columns())
                        .append(type.rows())
                        .append(';');
            }
        }
        inputSignature = signature.toString().intern();
        int accepted = 0;
        for (Topology topology : Topology.values()) {
            accepted |= accepts(program, topology) ? 1 << topology.ordinal() : 0;
        }
        topologies = accepted;
        for (OutputInfo output : program.outputs()) {
            int written = written(output, state.output().colorMasks());
            outputs[output.type().scalar().ordinal()] |= written;
            requiredOutputs |= output.name().startsWith("gl_") ? 0 : written;
        }
    }

    /** A bit for each colour attachment that an output goes to. {@code gl_FragColor} goes to all. */
    public static int locations(OutputInfo output) {
        int all = (1 << Limits.MAX_COLOR_ATTACHMENTS) - 1;
        return output.name().equals("gl_FragColor") ? all : ((1 << output.length()) - 1) << output.location() & all;
    }

    private static int written(OutputInfo output, int[] colorMasks) {
        int written = locations(output);
        for (int i = 0; i < colorMasks.length; i++) {
            written &= colorMasks[i] == 0 ? ~(1 << i) : -1;
        }
        return written;
    }

    private static boolean accepts(LinkedProgram program, Topology topology) {
        if (program.tessEvaluation() != null || topology == Topology.PATCHES) {
            return program.tessEvaluation() != null && topology == Topology.PATCHES;
        }
        GeometryStage geometry = program.geometry();
        return geometry == null
                || geometry.input()
                        == switch (topology) {
                            case POINTS -> GeometryStage.Input.POINTS;
                            case LINES, LINE_STRIP, LINE_LOOP -> GeometryStage.Input.LINES;
                            case LINES_ADJACENCY, LINE_STRIP_ADJACENCY -> GeometryStage.Input.LINES_ADJACENCY;
                            case TRIANGLES_ADJACENCY, TRIANGLE_STRIP_ADJACENCY ->
                                GeometryStage.Input.TRIANGLES_ADJACENCY;
                            default -> GeometryStage.Input.TRIANGLES;
                        };
    }

    void checkTopology(Topology topology) {
        if ((topologies >> topology.ordinal() & 1) != 0) {
            return;
        }
        if (state.program().tessEvaluation() != null) {
            throw new IllegalArgumentException(
                    "the program tessellates, but the mesh is " + topology + ": build the mesh with patches()");
        }
        if (topology == Topology.PATCHES) {
            throw new IllegalArgumentException(
                    "the mesh is PATCHES, but the program has no tessellation evaluation shader");
        }
        throw new IllegalArgumentException("the geometry shader takes "
                + requireNonNull(state.program().geometry()).input() + ", but the mesh is " + topology
                + ": change the shader's input layout or the mesh's topology");
    }

    /** For each scalar type, a bit for each of a target's colour attachments that takes it. */
    static int[] attachmentTypes(Attachments target) {
        int[] types = new int[ScalarType.values().length];
        for (int i = 0; i < target.colors().size(); i++) {
            types[TextureRules.scalar(target.colors().get(i).surface().format()).ordinal()] |= 1 << i;
        }
        return types;
    }

    void checkTarget(Attachments target, int[] attachmentTypes) {
        int present = (1 << target.colors().size()) - 1;
        int wrong = requiredOutputs & ~present;
        for (int type = 0; type < outputs.length; type++) {
            wrong |= outputs[type] & present & ~attachmentTypes[type];
        }
        if (wrong != 0 && present != 0 && !state.primitives().discard()) {
            throw misfit(target, Integer.numberOfTrailingZeros(wrong));
        }
    }

    private IllegalArgumentException misfit(Attachments target, int location) {
        String what = "the shader";
        for (OutputInfo output : state.program().outputs()) {
            if ((locations(output) >> location & 1) != 0) {
                what = "the shader's output '" + output.name() + "' (" + output.type() + ")";
            }
        }
        if (location >= target.colors().size()) {
            return new IllegalArgumentException(what + " writes colour attachment " + location
                    + ", but the framebuffer has " + target.colors().size()
                    + ": add an attachment, or turn it off with the pipeline's colorMask");
        }
        return new IllegalArgumentException(what + " cannot write colour attachment " + location + ", which is "
                + target.colors().get(location).surface().format() + ": make both float, both int or both uint");
    }
}
