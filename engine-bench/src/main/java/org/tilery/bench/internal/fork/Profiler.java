package org.tilery.bench.internal.fork;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.tilery.bench.internal.fork.Assignment.Point;
import org.tilery.bench.internal.fork.Findings.Legend;
import org.tilery.bench.internal.play.EnginePlayer;
import org.tilery.bench.internal.play.Player;
import org.tilery.bench.internal.play.Probes;
import org.tilery.bench.internal.play.Resources;
import org.tilery.bench.internal.play.Script;
import org.tilery.bench.internal.scenes.BuiltInScene;
import org.tilery.bench.internal.trace.HeatMap;
import org.tilery.bench.internal.trace.Prediction;
import org.tilery.bench.internal.trace.Trace;

/** Looks into a scene in a warm fork, on devices of its own, so that the measured ones carry no probes. */
final class Profiler {
    private static final int TRACED_LOOPS = 5;

    private static final long REHEARSAL_NANOS = 1_500_000_000;
    private static final int REHEARSAL_SIZE = 16;

    private Profiler() {}

    static Findings.Profile profile(Assignment assignment, Script script, Path folder) throws IOException {
        List<Integer> threads = assignment.points().stream().map(Point::threads).toList();
        int most = threads.stream().max(Integer::compare).orElseThrow();
        rehearse(assignment);
        Prediction prediction = Prediction.of(Probes.trace(script, assignment.device(1), TRACED_LOOPS), threads);
        List<Trace> trace = Probes.trace(script, assignment.device(most), 1).get(0);
        List<Legend> legends = new ArrayList<>();
        for (HeatMap map : Probes.heatMaps(script, assignment.device(1))) {
            ImageIO.write(
                    map.image(), "tiff", Findings.heatMap(folder, map.name()).toFile());
            legends.add(new Legend(map.name(), map.unit(), map.low(), map.high()));
        }
        return new Findings.Profile(prediction, trace, legends);
    }

    /**
     * Plays thousands of tiny frames. So many would have passed in a warm-up on the machines that are predicted, and the
     * code that runs once in a frame would be compiled there. After a few hundred slow frames it is still interpreted.
     */
    private static void rehearse(Assignment assignment) {
        Script tiny = new Script(BuiltInScene.FILL.build(REHEARSAL_SIZE, REHEARSAL_SIZE), new Resources());
        try (Player player = new EnginePlayer(tiny, assignment.device(1))) {
            for (long start = System.nanoTime(); System.nanoTime() - start < REHEARSAL_NANOS; ) {
                player.loop();
            }
        }
    }
}
