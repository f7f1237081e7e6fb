package org.tilery.bench.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.tilery.raster.WorkStage.COMMANDS;
import static org.tilery.raster.WorkStage.GEOMETRY;
import static org.tilery.raster.WorkStage.TILES;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.tilery.bench.internal.trace.Trace.Span;
import org.tilery.bench.internal.trace.Trace.Submission;
import org.tilery.raster.WorkStage;

class SimulatorTest {
    private static final long MS = 1_000_000;

    /** One worker's timeline, written in order. */
    private static final class Timeline {
        private final List<Span> spans = new ArrayList<>();
        private final List<Submission> jobs = new ArrayList<>();
        private long now;

        Timeline run(long job, WorkStage stage, int task, long ms) {
            spans.add(new Span(0, job, stage, task, now, now += ms * MS));
            return this;
        }

        Timeline tasks(long job, WorkStage stage, int count, long ms) {
            for (int task = 0; task < count; task++) {
                run(job, stage, task, ms);
            }
            return this;
        }

        /** The last span submitted the job, that long before its end. */
        Timeline submitted(long job, WorkStage stage, long msAgo, long... dependencies) {
            jobs.add(new Submission(job, stage, dependencies, 0, now - msAgo * MS - 1));
            return this;
        }

        Timeline idle(long ms) {
            now += ms * MS;
            return this;
        }

        Trace trace() {
            return new Trace(0, now, spans, jobs);
        }
    }

    private static double ms(Timeline timeline, int cores) {
        return new Simulator(timeline.trace()).predictNanos(cores) / 1e6;
    }

    @Test
    void aFrameOfTwoJobsTakesItsSerialStepsPlusEachJobsRounds() {
        Timeline frame = new Timeline()
                .idle(1)
                .run(Trace.RING, COMMANDS, 0, 2)
                .submitted(1, GEOMETRY, 0)
                .submitted(2, TILES, 0, 1)
                .tasks(1, GEOMETRY, 8, 5)
                .run(2, TILES, Trace.PLAN, 3)
                .tasks(2, TILES, 6, 10)
                .run(2, TILES, Trace.COMPLETION, 4);
        int serial = 1 + 2 + 3 + 4;
        assertThat(ms(frame, 1)).isCloseTo(serial + 8 * 5 + 6 * 10, within(0.01));
        assertThat(ms(frame, 4)).isCloseTo(serial + 2 * 5 + 2 * 10, within(0.01));
        assertThat(new Simulator(frame.trace()).criticalPathNanos() / 1e6).isCloseTo(serial + 5 + 10, within(0.01));
    }

    @Test
    void aJobStartsAsSoonAsItIsSubmittedAndNoSooner() {
        Timeline frame = new Timeline()
                .run(Trace.RING, COMMANDS, 0, 10)
                .submitted(1, GEOMETRY, 7)
                .tasks(1, GEOMETRY, 1, 20)
                .run(1, GEOMETRY, Trace.COMPLETION, 1)
                .submitted(2, TILES, 0)
                .tasks(2, TILES, 1, 5);
        assertThat(ms(frame, 8)).isCloseTo(3 + 20 + 1 + 5, within(0.01));
    }

    @Test
    void theRingIsDrainedByOneWorkerAtATime() {
        assertThat(ms(new Timeline().tasks(Trace.RING, COMMANDS, 5, 2), 8)).isEqualTo(10);
    }

    @Test
    void dependenciesPassThroughJobsWithNoSpansAndEndAtEarlierFrames() {
        Timeline frame = new Timeline()
                .run(Trace.RING, COMMANDS, 0, 1)
                .submitted(11, TILES, 0, 5)
                .submitted(12, COMMANDS, 0, 11)
                .submitted(13, TILES, 0, 12)
                .tasks(11, TILES, 1, 4)
                .tasks(13, TILES, 1, 6);
        assertThat(ms(frame, 2)).isCloseTo(11, within(0.01));
    }

    @Property(tries = 200, seed = "1")
    void aScheduleLiesBetweenTheIdealAndGrahamsBound(
            @ForAll @Size(min = 1, max = 30) List<@IntRange(min = 1, max = 50) Integer> lengths,
            @ForAll @IntRange(min = 1, max = 16) int cores) {
        Timeline frame = new Timeline().run(Trace.RING, COMMANDS, 0, 1);
        for (int job = 1; job <= 4; job++) {
            frame.submitted(job, TILES, 0, job / 2);
        }
        for (int task = 0; task < lengths.size(); task++) {
            frame.run(1 + 4L * task / lengths.size(), TILES, task, lengths.get(task));
        }
        Simulator simulator = new Simulator(frame.trace());
        long share = simulator.workNanos() / cores;
        long path = simulator.criticalPathNanos();
        assertThat(simulator.predictNanos(cores)).isBetween(Math.max(share, path), share + path);
    }

    @Test
    void anInterruptedTaskInOneLoopDoesNotSpoilThePrediction() {
        Trace calm = new Timeline().tasks(1, TILES, 32, 1).trace();
        Trace interrupted =
                new Timeline().tasks(1, TILES, 31, 1).run(1, TILES, 31, 40).trace();
        Prediction prediction = Prediction.of(List.of(List.of(interrupted), List.of(calm)), List.of(2));
        assertThat(prediction.at(2).frameMs()).isEqualTo(16);
        assertThat(prediction.at(32).efficiency()).isEqualTo(1);
        assertThat(prediction.at(64).efficiency()).isEqualTo(0.5);
    }
}
