package org.tilery.bench.internal.fork;

import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.tilery.bench.internal.play.EnginePlayer;
import org.tilery.bench.internal.play.Player;
import org.tilery.bench.internal.play.Resources;
import org.tilery.bench.internal.play.Script;
import org.tilery.bench.internal.scenes.StageScene;
import org.tilery.raster.Device;

/** Times a frame that one stage dominates, on one worker. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class StageBenchmark {
    @Param
    public StageScene stage;

    private Player player;

    @Setup
    public void load() {
        player = new EnginePlayer(
                new Script(stage.build(), new Resources()), Device.builder().threads(1));
        new WarmUp(2, 12).run(List.of(player));
    }

    @Benchmark
    public void frame() {
        player.play(0);
    }
}
