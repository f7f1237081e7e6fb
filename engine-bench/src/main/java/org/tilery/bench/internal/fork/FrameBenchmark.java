package org.tilery.bench.internal.fork;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.tilery.bench.internal.fork.Assignment.Point;
import org.tilery.bench.internal.json.Json;
import org.tilery.bench.internal.json.JsonText;
import org.tilery.bench.internal.peer.MesaPlayer;
import org.tilery.bench.internal.play.EnginePlayer;
import org.tilery.bench.internal.play.Player;
import org.tilery.bench.internal.play.Resources;
import org.tilery.bench.internal.play.Script;
import org.tilery.bench.internal.workload.Mosaic;
import org.tilery.bench.internal.workload.Workload;

/**
 * Times finished frames. Iteration {@code i} belongs to the assignment's point {@code i % points}, and the first round
 * does not count.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
public class FrameBenchmark {
    /** Holds the {@link Assignment}, and gets the {@link Findings}. */
    @Param("")
    public String folder = "";

    private final List<Meter> meters = new ArrayList<>();
    private final Map<Integer, Script> scriptsByCopies = new HashMap<>();
    private final Resources resources = new Resources();
    private Assignment assignment;
    private Workload workload;
    private Meter current;
    private @Nullable Affinity affinity;
    private boolean warm;
    private int iteration;

    @Setup(Level.Trial)
    public void load() throws IOException {
        assignment = Json.read(Path.of(folder, Assignment.FILE)).toRecord(Assignment.class);
        workload = assignment.subject().load();
        for (Point point : assignment.points()) {
            meters.add(new Meter(player(point)));
        }
        current = meters.get(0);
        affinity = assignment.pin() ? new Affinity() : null;
        warm = assignment
                .warmUp()
                .run(meters.stream().map(meter -> meter.player).toList());
    }

    @Setup(Level.Iteration)
    public void nextPoint() throws IOException, InterruptedException {
        if (iteration == meters.size()) {
            meters.replaceAll(rehearsed -> new Meter(rehearsed.player));
        }
        int index = iteration++ % meters.size();
        if (affinity != null) {
            affinity.confineTo(assignment.points().get(index).threads());
        }
        current = meters.get(index);
        current.start();
    }

    @Benchmark
    public void frame() {
        current.playNext();
    }

    /** JMH runs this before the trial's own tear-down. */
    @TearDown(Level.Iteration)
    public void endIteration() {
        current.stop();
    }

    @TearDown(Level.Trial)
    public void report() throws IOException, InterruptedException {
        if (affinity != null) {
            affinity.confineTo(Integer.MAX_VALUE);
        }
        Path out = Path.of(folder);
        List<Findings.AtPoint> points = new ArrayList<>();
        for (Meter meter : meters) {
            points.add(meter.finish(points.isEmpty() ? out : null));
            meter.player.close();
        }
        Findings.Profile profile = assignment.profile() ? Profiler.profile(assignment, script(1), out) : null;
        Findings findings = new Findings(warm, workload.frames().size(), workload.primitives(), points, profile);
        Files.writeString(out.resolve(Findings.FILE), JsonText.line(findings));
    }

    private Player player(Point point) {
        if (assignment.peer()) return new MesaPlayer(workload);
        return new EnginePlayer(script(point.copies()), assignment.device(point.threads()));
    }

    private Script script(int copies) {
        return scriptsByCopies.computeIfAbsent(copies, n -> new Script(Mosaic.of(workload, n), resources));
    }
}
