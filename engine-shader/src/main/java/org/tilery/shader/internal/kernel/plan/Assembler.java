package org.tilery.shader.internal.kernel.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tilery.shader.internal.ir.Atomic;
import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.kernel.segment.Instruction;
import org.tilery.shader.internal.kernel.segment.Segment;
import org.tilery.shader.internal.kernel.step.ArithmeticStep;
import org.tilery.shader.internal.kernel.step.AtomicUpdate;
import org.tilery.shader.internal.kernel.step.Branch;
import org.tilery.shader.internal.kernel.step.Derivative;
import org.tilery.shader.internal.kernel.step.Division;
import org.tilery.shader.internal.kernel.step.Gather;
import org.tilery.shader.internal.kernel.step.Loop;
import org.tilery.shader.internal.kernel.step.Operand;
import org.tilery.shader.internal.kernel.step.RowGather;
import org.tilery.shader.internal.kernel.step.ScalarProgram;
import org.tilery.shader.internal.kernel.step.ScalarProgram.Assignment;
import org.tilery.shader.internal.kernel.step.Scatter;
import org.tilery.shader.internal.kernel.step.Sequence;
import org.tilery.shader.internal.kernel.step.Step;

/** Makes the steps, once every value has its place. */
final class Assembler {
    private final BitSet usedMemories = new BitSet();
    private final int[] memories;

    private boolean needsQuads;

    Assembler(List<Stage> stages) {

        findMemories(stages);
        memories = new int[usedMemories.cardinality()];
        for (int i = 0; i < memories.length; i++) {
            memories[i] = usedMemories.nextSetBit(i == 0 ? 0 : memories[i - 1] + 1);
        }
    }

    int[] memories() {
        return memories;
    }

    boolean needsQuads() {
        return needsQuads;
    }

    ScalarProgram prologue(List<Node> nodes) {
        return scalars(nodes, true);
    }

    Step assemble(List<Stage> stages) {
        List<Step> steps = new ArrayList<>();
        for (int next = 0; next < stages.size(); ) {
            Stage stage = stages.get(next);
            Node first = stage.nodes.get(0);
            List<Gather> row = gathersFrom(stages, next);
            if (!row.isEmpty()) {
                steps.add(row.size() == 1 ? row.get(0) : new RowGather(row));
                next += row.size();
                continue;
            }
            next++;
            steps.add(
                    switch (stage.kind) {
                        case SEGMENT -> new ArithmeticStep(segment(stage));
                        case LANE_BY_LANE -> laneByLane(first);
                        case SCALARS -> scalars(stage.nodes, false);
                        case BRANCH -> new Branch(operand(first), assemble(stage.body), operands(stage.escapingMasks));
                        case LOOP -> new Loop(operand(first), assemble(stage.body));
                    });
        }
        return steps.size() == 1 ? steps.get(0) : new Sequence(steps);
    }

    /** If a stage is a gather: it, and those that follow at the same indices, should there be enough for a row. */
    private List<Gather> gathersFrom(List<Stage> stages, int first) {
        List<Gather> row = new ArrayList<>();
        Node lead = stages.get(first).nodes.get(0);
        for (Stage stage : stages.subList(first, stages.size())) {
            Node node = stage.nodes.get(0);
            if (stage.kind != Stage.Kind.LANE_BY_LANE
                    || (node.op != Op.LOAD && node.op != Op.LOAD_MUTABLE)
                    || node.immediate != lead.immediate
                    || node.arguments[0] != lead.arguments[0]
                    || node.type != lead.type) {
                break;
            }
            int[] at = places(node.arguments);
            row.add(new Gather(memoryOf(node), at[0], at[1], node.place, node.type == Type.FLOAT));
        }
        return row.size() >= RowGather.FEWEST ? row : row.subList(0, Math.min(1, row.size()));
    }

    private void findMemories(List<Stage> stages) {
        for (Stage stage : stages) {
            findMemories(stage.body);
            for (Node node : stage.hasBody() ? List.<Node>of() : stage.nodes) {
                if (node.op == Op.LOAD || node.op.kind() == Op.Kind.ORDERED) {
                    usedMemories.set(node.immediate);
                }
            }
        }
    }

    private int memoryOf(Node node) {
        return Arrays.binarySearch(memories, node.immediate);
    }

    private ScalarProgram scalars(List<Node> nodes, boolean prologue) {
        List<Assignment> assignments = new ArrayList<>();
        for (Node node : nodes) {
            int[] at = Arrays.copyOf(places(node.arguments), 3);
            int result = node.result().place;
            if (node.op == Op.LOAD) {
                assignments.add(new Assignment(Op.LOAD, result, at[0], prologue ? node.immediate : memoryOf(node), 0));
            } else if (node.op == Op.DFDX || node.op == Op.DFDY) {
                assignments.add(new Assignment(Op.FSUB, result, at[0], at[0], 0));
            } else if (node.op != Op.CONSTANT) {
                assignments.add(new Assignment(node.op, result, at[0], at[1], at[2]));
            }
        }
        return new ScalarProgram(assignments);
    }

    private Step laneByLane(Node node) {
        int[] at = places(node.arguments);
        boolean floating = node.type == Type.FLOAT;
        needsQuads |= node.op == Op.DFDX || node.op == Op.DFDY;
        return switch (node.op) {
            case STORE -> new Scatter(memoryOf(node), at[0], at[1], at[2], floating);
            case ATOMIC ->
                new AtomicUpdate(Atomic.values()[node.arguments[4].immediate], memoryOf(node), at, node.place);
            case DFDX, DFDY -> new Derivative(node.op == Op.DFDY, at[0], node.place);
            default -> new Division(node.op, at[0], at[1], node.place);
        };
    }

    /** Stores come last, so that a result may take the column of a value that the segment reads. */
    private static Segment segment(Stage stage) {
        List<Instruction> code = new ArrayList<>();
        Map<Node, Integer> registers = new HashMap<>();
        for (Node node : stage.nodes) {
            int[] operands = new int[node.arguments.length];
            for (int i = 0; i < operands.length; i++) {
                Node argument = node.arguments[i];
                if (!registers.containsKey(argument)) {
                    registers.put(argument, code.size());
                    code.add(fetch(argument));
                }
                operands[i] = registers.getOrDefault(argument, -1);
            }
            registers.put(node, node.op == Op.COPY ? operands[0] : code.size());
            if (node.op != Op.COPY) {
                code.add(Instruction.compute(node.op, node.type, operands));
            }
        }
        for (Node node : stage.nodes) {
            if (node.result().place >= 0) {
                code.add(Instruction.store(node.type, registers.getOrDefault(node, -1), node.result().place));
            }
        }
        return Segment.of(code);
    }

    /** Float constants are read as scalars, so that shaders that differ only in them share their code. */
    private static Instruction fetch(Node node) {
        if (node.varies()) {
            return Instruction.column(node.type, node.place);
        }
        return node.op == Op.CONSTANT && node.type != Type.FLOAT
                ? Instruction.constant(node.type, node.immediate)
                : Instruction.scalar(node.type, node.place);
    }

    private static int[] places(Node[] nodes) {
        int[] places = new int[nodes.length];
        for (int i = 0; i < places.length; i++) {
            places[i] = nodes[i].place;
        }
        return places;
    }

    private static Operand operand(Node node) {
        return new Operand(node.varies(), node.place);
    }

    private static List<Operand> operands(List<Node> nodes) {
        List<Operand> operands = new ArrayList<>();
        for (Node node : nodes) {
            operands.add(operand(node));
        }
        return operands;
    }
}
