package org.tilery.bench.internal.fork;

import java.util.List;
import java.util.Map;
import org.tilery.bench.internal.play.Setting;
import org.tilery.bench.internal.scenes.Subject;
import org.tilery.raster.Device;

/**
 * What one fork measures. Its points take turns, an iteration each, so that a drift in the machine's speed falls on all
 * of them alike.
 *
 * @param peer whether llvmpipe plays, at a single point, in place of the engine
 * @param settings the device's settings that differ from the defaults
 * @param pin whether each point is confined to as many cores as it has threads
 * @param profile whether to make traces, a prediction and heat maps after the measurement
 */
public record Assignment(
        Subject subject,
        boolean peer,
        Map<String, String> settings,
        List<Point> points,
        WarmUp warmUp,
        boolean pin,
        boolean profile) {
    public static final String FILE = "assignment.json";

    /** A number of threads, and of copies of the scene: more than one only for weak scaling. */
    public record Point(int threads, int copies) {}

    Device.Builder device(int threads) {
        Device.Builder device = Device.builder().threads(threads);
        settings.forEach((name, value) -> Setting.named(name).apply(device, value));
        return device;
    }
}
