package org.tilery.shader.internal.kernel.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.tilery.shader.internal.ir.Type;

/** Numbers the stages, and finds from which to which each value must be kept. */
final class Lifetimes {
    /** Each value that a stage writes, in the order in which they are first written. */
    final List<Node> written = new ArrayList<>();

    private final List<Stage> openLoops = new ArrayList<>();
    private final List<Stage> branches = new ArrayList<>();
    private int position;

    Lifetimes(List<Stage> stages, Collection<Node> outputs) {
        number(stages);
        trace(stages);
        for (Node output : outputs) {
            output.dies = Integer.MAX_VALUE;
        }
        findEscapingMasks();
    }

    private void number(List<Stage> stages) {
        for (Stage stage : stages) {
            stage.start = ++position;
            number(stage.body);
            stage.end = stage.hasBody() ? ++position : position;
        }
    }

    private void trace(List<Stage> stages) {
        for (Stage stage : stages) {
            if (stage.hasBody()) {
                traceBody(stage);
                continue;
            }
            for (Node node : stage.nodes) {
                for (Node argument : node.arguments) {
                    read(argument, stage);
                }
                write(node.result(), stage);
                if (node.target != null) {
                    // An assignment counts as a use, so that the column stays the loop's to its end.
                    read(node.target, stage);
                }
            }
        }
    }

    private void traceBody(Stage stage) {
        boolean loop = stage.kind == Stage.Kind.LOOP;
        (loop ? openLoops : branches).add(stage);
        read(stage.nodes.get(0), stage);
        trace(stage.body);
        if (loop) {
            openLoops.remove(openLoops.size() - 1);
        }
    }

    private void write(Node node, Stage stage) {
        if (node.born == 0) {
            node.born = stage.start;
            node.dies = stage.start;
            written.add(node);
        }
    }

    private void read(Node node, Stage stage) {
        node.dies = Math.max(node.dies, stage.start);
        for (Stage loop : openLoops) {
            if (node.born < loop.start) {
                node.dies = Math.max(node.dies, loop.end);
                return;
            }
        }
    }

    private void findEscapingMasks() {
        int first = 0;
        for (Stage branch : branches) {
            while (first < written.size() && written.get(first).born < branch.start) {
                first++;
            }
            for (int i = first; i < written.size() && written.get(i).born < branch.end; i++) {
                Node node = written.get(i);
                if (node.type == Type.BOOL && node.dies > branch.end) {
                    branch.escapingMasks.add(node);
                }
            }
        }
    }
}
