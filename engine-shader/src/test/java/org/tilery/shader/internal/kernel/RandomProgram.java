package org.tilery.shader.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.tilery.shader.internal.ir.Atomic;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Label;
import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Semantics;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.ir.Variable;

/**
 * A random program with branches, loops, early exits, loads and stores, which can be emitted as IR or run directly for
 * one lane. Memory 0 is read-only, and memory 1 has a few words for each lane.
 */
final class RandomProgram {
    static final int VARIABLES = 5;
    static final int CONSTANT_WORDS = 64;
    static final int LANE_WORDS = 4;

    private static final int NO_EXIT = -1;

    /** The variables, FLOATs first, of one lane or of the IR. */
    record Lane(int[] variables, int[] constants, int[] scratch, int number) {}

    record Scope(Builder b, Variable[] variables, List<Label> labels, Value number) {}

    private record Expression(Function<Scope, Value> emit, ToIntFunction<Lane> run) {}

    /** Running one gives the depth of the label that it jumps to, if any. */
    private record Statement(Consumer<Scope> emit, ToIntFunction<Lane> run) {}

    private interface Emitter {
        Value emit(Builder b, Value x, Value y);
    }

    private record Operator(Op op, Emitter emitter) {}

    private static final List<Operator> ON_FLOATS = List.of(
            new Operator(Op.FADD, Builder::add),
            new Operator(Op.FSUB, Builder::sub),
            new Operator(Op.FMUL, Builder::mul),
            new Operator(Op.FDIV, Builder::div),
            new Operator(Op.FMIN, Builder::min),
            new Operator(Op.FMAX, Builder::max),
            new Operator(Op.FNEG, (b, x, y) -> b.neg(x)),
            new Operator(Op.FABS, (b, x, y) -> b.abs(x)),
            new Operator(Op.FSQRT, (b, x, y) -> b.sqrt(x)));
    private static final List<Operator> ON_INTEGERS = List.of(
            new Operator(Op.IADD, Builder::add),
            new Operator(Op.ISUB, Builder::sub),
            new Operator(Op.IMUL, Builder::mul),
            new Operator(Op.IDIV, Builder::div),
            new Operator(Op.IREM, Builder::rem),
            new Operator(Op.UDIV, Builder::divUnsigned),
            new Operator(Op.UREM, Builder::remUnsigned),
            new Operator(Op.IMIN, Builder::min),
            new Operator(Op.IMAX, Builder::max),
            new Operator(Op.AND, Builder::and),
            new Operator(Op.OR, Builder::or),
            new Operator(Op.XOR, Builder::xor),
            new Operator(Op.SHL, Builder::shl),
            new Operator(Op.SHR, Builder::shr),
            new Operator(Op.USHR, Builder::ushr));
    private static final List<Operator> FLOAT_TESTS = List.of(
            new Operator(Op.FLT, Builder::less),
            new Operator(Op.FLE, Builder::lessOrEqual),
            new Operator(Op.FEQ, Builder::equal));
    private static final List<Operator> INTEGER_TESTS =
            List.of(new Operator(Op.ILT, Builder::less), new Operator(Op.IEQ, Builder::equal));
    private static final List<Operator> ON_BOOLEANS = List.of(
            new Operator(Op.AND, Builder::and),
            new Operator(Op.OR, Builder::or),
            new Operator(Op.XOR, Builder::xor),
            new Operator(Op.NOT, (b, x, y) -> b.not(x)));

    private final SplittableRandom random;
    private final Statement body;

    RandomProgram(long seed) {
        random = new SplittableRandom(seed);
        body = sequence(3, 0, 8);
    }

    void emit(Scope scope) {
        body.emit.accept(scope);
    }

    void run(Lane lane) {
        body.run.applyAsInt(lane);
    }

    private Statement sequence(int depth, int labels, int length) {
        List<Statement> parts = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            parts.add(statement(depth, labels));
        }
        return new Statement(scope -> parts.forEach(part -> part.emit.accept(scope)), lane -> {
            int exit = NO_EXIT;
            for (int i = 0; i < parts.size() && exit == NO_EXIT; i++) {
                exit = parts.get(i).run.applyAsInt(lane);
            }
            return exit;
        });
    }

    private Statement statement(int depth, int labels) {
        return switch (random.nextInt(depth > 0 ? 10 : 6)) {
            case 4 -> store();
            case 5 -> labels == 0 ? store() : branch(exit(random.nextInt(labels)), sequence(0, 0, random.nextInt(2)));
            case 6, 7 -> branch(sequence(depth - 1, labels, 3), sequence(depth - 1, labels, random.nextInt(3)));
            case 8 -> loop(sequence(depth - 1, labels + 1, 3), labels);
            case 9 -> block(sequence(depth - 1, labels + 1, 4), labels);
            default -> assignment();
        };
    }

    private Statement assignment() {
        int target = random.nextInt(2 * VARIABLES);
        Expression value = expression(target < VARIABLES ? Type.FLOAT : Type.INT, 3);
        return new Statement(scope -> scope.b.set(scope.variables[target], value.emit.apply(scope)), lane -> {
            lane.variables[target] = value.run.applyAsInt(lane);
            return NO_EXIT;
        });
    }

    private Statement store() {
        Expression at = ownWord();
        Expression value = expression(Type.INT, 2);
        Atomic kind = Atomic.values()[random.nextInt(Atomic.values().length)];
        return new Statement(
                scope -> {
                    if (kind == Atomic.EXCHANGE || kind == Atomic.COMPARE_AND_SWAP) {
                        scope.b.store(1, at.emit.apply(scope), value.emit.apply(scope));
                    } else if (scope.b.isReachable()) {
                        scope.b.atomic(kind, 1, at.emit.apply(scope), value.emit.apply(scope), scope.b.constant(0));
                    }
                },
                lane -> {
                    int word = at.run.applyAsInt(lane);
                    lane.scratch[word] = kind.apply(lane.scratch[word], value.run.applyAsInt(lane), lane.scratch[word]);
                    return NO_EXIT;
                });
    }

    private static Statement exit(int label) {
        return new Statement(scope -> scope.b.exit(scope.labels.get(label)), lane -> label);
    }

    private Statement branch(Statement then, Statement otherwise) {
        Expression condition = expression(Type.BOOL, 2);
        return new Statement(
                scope -> scope.b.when(
                        condition.emit.apply(scope), () -> then.emit.accept(scope), () -> otherwise.emit.accept(scope)),
                lane -> (condition.run.applyAsInt(lane) != 0 ? then : otherwise).run.applyAsInt(lane));
    }

    private static Statement block(Statement inner, int depth) {
        return new Statement(scope -> scope.b.block(label -> labelled(scope, label, inner)), lane -> {
            int exit = inner.run.applyAsInt(lane);
            return exit == depth ? NO_EXIT : exit;
        });
    }

    private Statement loop(Statement inner, int depth) {
        Expression turns = expression(Type.INT, 1);
        return new Statement(
                scope -> {
                    Builder b = scope.b;
                    Variable left = b.variable(b.and(turns.emit.apply(scope), 3));
                    b.loop(() -> b.less(b.constant(0), b.get(left)), label -> {
                        b.set(left, b.sub(b.get(left), 1));
                        labelled(scope, label, inner);
                    });
                },
                lane -> {
                    int exit = NO_EXIT;
                    for (int left = turns.run.applyAsInt(lane) & 3; left > 0 && exit == NO_EXIT; left--) {
                        exit = inner.run.applyAsInt(lane);
                    }
                    return exit == depth ? NO_EXIT : exit;
                });
    }

    private static void labelled(Scope scope, Label label, Statement inner) {
        scope.labels.add(label);
        inner.emit.accept(scope);
        scope.labels.remove(scope.labels.size() - 1);
    }

    private Expression expression(Type type, int depth) {
        int choice = random.nextInt(10);
        if (type == Type.BOOL) {
            if (depth > 1 && choice < 3) {
                return apply(ON_BOOLEANS, Type.BOOL, depth);
            }
            return choice < 7 ? apply(FLOAT_TESTS, Type.FLOAT, depth) : apply(INTEGER_TESTS, Type.INT, depth);
        }
        if (depth <= 0 || choice == 0) {
            return leaf(type);
        }
        if (choice == 1) {
            Expression condition = expression(Type.BOOL, depth);
            Expression first = expression(type, depth - 1);
            Expression second = expression(type, depth - 1);
            return new Expression(
                    scope -> scope.b.select(
                            condition.emit.apply(scope), first.emit.apply(scope), second.emit.apply(scope)),
                    lane -> (condition.run.applyAsInt(lane) != 0 ? first : second).run.applyAsInt(lane));
        }
        if (choice == 2) {
            return type == Type.INT && random.nextBoolean() ? mutableLoad() : load(type, depth);
        }
        return apply(type == Type.FLOAT ? ON_FLOATS : ON_INTEGERS, type, depth);
    }

    private Expression apply(List<Operator> operators, Type operands, int depth) {
        Operator operator = operators.get(random.nextInt(operators.size()));
        Expression x = expression(operands, depth - 1);
        Expression y = expression(operands, depth - 1);
        return new Expression(
                scope -> operator.emitter.emit(scope.b, x.emit.apply(scope), y.emit.apply(scope)),
                lane -> Semantics.evaluate(operator.op, x.run.applyAsInt(lane), y.run.applyAsInt(lane), 0));
    }

    /** There are no FLOAT constants, since the builder may treat a constant zero as GLSL allows and IEEE 754 does not. */
    private Expression leaf(Type type) {
        int choice = random.nextInt(8);
        int number = random.nextInt(CONSTANT_WORDS);
        if (choice == 0 || (choice == 1 && type == Type.FLOAT)) {
            return new Expression(scope -> scope.b.load(type, 0, number), lane -> lane.constants[number]);
        }
        if (choice == 1) {
            return new Expression(scope -> scope.b.constant(number % 10 - 1), lane -> number % 10 - 1);
        }
        int source = number % VARIABLES + (type == Type.FLOAT ? 0 : VARIABLES);
        return new Expression(scope -> scope.b.get(scope.variables[source]), lane -> lane.variables[source]);
    }

    /** Half of the indices are out of range. */
    private Expression load(Type type, int depth) {
        Expression index = expression(Type.INT, depth - 1);
        return new Expression(
                scope -> scope.b.load(
                        type, 0, scope.b.sub(scope.b.and(index.emit.apply(scope), 2 * CONSTANT_WORDS - 1), 9)),
                lane -> {
                    int at = (index.run.applyAsInt(lane) & 2 * CONSTANT_WORDS - 1) - 9;
                    return at >= 0 && at < CONSTANT_WORDS ? lane.constants[at] : 0;
                });
    }

    private Expression mutableLoad() {
        Expression at = ownWord();
        return new Expression(scope -> scope.b.loadMutable(Type.INT, 1, at.emit.apply(scope)), lane -> lane.scratch[
                at.run.applyAsInt(lane)]);
    }

    private Expression ownWord() {
        Expression index = leaf(Type.INT);
        return new Expression(
                scope -> scope.b.add(
                        scope.b.mul(scope.number, LANE_WORDS), scope.b.and(index.emit.apply(scope), LANE_WORDS - 1)),
                lane -> lane.number * LANE_WORDS + (index.run.applyAsInt(lane) & LANE_WORDS - 1));
    }
}
