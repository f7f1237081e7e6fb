package org.tilery.bench.internal.play;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.tilery.bench.internal.files.OutputFile;
import org.tilery.bench.internal.json.JsonText;
import org.tilery.bench.internal.workload.Workload;
import org.tilery.raster.Counter;
import org.tilery.raster.Device;
import org.tilery.raster.Png;
import org.tilery.raster.Statistics;
import org.tilery.raster.WorkStage;

/** Plays a workload against the clock, in this JVM, and keeps a report. */
public final class Replay implements AutoCloseable {
    private final Script script;
    private final EnginePlayer player;
    private final Map<String, Object> report = new LinkedHashMap<>();

    /** Creates the device, the programs and the resources, and finishes frame 0. All of that is the first frame's time. */
    public Replay(Workload workload, Device.Builder device) {
        long start = System.nanoTime();
        script = new Script(workload, new Resources());
        player = new EnginePlayer(script, device);
        try {
            player.play(0);
        } catch (RuntimeException e) {
            player.close();
            throw e;
        }
        report.put("first_frame_ms", millisSince(start));
    }

    /** Loops over all frames for the warm-up, and then times each of a number of loops. */
    public void measure(double warmUpSeconds, int loops) {
        double slowest = 0;
        for (long start = System.nanoTime(); millisSince(start) < 1000 * warmUpSeconds; ) {
            for (int frame = 0; frame < player.frames(); frame++) {
                long frameStart = System.nanoTime();
                player.play(frame);
                slowest = Math.max(slowest, millisSince(frameStart));
            }
        }
        player.statistics();
        Allocation allocation = loops == 0 ? null : new Allocation();
        double[] loopMs = new double[loops];
        for (int i = 0; i < loops; i++) {
            long start = System.nanoTime();
            player.loop();
            loopMs[i] = millisSince(start);
        }
        report.put("loop_ms", loopMs);
        if (warmUpSeconds > 0) {
            report.put("slowest_warmup_frame_ms", slowest);
        }
        if (allocation != null) {
            reportMeans((long) loops * player.frames(), allocation.bytes());
        }
    }

    private void reportMeans(long frames, long allocated) {
        Statistics statistics = player.statistics();
        Map<String, Object> means = new LinkedHashMap<>();
        means.put("allocated_bytes", allocated / frames);
        for (WorkStage stage : WorkStage.values()) {
            double micros = statistics.time(stage).toNanos() / 1e3 / frames;
            means.put(stage.name().toLowerCase(Locale.ROOT) + "_ms", Math.round(micros) / 1e3);
        }
        for (Counter counter : Counter.values()) {
            means.put(counter.name().toLowerCase(Locale.ROOT), statistics.count(counter) / frames);
        }
        report.put("per_frame", means);
    }

    /** Plays each frame once more, and writes it as {@code frame-N.png}. */
    public void save(Path folder) throws IOException {
        OutputFile.prepare(folder.resolve("frame-0.png"));
        for (int frame = 0; frame < player.frames(); frame++) {
            player.play(frame);
            Png.write(player.picture(), folder.resolve("frame-" + frame + ".png"));
        }
    }

    public Script script() {
        return script;
    }

    /** One line of JSON. */
    public String report() {
        return JsonText.line(report);
    }

    @Override
    public void close() {
        player.close();
    }

    private static double millisSince(long start) {
        return Math.round((System.nanoTime() - start) / 1e3) / 1e3;
    }
}
