package org.tilery.cli.viewer;

import java.util.List;
import java.util.Locale;
import org.tilery.scene.Animation;
import org.tilery.scene.Model;
import org.tilery.scene.Shot;

/** Plays a model's animations in a loop, one at a time. Not thread-safe. */
final class Playback {
    /** The first animation together with those that move other nodes, as {@link Model#pose} plays them. */
    private static final int DEFAULT = -1;

    private final Model model;
    private final List<Animation> animations;
    private int chosen = DEFAULT;
    private double offset;
    private double clock;
    private double posed = Double.NaN;

    /** Starts at the animation and the time of a shot. */
    Playback(Model model, Shot shot) {
        this.model = model;
        animations = model.animations();
        offset = Double.isNaN(shot.time()) ? 0 : shot.time();
        String wanted = shot.animation();
        if (wanted != null) {
            int named = animations.stream().map(Animation::name).toList().indexOf(wanted);
            chosen = named >= 0 ? named : Integer.parseInt(wanted);
        }
    }

    boolean isEmpty() {
        return animations.isEmpty();
    }

    /** Poses the model for a reading of the loop's clock. */
    void pose(double seconds) {
        clock = seconds;
        if (isEmpty()) {
            return;
        }
        double duration = current().duration();
        double time = seconds + offset > duration && duration > 0 ? (seconds + offset) % duration : seconds + offset;
        // Skinning is dear, and a paused model is still drawn whenever the camera moves.
        if (time != posed) {
            posed = time;
            if (chosen == DEFAULT) {
                model.pose(time);
            } else {
                current().apply(time);
            }
        }
    }

    /** Starts the next animation from its beginning. */
    void next() {
        if (!isEmpty()) {
            // Nodes that the next animation leaves alone should not freeze in mid-stride.
            offset = -clock;
            pose(clock);
            chosen = (Math.max(chosen, 0) + 1) % animations.size();
            posed = Double.NaN;
        }
    }

    String describe() {
        String name = current().name().isEmpty()
                ? Integer.toString(Math.max(chosen, 0))
                : current().name();
        return String.format(
                Locale.ROOT,
                "animation %s: %.2f of %.2f s",
                name,
                posed,
                current().duration());
    }

    private Animation current() {
        return animations.get(Math.max(chosen, 0));
    }
}
