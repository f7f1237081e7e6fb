package org.tilery.scene.internal.rig;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.tilery.scene.Animation;
import org.tilery.scene.Node;
import org.tilery.scene.internal.Checks;

/** An animation made of curves, each of which drives one property. */
public final class Clip implements Animation {
    /** A curve and the property of a node that it sets. */
    public record Channel(Node node, Keyframes curve, Consumer<double[]> target) {}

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
        applyTogether(List.of(this), seconds);
    }

    /** Applies the first of a model's clips, and each later one that moves none of the nodes moved so far. */
    public static void applyTogether(List<Clip> clips, double seconds) {
        Checks.finite("the time", seconds);
        Set<Node> taken = new HashSet<>();
        for (Clip clip : clips) {
            if (!clip.movesAny(taken)) {
                for (Channel channel : clip.channels) {
                    channel.target.accept(channel.curve.at(seconds));
                    taken.add(channel.node);
                }
            }
        }
        if (!clips.isEmpty()) {
            clips.get(0).rig.deform();
        }
    }

    private boolean movesAny(Set<Node> nodes) {
        for (Channel channel : channels) {
            if (nodes.contains(channel.node)) {
                return true;
            }
        }
        return false;
    }
}
