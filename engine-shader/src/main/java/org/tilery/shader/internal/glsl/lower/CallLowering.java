package org.tilery.shader.internal.glsl.lower;

import org.tilery.shader.internal.glsl.builtin.TextureFunction;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.FunctionBody;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Signature;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;

/** Lowers calls: the shader's own functions are inlined, and built-in ones go to whatever emits their kind. */
final class CallLowering {
    private final Invocation invocation;
    private final Builder b;

    CallLowering(Invocation invocation) {
        this.invocation = invocation;
        this.b = invocation.b;
    }

    Value[] inline(Expr.Call call) {
        FunctionBody function = invocation.unit.functions.get(call.callee().toString());
        if (function == null) {
            if (invocation.survey.isFinished()) {
                return Scalars.zeros(b, call.type());
            }
            throw call.undefined();
        }
        int count = call.arguments().size();
        Place[] arguments = new Place[count];
        Place[] parameters = new Place[count];
        for (int i = 0; i < count; i++) {
            Symbol parameter = function.parameters().get(i);
            invocation.spend(call.at(), parameter.type().components());
            arguments[i] = invocation.expressions.place(call.arguments().get(i));
            parameters[i] = pass(arguments[i], parameter);
        }
        // Only now: an argument may itself have called this function.
        for (int i = 0; i < count; i++) {
            invocation.locals.put(function.parameters().get(i), parameters[i]);
        }
        Value[] result = invocation.statements.body(function.at(), call.type(), function.body());
        for (int i = 0; i < count; i++) {
            if (function.parameters().get(i).storage().copiesOut()) {
                copyOut(parameters[i].type(), parameters[i].read(), arguments[i]);
            }
        }
        return result;
    }

    Value[] builtin(Expr.BuiltinCall call) {
        Signature function = call.callee();
        if (function.name().startsWith("atomic") || function.name().startsWith("image")) {
            return new MemoryFunctions(invocation, call).emit();
        }
        Value[][] arguments = new Value[call.arguments().size()][];
        Place[] places = new Place[arguments.length];
        for (int i = 0; i < arguments.length; i++) {
            places[i] = invocation.expressions.place(call.arguments().get(i));
            arguments[i] = function.directions().get(i).copiesIn() ? places[i].read() : Scalars.of();
        }
        TextureFunction lookup = TextureFunction.parse(function.name());
        if (lookup != null) {
            return TextureLowering.emit(invocation, lookup, call, arguments);
        }
        boolean symmetric =
                invocation.unit.isExact() && function.name().equals("mix") && arguments[2][0].type() == Type.FLOAT;
        Value[] result =
                symmetric ? PureFunctions.symmetricMix(b, arguments) : PureFunctions.apply(b, function, arguments);
        for (int i = 0; i < arguments.length; i++) {
            if (function.directions().get(i).copiesOut()) {
                copyOut(function.parameters().get(i), arguments[i], places[i]);
            }
        }
        return result != null ? result : stageFunction(function, arguments);
    }

    static boolean isDerivative(Signature function) {
        return function.name().startsWith("dFd") || function.name().startsWith("fwidth");
    }

    /** A parameter that is never assigned needs no variables; and no copy, if its argument cannot change either. */
    private Place pass(Place argument, Symbol parameter) {
        GlslType type = parameter.type();
        if (parameter.storage() == Storage.OUT) {
            return invocation.temporary(type);
        }
        if (parameter.isAssigned()) {
            return Place.of(new Registers(b, argument.read()), type);
        }
        return argument.store().isImmutable() ? argument : Place.holding(b, type, argument.read());
    }

    private void copyOut(GlslType type, Value[] values, Place target) {
        Value[] converted = values.clone();
        for (int i = 0; type.isNumeric() && i < values.length; i++) {
            converted[i] =
                    Scalars.convert(b, values[i], type.scalar(), target.type().scalar());
        }
        target.write(converted);
    }

    private Value[] stageFunction(Signature function, Value[][] arguments) {
        String name = function.name();
        if (isDerivative(function)) {
            return derivative(name, arguments[0]);
        }
        switch (name) {
            case "EmitVertex" -> emitVertex();
            case "EndPrimitive" -> b.set(invocation.startsStrip, b.constant(true));
            case "barrier" -> invocation.survey.note(Survey.Trait.BARRIERS);
            default -> {
                // Memory operations keep their order, so memory barriers are empty. Noise is zero, as GLSL 4.40 says.
            }
        }
        return Scalars.zeros(b, function.result());
    }

    private Value[] derivative(String name, Value[] argument) {
        invocation.survey.note(Survey.Trait.DERIVATIVES);
        Value[] result = new Value[argument.length];
        for (int i = 0; i < result.length; i++) {
            if (name.startsWith("fwidth")) {
                result[i] = b.add(b.abs(b.dFdx(argument[i])), b.abs(b.dFdy(argument[i])));
            } else {
                result[i] = name.startsWith("dFdx") ? b.dFdx(argument[i]) : b.dFdy(argument[i]);
            }
        }
        return result;
    }

    private void emitVertex() {
        Value index = b.get(invocation.emitted);
        b.when(b.less(index, b.constant(invocation.unit.outputLayout.layout("max_vertices"))), () -> {
            invocation.ports.emit(invocation, index, b.get(invocation.startsStrip));
            b.set(invocation.emitted, b.add(index, 1));
            b.set(invocation.startsStrip, b.constant(false));
        });
    }
}
