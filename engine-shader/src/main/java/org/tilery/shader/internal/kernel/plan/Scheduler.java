package org.tilery.shader.internal.kernel.plan;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.kernel.segment.Budget;

/**
 * Cuts one block into stages. Arithmetic gathers in a segment until that is as large as C2 compiles well. Lane-by-lane
 * operations wait behind the open segment until something needs them, so that they do not cut it short.
 */
final class Scheduler {
    private final List<Stage> stages = new ArrayList<>();
    private final List<Stage> waiting = new ArrayList<>();
    private final Set<Node> fetched = new HashSet<>();
    private Stage segment = new Stage(Stage.Kind.SEGMENT);
    private int cost;

    private Scheduler() {}

    static List<Stage> schedule(Block root, Collection<Node> outputs) {
        countReaders(root);
        for (Node output : outputs) {
            output.unread++;
        }
        return new Scheduler().cut(root);
    }

    private static void countReaders(Block block) {
        for (BlockPart part : block.parts) {
            if (part instanceof Block nested) {
                requireNonNull(nested.mask).unread++;
                countReaders(nested);
            } else if (part instanceof Node node) {
                for (Node argument : node.arguments) {
                    argument.unread++;
                }
            }
        }
    }

    private List<Stage> cut(Block block) {
        for (BlockPart part : block.parts) {
            if (part instanceof Block nested) {
                close();
                Stage stage = new Stage(nested.loop ? Stage.Kind.LOOP : Stage.Kind.BRANCH, requireNonNull(nested.mask));
                stage.body.addAll(new Scheduler().cut(nested));
                stages.add(stage);
            } else if (part instanceof Node node) {
                add(node);
            }
        }
        close();
        return stages;
    }

    private void add(Node node) {
        if (!node.varies()) {
            addScalar(node);
        } else if (node.op.kind() == Op.Kind.ARITHMETIC) {
            addArithmetic(node);
        } else {
            node.home = new Stage(Stage.Kind.LANE_BY_LANE, node);

            waiting.add(node.home);
        }
    }

    /** Scalars need no column, so they go before the open segment, unless they change what that reads. */
    private void addScalar(Node node) {
        if (node.target != null && node.target.block == node.block) {
            close();
        }
        if (stages.isEmpty() || stages.get(stages.size() - 1).kind != Stage.Kind.SCALARS) {
            stages.add(new Stage(Stage.Kind.SCALARS));
        }
        stages.get(stages.size() - 1).nodes.add(node);
    }

    private void addArithmetic(Node node) {
        if (mustFollowWaiting(node) || cost + costOf(node) > Budget.SEGMENT) {
            close();
        }
        cost += costOf(node);
        for (Node argument : node.arguments) {
            if (argument.home != segment) {
                fetched.add(argument);
            } else if (--argument.unread == 0) {
                // It lives and dies in a register after all.
                cost -= Budget.toStore(argument.type);
            }
        }
        node.home = segment;
        segment.nodes.add(node);
    }

    private boolean mustFollowWaiting(Node node) {
        boolean follows = node.target != null && !waiting.isEmpty();
        for (Node argument : node.arguments) {
            follows |= argument.home != null && waiting.contains(argument.home);
        }
        return follows;
    }

    private int costOf(Node node) {
        int total = Budget.toCompute(node.op, node.type) + Budget.toStore(node.type);
        for (Node argument : node.arguments) {
            if (argument.home != segment && !fetched.contains(argument)) {
                total += Budget.toFetch(argument.type);
            }
        }
        return total;
    }

    private void close() {
        if (!segment.nodes.isEmpty()) {
            stages.add(segment);
            segment = new Stage(Stage.Kind.SEGMENT);
        }
        stages.addAll(waiting);
        waiting.clear();
        fetched.clear();
        cost = 0;
    }
}
