package org.tilery.shader.internal.ir;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Turns branches and forward jumps into lane masks, and assignments under them into selects. */
final class Flow {
    private static final int NO_EXIT = Integer.MAX_VALUE;

    final Nodes nodes;
    final Assignments assignments = new Assignments();
    final List<Label> labels = new ArrayList<>();

    /** The lanes that are running. */
    Value mask;

    /** The innermost real loop being built. */
    Loops.@Nullable Open loop;

    /** The depth of the outermost label that the construct being built has jumped to. */
    private int outermostExit = NO_EXIT;

    Flow(Nodes nodes) {
        this.nodes = nodes;
        this.mask = nodes.constant(Type.BOOL, -1);
    }

    void when(Value condition, Runnable then, Runnable otherwise) {
        if (mask.isFalse()) {
            return;
        }
        if (condition.isConstant()) {
            (condition.isTrue() ? then : otherwise).run();
            return;
        }
        Value entry = mask;
        int earlierExit = takeExits();
        Label.Arrival first = branch(and(entry, condition), then);
        Label.Arrival second = branch(and(entry, nodes.pure(Op.NOT, Type.BOOL, condition)), otherwise);
        if (first.mask().isFalse() || second.mask().isFalse()) {
            merge(List.of(first.mask().isFalse() ? second : first));
        } else {
            merge(List.of(new Label.Arrival(condition, first.assigned()), second));
        }
        resume(entry, List.of(first, second), earlierExit);
    }

    void block(Consumer<Label> body) {
        if (mask.isFalse()) {
            return;
        }
        Value entry = mask;
        Region outer = nodes.region();
        int earlierExit = takeExits();
        Label label = new Label(assignments.mark(), loop, labels.size());
        labels.add(label);
        body.accept(label);
        labels.remove(label.depth);
        if (label.arrivals.isEmpty()) {
            outermostExit = Math.min(outermostExit, earlierExit);
            return;
        }
        Map<Variable, Value> assigned = assignments.undo(label.start);
        if (!mask.isFalse()) {
            label.arrivals.add(new Label.Arrival(mask, assigned));
        }
        nodes.closeTo(outer, true);
        merge(label.arrivals);
        resume(entry, label.arrivals, earlierExit);
    }

    void exit(Label label) {
        if (mask.isFalse()) {
            return;
        }
        if (loop != null && label.loop != loop) {
            loop.leave(label);
        } else {
            label.arrivals.add(new Label.Arrival(mask, assignments.since(label.start)));
        }
        outermostExit = Math.min(outermostExit, label.depth);
        mask = nodes.constant(Type.BOOL, 0);
    }

    /** Starts watching for jumps afresh, and returns what was seen so far. */
    int takeExits() {
        int earlier = outermostExit;
        outermostExit = NO_EXIT;
        return earlier;
    }

    void restoreExits(int earlier) {
        outermostExit = earlier;
    }

    Value and(Value a, Value b) {
        return nodes.pure(Op.AND, Type.BOOL, a, b);
    }

    Value select(Value condition, Value whenTrue, Value whenFalse) {
        return nodes.pure(Op.SELECT, whenTrue.type(), condition, whenTrue, whenFalse);
    }

    private Label.Arrival branch(Value lanes, Runnable body) {
        Region outer = nodes.region();
        Assignments.Mark start = assignments.mark();
        mask = lanes;
        if (!lanes.isFalse()) {
            nodes.open(false).mask(lanes);
            body.run();
            nodes.closeTo(outer, true);
        }
        return new Label.Arrival(mask, assignments.undo(start));
    }

    /** Gives each lane the values it arrived with. The last arrival takes all the lanes that the others leave. */
    private void merge(List<Label.Arrival> arrivals) {
        Set<Variable> variables = new LinkedHashSet<>();
        for (Label.Arrival arrival : arrivals) {
            variables.addAll(arrival.assigned().keySet());
        }
        for (Variable variable : variables) {
            Value merged = arrivals.get(arrivals.size() - 1).assigned().getOrDefault(variable, variable.current);
            for (int i = arrivals.size() - 2; i >= 0; i--) {
                Label.Arrival arrival = arrivals.get(i);
                merged = select(arrival.mask(), arrival.assigned().getOrDefault(variable, variable.current), merged);
            }
            assignments.set(variable, merged);
        }
    }

    /** Goes on after a construct: with all its lanes, or, if some jumped further, in a region for the rest. */
    private void resume(Value entry, List<Label.Arrival> arrivals, int earlierExit) {
        if (outermostExit >= labels.size()) {
            mask = entry;
            outermostExit = earlierExit;
            return;
        }
        outermostExit = Math.min(outermostExit, earlierExit);
        mask = nodes.constant(Type.BOOL, 0);
        for (Label.Arrival arrival : arrivals) {
            mask = nodes.pure(Op.OR, Type.BOOL, mask, arrival.mask());
        }
        nodes.open(false).mask(mask);
    }
}
