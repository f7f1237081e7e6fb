package org.tilery.shader.internal.kernel.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tilery.shader.internal.ir.Graph;
import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.kernel.step.ScalarProgram;
import org.tilery.shader.internal.kernel.step.Step;

/** The passes from a graph to a plan, in their order. */
public final class Planner {
    private Planner() {}

    public static Plan plan(Graph graph, int lanes) {
        Analysis analysis = new Analysis(graph);
        Shaping shaping = new Shaping(analysis);
        List<Stage> stages = Scheduler.schedule(analysis.root, analysis.outputs.values());
        Lifetimes lifetimes = new Lifetimes(stages, analysis.outputs.values());

        Columns floats = new Columns(lanes);
        Columns ints = new Columns(lanes);
        Map<Integer, Node> inputs = new TreeMap<>();
        for (Node input : shaping.inputs) {
            inputs.put(input.immediate, input);
            (input.type == Type.FLOAT ? floats : ints).assign(input);
        }
        List<Node> scalars = new ArrayList<>(shaping.prologue);
        for (Node node : lifetimes.written) {
            if (!node.varies()) {
                scalars.add(node);
            } else if (needsColumn(node)) {
                (node.type == Type.FLOAT ? floats : ints).assign(node);
            }
        }
        int[] initial = assignScalars(scalars);

        Assembler assembler = new Assembler(stages);
        ScalarProgram prologue = assembler.prologue(shaping.prologue);
        Step body = assembler.assemble(stages);
        return new Plan(
                initial,
                prologue,
                body,
                assembler.memories(),
                columnsBySlot(inputs),
                columnsBySlot(analysis.outputs),
                floats.words(),
                ints.words(),
                assembler.needsQuads());
    }

    private static boolean needsColumn(Node node) {
        return node.op != Op.STORE && (node.dies > node.born || node.op.kind() != Op.Kind.ARITHMETIC);
    }

    private static int[] assignScalars(List<Node> scalars) {
        int[] initial = new int[scalars.size() + 1];
        for (int i = 0; i < scalars.size(); i++) {
            Node node = scalars.get(i);
            node.place = i;
            initial[i] = node.op == Op.CONSTANT ? node.immediate : 0;
        }
        return initial;
    }

    private static int[] columnsBySlot(Map<Integer, Node> nodes) {
        int slots = 0;
        for (int slot : nodes.keySet()) {
            slots = Math.max(slots, slot + 1);
        }
        int[] columns = new int[slots];
        Arrays.fill(columns, -1);
        for (Map.Entry<Integer, Node> entry : nodes.entrySet()) {
            columns[entry.getKey()] = entry.getValue().place;
        }
        return columns;
    }
}
