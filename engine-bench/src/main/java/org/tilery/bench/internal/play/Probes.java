package org.tilery.bench.internal.play;

import java.util.List;
import java.util.stream.IntStream;
import org.tilery.bench.internal.trace.HeatMap;
import org.tilery.bench.internal.trace.HeatRecorder;
import org.tilery.bench.internal.trace.Trace;
import org.tilery.bench.internal.trace.TraceRecorder;
import org.tilery.raster.Device;

/** Plays a script on a new device that is being watched. */
public final class Probes {
    /** Time for the device to fill its pools, and for the JIT compiler to take in the tracer. */
    private static final long SETTLING_NANOS = 400_000_000;

    private Probes() {}

    /** A trace of each frame, for each of several loops. The frames follow each other with no pause, as when timed. */
    public static List<List<Trace>> trace(Script script, Device.Builder device, int loops) {
        TraceRecorder recorder = new TraceRecorder();
        int frames = script.frames();
        long[] bounds = new long[loops * frames + 1];
        try (Player player = new EnginePlayer(script, device.tracer(recorder))) {
            for (long start = System.nanoTime(); System.nanoTime() - start < SETTLING_NANOS; ) {
                player.play(0);
            }
            for (int i = 0; i < loops * frames; i++) {
                bounds[i] = System.nanoTime();
                player.play(i % frames);
            }
            bounds[loops * frames] = System.nanoTime();
        }
        Trace all = recorder.trace();
        return IntStream.range(0, loops)
                .mapToObj(loop -> IntStream.range(loop * frames, (loop + 1) * frames)
                        .mapToObj(i -> all.between(bounds[i], bounds[i + 1]))
                        .toList())
                .toList();
    }

    /** The heat maps of frame 0. */
    public static List<HeatMap> heatMaps(Script script, Device.Builder device) {
        HeatRecorder recorder = new HeatRecorder();
        try (Player player = new EnginePlayer(script, device.passObserver(recorder))) {
            return recorder.record(() -> player.play(0));
        }
    }
}
