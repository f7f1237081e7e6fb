package org.tilery.shader.internal.glsl.lower;

import java.util.List;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Unit;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.Builtin;
import org.tilery.shader.internal.link.StageIo;

/** Derives the built-in inputs of GLSL from those that the pipeline supplies. */
public final class BuiltinInputs {
    private BuiltinInputs() {}

    /** What the pipeline must supply for a built-in variable. */
    public static List<Builtin> needs(Symbol variable) {
        return switch (variable.name()) {
            case "gl_VertexID" -> List.of(Builtin.VERTEX_ID);
            case "gl_InstanceID", "gl_InstanceIDARB" -> List.of(Builtin.INSTANCE_ID);
            case "gl_DepthRange" -> List.of(Builtin.DEPTH_RANGE);
            case "gl_PrimitiveID", "gl_PrimitiveIDIn" -> List.of(Builtin.PRIMITIVE_ID);
            case "gl_InvocationID" -> List.of(Builtin.INVOCATION_ID);
            case "gl_PatchVerticesIn" -> List.of(Builtin.PATCH_VERTICES);
            case "gl_TessCoord" -> List.of(Builtin.TESS_COORD);
            case "gl_FragCoord" ->
                variable.qualifiers().hasLayout("origin_upper_left")
                        ? List.of(Builtin.FRAG_COORD, Builtin.TARGET_HEIGHT)
                        : List.of(Builtin.FRAG_COORD);
            case "gl_FrontFacing" -> List.of(Builtin.FRONT_FACING);
            case "gl_PointCoord" -> List.of(Builtin.POINT_COORD);
            case "gl_Layer" -> List.of(Builtin.LAYER);
            case "gl_ViewportIndex" -> List.of(Builtin.VIEWPORT_INDEX);
            case "gl_NumWorkGroups" -> List.of(Builtin.WORK_GROUP_COUNT);
            case "gl_WorkGroupID" -> List.of(Builtin.WORK_GROUP_ID);
            case "gl_LocalInvocationIndex", "gl_LocalInvocationID" -> List.of(Builtin.LOCAL_INVOCATION_INDEX);
            case "gl_GlobalInvocationID" -> List.of(Builtin.LOCAL_INVOCATION_INDEX, Builtin.WORK_GROUP_ID);
            default -> List.of();
        };
    }

    static boolean mayComeFromPreviousStage(String name) {
        return switch (name) {
            case "gl_in", "gl_ClipDistance", "gl_PrimitiveID", "gl_TessLevelOuter", "gl_TessLevelInner" -> true;
            default -> false;
        };
    }

    static Value[] read(Builder b, StageIo io, Unit unit, Symbol variable) {
        Value[] values = new Value[variable.type().components()];
        for (int i = 0; i < values.length; i++) {
            values[i] = switch (variable.name()) {
                case "gl_DepthRange" -> depthRange(b, io, i);
                case "gl_FragCoord" -> fragCoord(b, io, variable.qualifiers(), i);
                case "gl_LocalInvocationID" -> localId(b, io, unit.workGroupSize(), i);
                case "gl_GlobalInvocationID" ->
                    b.add(
                            b.mul(io.builtin(Builtin.WORK_GROUP_ID, i), unit.workGroupSize()[i]),
                            localId(b, io, unit.workGroupSize(), i));
                default ->
                    Scalars.reinterpret(b, io.builtin(needs(variable).get(0), i), Scalars.typeAt(variable.type(), i));
            };
        }
        return values;
    }

    private static Value depthRange(Builder b, StageIo io, int member) {
        return member < 2
                ? b.asFloat(io.builtin(Builtin.DEPTH_RANGE, member))
                : b.sub(depthRange(b, io, 1), depthRange(b, io, 0));
    }

    private static Value fragCoord(Builder b, StageIo io, Qualifiers layout, int component) {
        Value value = b.asFloat(io.builtin(Builtin.FRAG_COORD, component));
        if (component == 1 && layout.hasLayout("origin_upper_left")) {
            value = b.sub(b.asFloat(io.builtin(Builtin.TARGET_HEIGHT, 0)), value);
        }
        return component < 2 && layout.hasLayout("pixel_center_integer") ? b.sub(value, 0.5) : value;
    }

    private static Value localId(Builder b, StageIo io, int[] size, int axis) {
        Value index = io.builtin(Builtin.LOCAL_INVOCATION_INDEX, 0);
        for (int i = 0; i < axis; i++) {
            index = Division.quotient(b, index, b.constant(size[i]), true);
        }
        return Division.remainder(b, index, b.constant(size[axis]), true);
    }
}
