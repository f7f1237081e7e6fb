package org.tilery.scene;

import java.io.Serializable;
import org.tilery.scene.internal.Checks;

/**
 * Which kinds of culling a view uses. Frustum, occlusion and portal culling never change the picture; distances,
 * levels of detail and baked visibility do what their data says. Immutable.
 */
public final class Visibility implements Serializable {
    private static final long serialVersionUID = 1;

    /** Everything on, with occlusion culling by the hierarchical depth buffer. */
    public static final Visibility ALL = builder().build();

    /** Everything off: every object is drawn, at its finest level. */
    public static final Visibility NONE = builder()
            .frustum(false)
            .distances(false)
            .levelsOfDetail(false)
            .occlusion(Occlusion.NONE)
            .portals(false)
            .baked(false)
            .build();

    /** How objects behind others are found. */
    public enum Occlusion {
        /** They are not. */
        NONE,
        /** By testing their bounds against a pyramid of this frame's depths. */
        HZB,
        /** By drawing their bounds in occlusion queries. */
        QUERIES
    }

    private final boolean frustum;
    private final boolean distances;
    private final double drawDistance;
    private final boolean levelsOfDetail;
    private final Occlusion occlusion;
    private final boolean portals;
    private final boolean baked;

    private Visibility(Builder builder) {
        frustum = builder.frustum;
        distances = builder.distances;
        drawDistance = builder.drawDistance;
        levelsOfDetail = builder.levelsOfDetail;
        occlusion = builder.occlusion;
        portals = builder.portals;
        baked = builder.baked;
    }

    /** Starts with everything on. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns a builder that starts with these settings. */
    public Builder toBuilder() {
        return builder()
                .frustum(frustum)
                .distances(distances)
                .drawDistance(drawDistance)
                .levelsOfDetail(levelsOfDetail)
                .occlusion(occlusion)
                .portals(portals)
                .baked(baked);
    }

    /** Returns whether objects outside the view are culled. */
    public boolean frustum() {
        return frustum;
    }

    /** Returns whether draw distances and cull-distance volumes apply. */
    public boolean distances() {
        return distances;
    }

    /** Returns the distance beyond which everything vanishes; 0 for never. */
    public double drawDistance() {
        return drawDistance;
    }

    /** Returns whether coarser levels of detail are used. */
    public boolean levelsOfDetail() {
        return levelsOfDetail;
    }

    /** Returns how objects behind others are found. */
    public Occlusion occlusion() {
        return occlusion;
    }

    /** Returns whether the scene's cells and portals apply. */
    public boolean portals() {
        return portals;
    }

    /** Returns whether the scene's baked visibility applies. */
    public boolean baked() {
        return baked;
    }

    /** Collects the switches. Not thread-safe. */
    public static final class Builder {
        private boolean frustum = true;
        private boolean distances = true;
        private double drawDistance;
        private boolean levelsOfDetail = true;
        private Occlusion occlusion = Occlusion.HZB;
        private boolean portals = true;
        private boolean baked = true;

        private Builder() {}

        /** Sets whether objects outside the view are culled. The default is true. */
        public Builder frustum(boolean on) {
            frustum = on;
            return this;
        }

        /** Sets whether draw distances and cull-distance volumes apply. The default is true. */
        public Builder distances(boolean on) {
            distances = on;
            return this;
        }

        /** Sets the distance at which an object vanishes once all its bounds are beyond it. The default, 0, is never. */
        public Builder drawDistance(double distance) {
            drawDistance = Checks.nonNegative("the draw distance", distance);
            return this;
        }

        /** Sets whether coarser levels of detail are used. The default is true. */
        public Builder levelsOfDetail(boolean on) {
            levelsOfDetail = on;
            return this;
        }

        /** Sets how objects behind others are found. The default is {@link Occlusion#HZB}. */
        public Builder occlusion(Occlusion method) {
            occlusion = method;
            return this;
        }

        /** Sets whether the scene's cells and portals apply. The default is true. */
        public Builder portals(boolean on) {
            portals = on;
            return this;
        }

        /** Sets whether the scene's baked visibility applies. The default is true. */
        public Builder baked(boolean on) {
            baked = on;
            return this;
        }

        /** Returns the settings. */
        public Visibility build() {
            return new Visibility(this);
        }
    }
}
