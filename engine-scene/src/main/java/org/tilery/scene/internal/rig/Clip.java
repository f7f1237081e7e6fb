package org.tilery.scene.internal.rig;

import java.util.List;
import java.util.function.Consumer;
import org.tilery.scene.Animation;
import org.tilery.scene.internal.Checks;

/** An animation made of curves, each of which drives one property. */
public final class Clip implements Animation {
    /** A curve and the property that it sets. */
    public record Channel(Keyframes curve, Consumer<double[]> target) {}

    private final String name;
    private final List<Channel> channels;
    private final Rig rig;

    /** Creates a clip that poses a rig. */
    public Clip(String name, List<Channel> channels, Rig rig) {
        this.name = name;
        this.channels = channels;
        this.rig = rig;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public double duration() {
        double duration = 0;
        for (Channel channel : channels) {
            duration = Math.max(duration, channel.curve.end());
        }
        return duration;
    }

    @Override
    public void apply(double seconds) {
        Checks.finite("the time", seconds);
        for (Channel channel : channels) {
            channel.target.accept(channel.curve.at(seconds));
        }
        rig.deform();
    }
}
