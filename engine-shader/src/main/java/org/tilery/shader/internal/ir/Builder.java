package org.tilery.shader.internal.ir;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Writes a program for one lane, as if it were ordinary scalar code; a kernel runs it for many lanes at once.
 *
 * <p>Constants are folded, equal expressions shared and loop invariants hoisted as the program is written. Dead code is
 * dropped, and what depends on no lane is computed once, when it becomes a kernel. So callers emit the obvious thing.
 *
 * <p>Two rules. A {@link Value} made inside a branch, block or loop may leave it only through a {@link Variable} that was
 * declared before it. And a loop's body and condition are called several times, with some attempts thrown away, so they
 * must keep nothing between calls but in variables.
 *
 * <p>Memories are numbered {@code int[]} arrays, indexed in words. Out of range, a load gives zero and a store does
 * nothing. A kernel finishes each load, store or atomic for all its lanes before it starts the next, so lanes of one run
 * need no barrier.
 */
public final class Builder extends Arithmetic {
    /** The most operations in one program. Past it, any method throws {@link TooLargeException}. */
    public static final int MOST_OPERATIONS = 1_000_000;

    private final Flow flow = new Flow(nodes);
    private final Loops loops = new Loops(flow);
    private final Map<Integer, Value> outputs = new TreeMap<>();
    private @Nullable Neighbours neighbours;
    private Value storing = constant(true);

    /** A column that the kernel's caller fills. Each slot has one type. */
    public Value input(Type type, int slot) {
        return nodes.input(type, slot);
    }

    /** Makes a value a column that the kernel's caller can read. Call it outside all control flow. */
    public void output(int slot, Value value) {
        outputs.put(slot, value);
    }

    /** Ends the program. */
    public Graph build() {
        nodes.closeTo(nodes.root(), true);
        return new Graph(nodes.root(), Collections.unmodifiableMap(outputs), nodes.count());
    }

    public Variable variable(Value initial) {
        return flow.assignments.declare(initial);
    }

    public Value get(Variable variable) {
        return variable.current;
    }

    /** Assigns to the running lanes. */
    public void set(Variable variable, Value value) {
        nodes.spend();
        if (isReachable()) {
            flow.assignments.set(variable, expect(variable.type(), value));
        }
    }

    /** False after {@link #exit}, until the end of the branch or block. What is built meanwhile has no effect. */
    public boolean isReachable() {
        return !flow.mask.isFalse();
    }

    /** An if. A large body is skipped for each group of 16 lanes in which none takes it. */
    public void when(Value condition, Runnable then) {
        when(condition, then, () -> {});
    }

    /** An if with an else. A branch that no lane can take is not called. */
    public void when(Value condition, Runnable then, Runnable otherwise) {
        flow.when(expect(Type.BOOL, condition), then, otherwise);
    }

    /** Runs a body that lanes can leave early: the form of return, continue, switch and discard. */
    public void block(Consumer<Label> body) {
        flow.block(body);
    }

    /** Sends the running lanes to the end of any enclosing block or loop. */
    public void exit(Label label) {
        flow.exit(label);
    }

    /** A while loop; the body's label is its break. For continue, make the body a block, followed by the step. */
    public void loop(Supplier<Value> condition, Consumer<Label> body) {
        if (isReachable()) {
            when(condition.get(), () -> doWhile(body, condition));
        }
    }

    public void doWhile(Consumer<Label> body, Supplier<Value> condition) {
        loops.doWhile(body, condition);
    }

    /** Reads an INT or a FLOAT from a memory that nothing writes during the draw. A uniform index makes it free. */
    public Value load(Type type, int memory, Value index) {
        return nodes.pure(Op.LOAD, word(type), memory, List.of(expect(Type.INT, index)));
    }

    public Value load(Type type, int memory, int index) {
        return load(type, memory, constant(index));
    }

    /** Reads an INT or a FLOAT from a memory that may be written, in program order. */
    public Value loadMutable(Type type, int memory, Value index) {
        return nodes.unique(Op.LOAD_MUTABLE, word(type), memory, expect(Type.INT, index));
    }

    /** Writes an INT or a FLOAT for the running lanes, lowest lane first. */
    public void store(int memory, Value index, Value value) {
        if (isReachable()) {
            nodes.unique(Op.STORE, word(value.type()), memory, expect(Type.INT, index), value, and(flow.mask, storing));
        }
    }

    /** Updates an INT for the running lanes and returns the old one. Only a compare-and-swap reads {@code expected}. */
    public Value atomic(Atomic kind, int memory, Value index, Value operand, Value expected) {
        Value lanes = and(flow.mask, storing);
        return nodes.unique(Op.ATOMIC, Type.INT, memory, index, operand, lanes, expected, constant(kind.ordinal()));
    }

    /** From here on only these lanes store or update memory; the others are helpers. */
    public void storeOnlyWhere(Value lanes) {
        storing = expect(Type.BOOL, lanes);
    }

    /** The choice at an index, clamped to the list; a tree of selects, for arrays that live in variables. */
    public Value pick(Value index, List<Value> choices) {
        Value clamped = clamp(index, 0, choices.size() - 1);
        if (clamped.isConstant()) {
            return choices.get(clamped.intValue());
        }
        List<Value> level = choices;
        for (int bit = 1; level.size() > 1; bit <<= 1) {
            Value even = equal(and(clamped, bit), constant(0));
            List<Value> next = new ArrayList<>();
            for (int i = 0; i < level.size(); i += 2) {
                next.add(i + 1 < level.size() ? select(even, level.get(i), level.get(i + 1)) : level.get(i));
            }
            level = next;
        }
        return level.get(0);
    }

    /** Right minus left, in the lane's row of its 2x2 quad. A quad's lanes are (0,0), (1,0), (0,1), (1,1). */
    public Value dFdx(Value value) {
        return derivative(Op.DFDX, 0, value, true);
    }

    /** Upper minus lower, in the lane's column of its 2x2 quad. */
    public Value dFdy(Value value) {
        return derivative(Op.DFDY, 1, value, true);
    }

    /** {@link #dFdx} for axis 0 or {@link #dFdy} for axis 1, with either sign. For what is to be squared, it is cheaper. */
    public Value unsignedDerivative(int axis, Value value) {
        return derivative(axis == 0 ? Op.DFDX : Op.DFDY, axis, value, false);
    }

    /** Lets simple derivatives be computed without helper lanes. */
    public void differentiateWith(Neighbours.Source source) {
        neighbours = new Neighbours(this, source);
    }

    private Value derivative(Op op, int axis, Value value, boolean signed) {
        Value direct = neighbours == null ? null : neighbours.difference(axis, expect(Type.FLOAT, value), signed);
        return direct != null ? direct : nodes.pure(op, Type.FLOAT, expect(Type.FLOAT, value));
    }

    private static Type word(Type type) {
        if (type == Type.BOOL) {
            throw new IllegalArgumentException("memory holds no booleans: convert to INT");
        }
        return type;
    }
}
