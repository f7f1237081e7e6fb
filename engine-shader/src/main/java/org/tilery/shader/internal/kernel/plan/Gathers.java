package org.tilery.shader.internal.kernel.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.kernel.step.Gather;
import org.tilery.shader.internal.kernel.step.RowGather;
import org.tilery.shader.internal.kernel.step.Step;

/** Chooses the form of a kernel's gathers: alone, as a row with their neighbours, or looking for repeats. */
final class Gathers {
    /** A trilinear lookup has this many, and no two of them read the same texels. */
    private static final int MOST_WITHOUT_REPEATS = 8;

    /** How many times a gather in a loop is taken to run. */
    private static final int TURNS = 3;

    private final Map<Integer, Integer> countsByMemory = new HashMap<>();

    Gathers(List<Stage> stages) {
        count(stages, 1);
    }

    private void count(List<Stage> stages, int times) {
        for (Stage stage : stages) {
            count(stage.body, stage.kind == Stage.Kind.LOOP ? TURNS : times);
            if (isGather(stage)) {
                int memory = stage.nodes.get(0).immediate;
                countsByMemory.put(memory, countsByMemory.getOrDefault(memory, 0) + times);
            }
        }
    }

    static boolean isGather(Stage stage) {
        Op op = stage.nodes.get(0).op;
        return stage.kind == Stage.Kind.LANE_BY_LANE && (op == Op.LOAD || op == Op.LOAD_MUTABLE);
    }

    /** The gathers that one step runs, from one on: those that follow it at the same indices, if they make a row. */
    static List<Stage> together(List<Stage> stages, int first) {
        Node lead = stages.get(first).nodes.get(0);
        int end = first + 1;
        for (; end < stages.size() && isGather(stages.get(end)); end++) {
            Node next = stages.get(end).nodes.get(0);
            if (next.immediate != lead.immediate || next.arguments[0] != lead.arguments[0] || next.type != lead.type) {
                break;
            }
        }
        return stages.subList(first, end - first >= RowGather.FEWEST ? end : first + 1);
    }

    /** The step for what {@link #together} gave, on a memory as the machine numbers it. */
    Step step(List<Stage> stages, int memory) {
        List<Gather> gathers = new ArrayList<>();
        for (Stage stage : stages) {
            Node node = stage.nodes.get(0);
            boolean mayRepeat = stages.size() == 1
                    && node.op == Op.LOAD
                    && node.type == Type.INT
                    && countsByMemory.getOrDefault(node.immediate, 0) > MOST_WITHOUT_REPEATS;
            Node[] at = node.arguments;
            gathers.add(new Gather(memory, at[0].place, at[1].place, node.place, node.type == Type.FLOAT, mayRepeat));
        }
        return gathers.size() == 1 ? gathers.get(0) : new RowGather(gathers);
    }
}
