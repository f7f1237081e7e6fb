package org.tilery.bench.internal.trace;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;
import org.tilery.bench.internal.trace.TaskGraph.Edge;
import org.tilery.bench.internal.trace.TaskGraph.Step;
import org.tilery.bench.internal.trace.Trace.Span;
import org.tilery.raster.WorkStage;

/**
 * Predicts a traced frame's time on any number of cores, by running the device's scheduling policy over its tasks.
 * Every task is taken to last as long as it did in the trace: memory bandwidth, shared caches and clocks are ignored.
 */
public final class Simulator {
    private final List<Span> spans;
    private final ToLongFunction<Span> nanos;
    private final TaskGraph graph;

    /** At a time, one input of a step is met; or, with no step, a core falls free. */
    private record Event(long time, int order, @Nullable Step step) {}

    public Simulator(Trace frame) {
        this(frame, Span::nanos);
    }

    /** Takes the spans' lengths from elsewhere. */
    Simulator(Trace frame, ToLongFunction<Span> nanos) {
        spans = frame.spans();
        this.nanos = nanos;
        graph = new TaskGraph(frame, nanos);
    }

    long idleNanos() {
        return graph.idleNanos;
    }

    /** The time of the steps that only one worker can do: draining the ring, and planning and completing jobs. */
    long serialNanos() {
        return spans.stream().filter(span -> !span.isTask()).mapToLong(nanos).sum();
    }

    long longestTaskNanos() {
        return spans.stream().filter(Span::isTask).mapToLong(nanos).max().orElse(0);
    }

    /** The sum of all tasks' times, and of the time in which no worker ran. */
    public long workNanos() {
        return graph.workNanos() + graph.idleNanos;
    }

    /** The frame's time with a core for every task. */
    public long criticalPathNanos() {
        return predictNanos(Integer.MAX_VALUE);
    }

    public long predictNanos(int cores) {
        return new Run(cores).finish() + graph.idleNanos;
    }

    private final class Run {
        private final PriorityQueue<Event> events =
                new PriorityQueue<>(Comparator.comparingLong(Event::time).thenComparingInt(Event::order));

        /** As on the device: commands come first, then work that finishes earlier work, then geometry. */
        private final List<Queue<Step>> ready = List.of(new ArrayDeque<>(), new ArrayDeque<>(), new ArrayDeque<>());

        private final int[] unmet = new int[graph.steps.size()];
        private int freeCores;
        private int nextOrder;
        private int started;
        private long now;

        Run(int cores) {
            freeCores = cores;
            for (Step step : graph.steps) {
                unmet[step.id] = Math.max(1, step.inputs);
                if (step.inputs == 0) {
                    post(0, step);
                }
            }
        }

        long finish() {
            while (!events.isEmpty()) {
                now = events.element().time;
                while (!events.isEmpty() && events.element().time == now) {
                    handle(events.remove().step);
                }
                for (Queue<Step> queue : ready) {
                    for (; freeCores > 0 && !queue.isEmpty(); freeCores--) {
                        Step step = queue.remove();
                        start(step);
                        post(step.nanos, null);
                    }
                }
            }
            if (started != graph.steps.size()) {
                throw new IllegalStateException("the trace's dependencies form a cycle");
            }
            return now;
        }

        private void handle(@Nullable Step step) {
            if (step == null) {
                freeCores++;
            } else if (--unmet[step.id] == 0) {
                if (step.stage == null) {
                    start(step);
                } else {
                    int urgency = step.stage == WorkStage.COMMANDS ? 0 : step.stage == WorkStage.GEOMETRY ? 2 : 1;
                    ready.get(urgency).add(step);
                }
            }
        }

        private void start(Step step) {
            started++;
            for (Edge edge : step.edges) {
                post(edge.after(), edge.to());
            }
        }

        private void post(long delay, @Nullable Step step) {
            events.add(new Event(now + delay, nextOrder++, step));
        }
    }
}
