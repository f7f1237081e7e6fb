package org.tilery.shader.internal.glsl.lower;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tilery.shader.Stage;
import org.tilery.shader.internal.glsl.builtin.TextureFunction;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.texture.Lookup;

/** Takes the arguments of a texture function apart, and hands the lookup to the pipeline. */
final class TextureLowering {
    /** What a lookup counts towards the size of a shader: a survey does not see its code. */
    private static final int LOOKUP_SIZE = 1000;

    private TextureLowering() {}

    static Value[] emit(Invocation invocation, TextureFunction function, Expr.BuiltinCall call, Value[][] arguments) {
        Builder b = invocation.b;
        GlslType sampler = call.callee().parameters().get(0);
        Lookup lookup = describe(function, sampler, invocation.unit.stage(), arguments);
        if (lookup.operation() == Lookup.Operation.IMPLICIT || lookup.operation() == Lookup.Operation.QUERY_LOD) {
            invocation.survey.note(Survey.Trait.DERIVATIVES);
        }
        BitSet candidates = ResourceMap.candidates(invocation.resources.samplers, sampler, invocation.unit);
        return invocation.dispatch(arguments[0][0], candidates, call.type(), number -> {
            invocation.spend(call.at(), LOOKUP_SIZE);
            Value[] result = Scalars.zeros(b, call.type());
            if (invocation.survey.admits(invocation.survey.samplers, number)) {
                Value[] texel = invocation.io.texture(number, lookup);
                if (sampler.isShadow() && !function.legacySampler().isEmpty()) {
                    texel = Scalars.of(texel[0], texel[0], texel[0], b.constant(1f));
                }
                for (int i = 0; i < result.length; i++) {
                    result[i] = Scalars.reinterpret(b, texel[i], result[i].type());
                }
            }
            return result;
        });
    }

    private static Lookup describe(TextureFunction function, GlslType sampler, Stage stage, Value[][] arguments) {
        Lookup.Operation operation = function.operation();
        if (operation == Lookup.Operation.SIZE || operation == Lookup.Operation.LEVELS) {
            Lookup query = Lookup.of(operation, List.of());
            return arguments.length > 1 ? query.withLevel(arguments[1][0]) : query;
        }
        if (operation == Lookup.Operation.QUERY_LOD) {
            return Lookup.of(operation, List.of(arguments[1]));
        }
        boolean baseLevel = operation == Lookup.Operation.IMPLICIT && stage != Stage.FRAGMENT;
        Value[] point = arguments[1];
        int coordinates = TextureFunction.coordinates(sampler.shape());
        Lookup lookup = Lookup.of(
                baseLevel ? Lookup.Operation.EXPLICIT : operation,
                List.of(point).subList(0, coordinates));
        int next = 2;
        if (function.projective()) {
            lookup = lookup.withProjector(point[point.length - 1]);
        }
        if (sampler.isShadow()) {
            lookup = lookup.withReference(
                    function.hasSeparateReference(sampler) ? arguments[next++][0] : point[Math.max(2, coordinates)]);
        }
        if (function.takesLevel(sampler.shape())) {
            lookup = lookup.withLevel(arguments[next++][0]);
        }
        if (operation == Lookup.Operation.GRADIENT) {
            List<Value> gradients = new ArrayList<>(List.of(arguments[next++]));
            gradients.addAll(List.of(arguments[next++]));
            lookup = lookup.withGradients(gradients);
        }
        if (function.offsets() > 0) {
            lookup = lookup.withOffset(List.of(arguments[next++]));
        }
        if (next == arguments.length) {
            return lookup;
        }
        Value last = arguments[next][0];
        return operation == Lookup.Operation.GATHER ? lookup.withComponent(last.intValue()) : lookup.withLevel(last);
    }
}
