package org.tilery.scene.internal.cull;

import java.time.Duration;
import java.util.Locale;
import org.tilery.scene.CullReason;
import org.tilery.scene.SceneStatistics;

/** One frame's statistics while they are being counted. */
public final class Tally implements SceneStatistics {
    private final int[] culled = new int[CullReason.values().length];
    int objects;
    int drawn;
    int reduced;
    int occluders;
    int occlusionTests;
    long primitives;
    long nanos;

    void cull(CullReason reason, int count) {
        culled[reason.ordinal()] += count;
    }

    @Override
    public int objects() {
        return objects;
    }

    @Override
    public int drawn() {
        return drawn;
    }

    @Override
    public int culled(CullReason reason) {
        return culled[reason.ordinal()];
    }

    @Override
    public int reducedDetail() {
        return reduced;
    }

    @Override
    public int occluders() {
        return occluders;
    }

    @Override
    public int occlusionTests() {
        return occlusionTests;
    }

    @Override
    public long primitives() {
        return primitives;
    }

    @Override
    public Duration cullTime() {
        return Duration.ofNanos(nanos);
    }

    @Override
    public String toString() {
        StringBuilder text =
                new StringBuilder().append(drawn).append(" of ").append(objects).append(" objects drawn");
        for (CullReason reason : CullReason.values()) {
            if (culled(reason) > 0) {
                text.append(", ")
                        .append(culled(reason))
                        .append(" culled by ")
                        .append(reason.name().toLowerCase(Locale.ROOT));
            }
        }
        return text.append(reduced > 0 ? ", " + reduced + " at reduced detail" : "")
                .toString();
    }
}
