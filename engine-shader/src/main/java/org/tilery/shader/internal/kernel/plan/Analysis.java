package org.tilery.shader.internal.kernel.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tilery.shader.internal.ir.Graph;
import org.tilery.shader.internal.ir.Item;
import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Region;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.kernel.plan.Node.Rate;

/** Copies a graph into nodes, and finds how often each changes and whether anything needs it. */
final class Analysis {
    final Block root = new Block(null, false);
    final Map<Integer, Node> outputs = new TreeMap<>();

    private final Node[] byId;
    private final List<Node> all = new ArrayList<>();
    private final Deque<Node> wanted = new ArrayDeque<>();

    Analysis(Graph graph) {
        byId = new Node[graph.size()];
        copy(graph.root(), root);
        for (Map.Entry<Integer, Value> output : graph.outputs().entrySet()) {
            outputs.put(output.getKey(), byId[output.getValue().id()]);
        }
        boolean changed = true;
        while (changed) {
            changed = raiseRates();
        }
        splitAddresses(root);
        markLive();
    }

    private void copy(Region region, Block block) {
        for (Item item : region.items()) {
            if (item instanceof Value value) {
                copy(value, block);
            } else if (item instanceof Region inner) {
                Block nested = new Block(block, inner.isLoop());
                block.parts.add(nested);
                copy(inner, nested);
                nested.mask = byId[inner.mask().id()];
            }
        }
        for (Region.Carried carried : region.carried()) {
            Node node = byId[carried.value().id()];
            node.arguments = new Node[] {
                byId[carried.initial().id()], byId[carried.next().id()]
            };
            block.carried.add(node);
        }
    }

    private void copy(Value value, Block block) {
        Node[] arguments = new Node[value.arguments().size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = byId[value.argument(i).id()];
        }
        if (value.op() == Op.FINAL) {
            byId[value.id()] = arguments[0];

        } else {
            Node node = new Node(value.op(), value.type(), value.immediate(), block, arguments);
            byId[value.id()] = node;
            all.add(node);
            block.parts.add(node);
        }
    }

    /** One pass; a loop needs several, since its carried values depend on what follows them. */
    private boolean raiseRates() {
        boolean changed = false;
        for (Node node : all) {
            Rate rate =
                    switch (node.op) {
                        case INPUT, LOAD_MUTABLE, STORE, ATOMIC -> Rate.LANE;
                        case CARRIED -> Rate.TURN;
                        default -> Rate.DRAW;
                    };
            for (Node argument : node.arguments) {
                rate = rate.or(argument.rate);
            }
            changed |= rate != node.rate;
            node.rate = rate;
        }
        return changed;
    }

    /** Gives each gather a varying index and a uniform offset, so that a vector's components share one index. */
    private void splitAddresses(Block block) {
        List<BlockPart> parts = new ArrayList<>();
        for (BlockPart part : block.parts) {
            if (part instanceof Block nested) {
                splitAddresses(nested);
            } else if (part instanceof Node node
                    && node.varies()
                    && (node.op == Op.LOAD || node.op == Op.LOAD_MUTABLE)) {
                splitAddress(node, parts);
            }
            parts.add(part);
        }
        block.parts = parts;
    }

    private static void splitAddress(Node load, List<BlockPart> before) {
        Node index = load.arguments[0];
        Node offset = new Node(Op.CONSTANT, Type.INT, 0, load.block);
        before.add(offset);
        while (index.op == Op.IADD && index.varies()) {
            int uniform = index.arguments[0].rate == Rate.DRAW ? 0 : 1;
            if (index.arguments[uniform].rate != Rate.DRAW) {
                break;
            }
            offset = offset.op == Op.CONSTANT && offset.immediate == 0
                    ? index.arguments[uniform]
                    : sum(offset, index.arguments[uniform], load.block, before);
            index = index.arguments[1 - uniform];
        }
        load.arguments = new Node[] {index, offset};
    }

    private static Node sum(Node a, Node b, Block block, List<BlockPart> before) {
        Node sum = new Node(Op.IADD, Type.INT, 0, block, a, b);
        before.add(sum);
        return sum;
    }

    private void markLive() {
        wanted.addAll(outputs.values());
        for (Node node : all) {
            if (node.op == Op.STORE || node.op == Op.ATOMIC) {
                wanted.add(node);
            }
        }
        while (!wanted.isEmpty()) {
            Node node = wanted.pop();
            if (!node.live) {
                node.live = true;
                for (Node argument : node.arguments) {
                    wanted.push(argument);
                }
                if (node.rate != Rate.DRAW) {
                    markLive(node.block);
                }
            }
        }
    }

    private void markLive(Block innermost) {
        for (Block block = innermost; block != null && !block.live; block = block.parent) {
            block.live = true;
            if (block.mask != null) {
                wanted.push(block.mask);
            }
        }
    }
}
