package org.tilery.shader.internal.kernel.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.kernel.plan.Node.Rate;

/**
 * Rewrites the blocks into just what will run: without dead code, the prologue or branches too small to be worth
 * skipping, and with the copies that loops and outputs need.
 */
final class Shaping {
    /** Testing a mask and cutting a segment for it cost about as much as this many operations. */
    private static final int COST_OF_BRANCH = 30;

    private static final int COST_OF_GATHER = 12;
    private static final int COST_OF_LOOP = 1000;

    final List<Node> prologue = new ArrayList<>();
    final List<Node> inputs = new ArrayList<>();

    Shaping(Analysis analysis) {
        Block root = analysis.root;
        shape(root);
        for (Map.Entry<Integer, Node> output : analysis.outputs.entrySet()) {
            output.setValue(column(output.getValue(), root, root.parts));
        }
    }

    /** Returns what running the block costs. */
    private int shape(Block block) {
        List<BlockPart> parts = new ArrayList<>();
        long cost = 0;
        for (BlockPart part : block.parts) {
            if (part instanceof Block nested) {
                cost += nested.loop ? addLoop(nested, block, parts) : addBranch(nested, parts);
            } else if (part instanceof Node node && node.live) {
                cost += add(node, parts);
            }
        }
        block.parts = parts;
        return (int) Math.min(cost, COST_OF_LOOP);
    }

    private int add(Node node, List<BlockPart> parts) {
        if (node.rate == Rate.DRAW) {
            prologue.add(node);
            return 0;
        }
        if (node.op == Op.INPUT) {
            inputs.add(node);
        }
        if (node.op.kind() == Op.Kind.SOURCE) {
            return 0;
        }
        boolean laneByLane = node.varies() && node.op.kind() != Op.Kind.ARITHMETIC;
        if (laneByLane) {
            for (int i = 0; i < columnArguments(node); i++) {
                node.arguments[i] = column(node.arguments[i], node.block, parts);
            }
        }
        parts.add(node);
        return laneByLane ? COST_OF_GATHER : 1;
    }

    /** A gather's offset and an atomic's kind stay scalars. */
    private static int columnArguments(Node node) {
        boolean lastIsScalar = node.op == Op.LOAD || node.op == Op.LOAD_MUTABLE || node.op == Op.ATOMIC;
        return node.arguments.length - (lastIsScalar ? 1 : 0);
    }

    private int addBranch(Block branch, List<BlockPart> parts) {
        int cost = shape(branch);
        boolean alwaysTaken = branch.mask == null || (branch.mask.op == Op.CONSTANT && branch.mask.immediate != 0);
        if (alwaysTaken || cost < COST_OF_BRANCH) {
            parts.addAll(branch.parts);
        } else {
            parts.add(branch);
        }
        return cost;
    }

    private int addLoop(Block loop, Block outer, List<BlockPart> parts) {
        shape(loop);
        if (!loop.live) {
            return 0;
        }
        List<BlockPart> laneUpdates = new ArrayList<>();
        List<BlockPart> turnUpdates = new ArrayList<>();
        for (Node carried : loop.carried) {
            if (!carried.live) {
                continue;
            }
            parts.add(assignment(carried, carried.arguments[0], outer));
            Node next = carried.arguments[1];
            if (next != carried) {
                if (next.op == Op.CARRIED) {
                    // All are assigned at once, so one that another becomes is set aside first.
                    next = Node.copy(next, next.rate, loop);
                    loop.parts.add(next);
                }
                (carried.varies() ? laneUpdates : turnUpdates).add(assignment(carried, next, loop));
            }
        }
        loop.parts.addAll(laneUpdates);
        loop.parts.addAll(turnUpdates);
        parts.add(loop);
        return COST_OF_LOOP;
    }

    private static Node assignment(Node carried, Node value, Block block) {
        Node copy = Node.copy(value, carried.rate, block);
        copy.target = carried;
        return copy;
    }

    private static Node column(Node value, Block block, List<BlockPart> parts) {
        if (value.varies()) {
            return value;
        }
        Node copy = Node.copy(value, Rate.LANE, block);
        parts.add(copy);
        return copy;
    }
}
