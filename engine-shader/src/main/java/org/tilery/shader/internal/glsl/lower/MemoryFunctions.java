package org.tilery.shader.internal.glsl.lower;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import org.tilery.shader.ScalarType;
import org.tilery.shader.internal.glsl.builtin.BuiltinFunctions;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.ir.Atomic;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.ImageAccess;
import org.tilery.shader.internal.link.StageIo;

/** Lowers one call of an atomic, counter or image function. */
final class MemoryFunctions {
    private final Invocation invocation;
    private final Builder b;
    private final Expr.BuiltinCall call;
    private final String name;
    private final GlslType target;

    MemoryFunctions(Invocation invocation, Expr.BuiltinCall call) {
        this.invocation = invocation;
        this.b = invocation.b;
        this.call = call;
        this.name = call.callee().name();
        this.target = call.callee().parameters().get(0);
    }

    Value[] emit() {
        Place first = invocation.expressions.place(call.arguments().get(0));
        Value[][] rest = invocation.expressions.values(
                call.arguments().subList(1, call.arguments().size()));
        if (target.isNumeric()) {
            return Scalars.of(first.store().atomic(first.scalar(0), first.subscripts(), update(rest, 0)));
        }
        Value handle = first.read()[0];
        if (target.kind() == GlslType.Kind.COUNTER) {
            Value word = b.and(handle, (1 << ResourceMap.COUNTER_SHIFT) - 1);
            Value block = b.ushr(handle, ResourceMap.COUNTER_SHIFT);
            return invocation.dispatch(
                    block, invocation.resources.counterBlocks, call.type(), number -> counter(number, word));
        }
        BitSet candidates = ResourceMap.candidates(invocation.resources.images, target, invocation.unit);
        return invocation.dispatch(handle, candidates, call.type(), number -> image(number, rest));
    }

    private Value[] counter(int block, Value word) {
        StageIo.Range range = invocation.block(true, block);
        if (range == null) {
            return Scalars.zeros(b, call.type());
        }
        Value index = b.add(range.start(), word);
        if (name.equals("atomicCounter")) {
            return Scalars.of(b.loadMutable(Type.INT, range.memory(), index));
        }
        Value step = b.constant(name.equals("atomicCounterIncrement") ? 1 : -1);
        Value before = new Store.Update(Atomic.ADD, step, step).emit(invocation, true, range.memory(), index);
        return Scalars.of(step.intValue() > 0 ? before : b.add(before, step));
    }

    private Value[] image(int number, Value[][] arguments) {
        Value[] result = Scalars.zeros(b, call.type());
        if (!invocation.survey.admits(invocation.survey.images, number)) {
            return result;
        }
        ImageAccess image = invocation.io.image(number);
        Value[] given =
                switch (name) {
                    case "imageSize" -> image.size();
                    case "imageLoad" -> image.load(List.of(arguments[0]));
                    case "imageStore" ->
                        invocation.effect(true, GlslType.VOID, () -> {
                            image.store(List.of(arguments[0]), List.of(arguments[1]));
                            return Scalars.of();
                        });
                    default ->
                        Scalars.of(update(arguments, 1)
                                .emit(invocation, true, image.memory(), image.address(List.of(arguments[0]))));
                };
        for (int i = 0; i < result.length; i++) {
            result[i] = Scalars.reinterpret(b, given[i], result[i].type());
        }
        return result;
    }

    /** The update that the arguments from one onwards describe: an operand, after the expected value of a swap. */
    private Store.Update update(Value[][] arguments, int first) {
        Atomic kind = requireNonNull(BuiltinFunctions.atomicOf(name));
        if (target.scalar() == ScalarType.UINT && (kind == Atomic.MIN || kind == Atomic.MAX)) {
            kind = kind == Atomic.MIN ? Atomic.UNSIGNED_MIN : Atomic.UNSIGNED_MAX;
        }
        return new Store.Update(kind, b.asInt(arguments[arguments.length - 1][0]), b.asInt(arguments[first][0]));
    }
}
