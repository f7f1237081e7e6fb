package org.tilery.shader.internal.ir;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Builds a loop: unrolled if it is short and all its lanes take the same turns, and otherwise as a loop region. */
final class Loops {
    private static final int MOST_UNROLLED_TURNS = 64;

    /** Past this size a loop is the better form: there is less for the JVM to compile. */
    private static final int MOST_UNROLLED_OPERATIONS = 300;

    /** But a turn this small would spend much of its time on carrying values, so more such turns are unrolled. */
    private static final int SMALL_TURN = 100;

    private static final int MOST_OPERATIONS_IN_SMALL_TURNS = 1000;

    /** Some lanes that left a loop for a label outside it. */
    private record Departure(Label target, Label.Arrival arrival) {}

    /** A loop region whose body is being built. */
    final class Open {
        private final Assignments.Mark start = flow.assignments.mark();
        private final List<Departure> departures = new ArrayList<>();

        void leave(Label target) {
            departures.add(new Departure(target, new Label.Arrival(flow.mask, flow.assignments.since(start))));
        }
    }

    /** All that an attempt at a loop can change, so that it can be taken back. */
    private final class Checkpoint {
        private final Region region = nodes.region();
        private final Value mask = flow.mask;
        private final Assignments.Mark mark = flow.assignments.mark();
        private final int exits = flow.takeExits();
        private final int departures = flow.loop == null ? 0 : flow.loop.departures.size();
        private final int[] arrivals = new int[flow.labels.size()];

        Checkpoint() {
            flow.restoreExits(exits);
            for (int i = 0; i < arrivals.length; i++) {
                arrivals[i] = flow.labels.get(i).arrivals.size();
            }
        }

        void restore() {
            nodes.closeTo(region, false);
            flow.mask = mask;
            flow.assignments.undo(mark);
            flow.restoreExits(exits);
            if (flow.loop != null) {
                truncate(flow.loop.departures, departures);
            }
            for (int i = 0; i < arrivals.length; i++) {
                truncate(flow.labels.get(i).arrivals, arrivals[i]);
            }
        }
    }

    private final Flow flow;
    private final Nodes nodes;

    Loops(Flow flow) {
        this.flow = flow;
        this.nodes = flow.nodes;
    }

    /** Runs the body, then again for as long as the condition holds. */
    void doWhile(Consumer<Label> body, Supplier<Value> condition) {
        flow.block(end -> {
            Runnable turn = () -> {
                body.accept(end);
                if (!flow.mask.isFalse()) {
                    flow.when(condition.get(), () -> {}, () -> flow.exit(end));
                }
            };
            Set<Variable> assigned = new LinkedHashSet<>();
            boolean built = unroll(turn, assigned);
            while (!built) {
                built = repeat(turn, end, assigned);
            }
        });
    }

    private boolean unroll(Runnable turn, Set<Variable> assigned) {
        Checkpoint checkpoint = new Checkpoint();
        int start = nodes.count();
        // A region of its own keeps a failed attempt's stores out of the program.
        nodes.open(false).mask(nodes.constant(Type.BOOL, -1));
        for (int turns = 0; turns < MOST_UNROLLED_TURNS && isWorthUnrolling(nodes.count() - start, turns); turns++) {
            turn.run();
            if (flow.mask != checkpoint.mask) {
                break;
            }
        }
        if (flow.mask.isFalse()) {
            return true;
        }
        assigned.addAll(flow.assignments.since(checkpoint.mark).keySet());
        checkpoint.restore();
        return false;
    }

    private static boolean isWorthUnrolling(int operations, int turns) {
        return operations <= MOST_UNROLLED_OPERATIONS
                || operations <= Math.min(turns * SMALL_TURN, MOST_OPERATIONS_IN_SMALL_TURNS);
    }

    /** Tries a loop that carries the given variables. If the body assigns others, adds them and returns false. */
    private boolean repeat(Runnable turn, Label end, Set<Variable> assigned) {
        Checkpoint checkpoint = new Checkpoint();
        Open outer = flow.loop;
        Open open = new Open();
        Region loop = nodes.open(true);
        Map<Variable, Value> carried = new LinkedHashMap<>();
        for (Variable variable : assigned) {
            carried.put(variable, nodes.unique(Op.CARRIED, variable.type(), 0));
        }
        carried.forEach(flow.assignments::set);
        flow.mask = nodes.unique(Op.CARRIED, Type.BOOL, 0);
        loop.mask(flow.mask);
        flow.loop = open;
        turn.run();
        flow.loop = outer;
        nodes.closeTo(loop, true);

        Map<Variable, Value> next = flow.assignments.undo(open.start);
        if (assigned.addAll(next.keySet())) {
            checkpoint.restore();
            return false;
        }
        loop.carried().add(new Region.Carried(loop.mask(), checkpoint.mask, flow.mask));
        carried.forEach((variable, value) ->
                loop.carried().add(new Region.Carried(value, variable.current, next.getOrDefault(variable, value))));
        finish(loop, open.departures, end, checkpoint);
        return true;
    }

    /**
     * A lane that has left goes on computing until its neighbours leave too. So what it had when it left, and where it
     * was going, are kept in carried values of their own.
     */
    private void finish(Region loop, List<Departure> departures, Label end, Checkpoint entry) {
        Map<Variable, Value> results = new LinkedHashMap<>();
        Map<Label, Value> targets = new LinkedHashMap<>();
        Value none = nodes.constant(Type.BOOL, 0);
        Value all = nodes.constant(Type.BOOL, -1);
        for (Departure departure : departures) {
            for (Variable variable : departure.arrival.assigned().keySet()) {
                results.computeIfAbsent(
                        variable,
                        v -> keep(loop, v.current, departures, d -> d.arrival
                                .assigned()
                                .getOrDefault(v, v.current)));
            }
            if (departure.target != end) {
                targets.computeIfAbsent(
                        departure.target, t -> keep(loop, none, departures, d -> d.target == t ? all : none));
            }
        }
        nodes.closeTo(entry.region, true);
        flow.mask = entry.mask;
        flow.restoreExits(entry.exits);
        results.forEach((variable, value) -> flow.assignments.set(variable, afterLoop(value)));
        targets.forEach((target, taken) -> flow.when(afterLoop(taken), () -> flow.exit(target), () -> {}));
    }

    private Value keep(Region loop, Value initial, List<Departure> departures, Function<Departure, Value> onLeaving) {
        Value kept = nodes.unique(Op.CARRIED, initial.type(), 0);
        Value next = kept;
        for (Departure departure : departures) {
            next = flow.select(departure.arrival.mask(), onLeaving.apply(departure), next);
        }
        loop.carried().add(new Region.Carried(kept, initial, next));
        return kept;
    }

    private Value afterLoop(Value carried) {
        return nodes.unique(Op.FINAL, carried.type(), 0, carried);
    }

    private static void truncate(List<?> list, int size) {
        list.subList(size, list.size()).clear();
    }
}
