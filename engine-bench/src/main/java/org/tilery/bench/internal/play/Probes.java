package org.tilery.bench.internal.play;

import java.util.ArrayList;
import java.util.List;
import org.tilery.bench.internal.trace.HeatMap;
import org.tilery.bench.internal.trace.HeatRecorder;
import org.tilery.bench.internal.trace.Trace;
import org.tilery.bench.internal.trace.TraceRecorder;
import org.tilery.raster.Device;

/** Plays a script on a new device that is being watched. The first frames only fill the device's pools. */
public final class Probes {
    private Probes() {}

    /** A trace of each frame, for each of several loops. */
    public static List<List<Trace>> trace(Script script, Device.Builder device, int loops) {
        TraceRecorder recorder = new TraceRecorder();
        try (Player player = new EnginePlayer(script, device.tracer(recorder))) {
            player.play(0);
            recorder.take();
            List<List<Trace>> traces = new ArrayList<>();
            for (int loop = 0; loop < loops; loop++) {
                List<Trace> frames = new ArrayList<>();
                for (int frame = 0; frame < player.frames(); frame++) {
                    player.play(frame);
                    frames.add(recorder.take());
                }
                traces.add(frames);
            }
            return traces;
        }
    }

    /** The heat maps of frame 0. */
    public static List<HeatMap> heatMaps(Script script, Device.Builder device) {
        HeatRecorder recorder = new HeatRecorder();
        try (Player player = new EnginePlayer(script, device.passObserver(recorder))) {
            return recorder.record(() -> player.play(0));
        }
    }
}
