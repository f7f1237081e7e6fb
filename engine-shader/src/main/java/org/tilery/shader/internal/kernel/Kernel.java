package org.tilery.shader.internal.kernel;

import org.tilery.shader.internal.ir.Graph;
import org.tilery.shader.internal.kernel.plan.Plan;
import org.tilery.shader.internal.kernel.plan.Planner;
import org.tilery.shader.internal.kernel.step.Machine;

/**
 * A runnable program. Immutable: any number of threads may run it, each on its own {@link Machine}.
 *
 * <p>To use one: {@link #bind} it to its memories, {@link #load} it into a machine, write the input columns, {@link
 * #run} it and read the output columns. A column is an offset into {@link Machine#floats} for a FLOAT, and otherwise
 * into {@link Machine#ints}. A run overwrites its inputs. Each column is followed by 16 spare words.
 */
public final class Kernel {
    /** The lanes of a run that keep a typical shader's columns in the first-level cache. */
    public static final int USUAL_LANES = 256;

    private final Plan plan;
    private final int lanes;

    private Kernel(Plan plan, int lanes) {
        this.plan = plan;
        this.lanes = lanes;
    }

    /** Compiles for {@link #USUAL_LANES} lanes. */
    public static Kernel compile(Graph graph) {
        return compile(graph, USUAL_LANES);
    }

    /** Compiles for runs of up to so many lanes, at most {@link Machine#MOST_LANES}. */
    public static Kernel compile(Graph graph, int lanes) {
        if (lanes < 1 || lanes > Machine.MOST_LANES) {
            throw new IllegalArgumentException("a kernel runs 1 to " + Machine.MOST_LANES + " lanes, not " + lanes);
        }
        return new Kernel(Planner.plan(graph, lanes), lanes);
    }

    /** The most lanes of one run. */
    public int lanes() {
        return lanes;
    }

    /** The column of an input, or -1 if the program does not need it. */
    public int input(int slot) {
        return slot < plan.inputs().length ? plan.inputs()[slot] : -1;
    }

    /** The column of an output, or -1 if the program has none in that slot. */
    public int output(int slot) {
        return slot < plan.outputs().length ? plan.outputs()[slot] : -1;
    }

    /** Whether lanes read their neighbours, so that they must come as whole 2x2 quads. */
    public boolean needsQuads() {
        return plan.needsQuads();
    }

    /** One more than the highest memory number that a run itself reads or writes. */
    public int memories() {
        return plan.memories().length == 0 ? 0 : plan.memories()[plan.memories().length - 1] + 1;
    }

    /** Computes all that is the same for every lane, and notes the memories. The caller may then reuse its array. */
    public void bind(int[][] memories, Arguments arguments) {
        arguments.reserve(plan.scalars().length, plan.memories().length);
        System.arraycopy(plan.scalars(), 0, arguments.scalars, 0, plan.scalars().length);
        plan.prologue().evaluate(arguments.scalars, memories);
        int[] used = plan.memories();
        for (int i = 0; i < used.length; i++) {
            arguments.memories[i] = memories[used[i]];
        }
    }

    /** Makes room for this kernel's columns. Read the machine's arrays only afterwards, since they may be replaced. */
    public void load(Machine machine) {
        machine.reserve(plan.floatWords(), plan.intWords());
    }

    /** Runs the first so many lanes. */
    public void run(Machine machine, Arguments arguments, int count) {
        machine.run(plan.body(), arguments.scalars, arguments.memories, count);
    }
}
