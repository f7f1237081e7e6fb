package org.tilery.core;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.tilery.core.internal.Checks;

/** How a shader reads a texture: filters, wrapping, levels of detail and shadow comparison. Immutable. */
public final class Sampler {
    /** The defaults: trilinear and repeating. A texture with one level is filtered bilinearly. */
    public static final Sampler LINEAR = builder().build();

    /** The nearest texel of the base level, clamped to the edge. */
    public static final Sampler NEAREST = builder()
            .filter(Filter.NEAREST)
            .mipFilter(MipFilter.NONE)
            .wrap(Wrap.CLAMP_TO_EDGE)
            .build();

    private final Filter minFilter;
    private final Filter magFilter;
    private final MipFilter mipFilter;
    private final Wrap[] wrap;
    private final float[] border;
    private final float anisotropy;
    private final @Nullable Compare compare;
    private final float lodBias;
    private final float minLod;
    private final float maxLod;
    private final int baseLevel;
    private final int maxLevel;

    private Sampler(Builder builder) {
        minFilter = builder.minFilter;
        magFilter = builder.magFilter;
        mipFilter = builder.mipFilter;
        wrap = builder.wrap;
        border = builder.border;
        anisotropy = builder.anisotropy;
        compare = builder.compare;
        lodBias = builder.lodBias;
        minLod = builder.minLod;
        maxLod = builder.maxLod;
        baseLevel = builder.baseLevel;
        maxLevel = builder.maxLevel;
    }

    /** Starts a sampler. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the filter for a texture that is seen smaller than it is. */
    public Filter minFilter() {
        return minFilter;
    }

    /** Returns the filter for a texture that is seen larger than it is. */
    public Filter magFilter() {
        return magFilter;
    }

    /** Returns how levels are chosen. */
    public MipFilter mipFilter() {
        return mipFilter;
    }

    /** Returns the wrapping along an axis: 0 for s, 1 for t, 2 for r. */
    public Wrap wrap(int axis) {
        return wrap[axis];
    }

    /** Returns a channel of the border colour, from 0 for red to 3 for alpha. */
    public float border(int channel) {
        return border[channel];
    }

    /** Returns the highest degree of anisotropy; 1 means none. */
    public float anisotropy() {
        return anisotropy;
    }

    /** Returns the shadow comparison, or null. */
    public @Nullable Compare compare() {
        return compare;
    }

    /** Returns what is added to the level of detail. */
    public float lodBias() {
        return lodBias;
    }

    /** Returns the lowest level of detail. */
    public float minLod() {
        return minLod;
    }

    /** Returns the highest level of detail. */
    public float maxLod() {
        return maxLod;
    }

    /** Returns the level that the shader sees as level 0. */
    public int baseLevel() {
        return baseLevel;
    }

    /** Returns the last level that is read, if the texture has that many. */
    public int maxLevel() {
        return maxLevel;
    }

    /** Collects a sampler's options. A builder is for one thread at a time. */
    public static final class Builder {
        private Filter minFilter = Filter.LINEAR;
        private Filter magFilter = Filter.LINEAR;
        private MipFilter mipFilter = MipFilter.LINEAR;
        private Wrap[] wrap = {Wrap.REPEAT, Wrap.REPEAT, Wrap.REPEAT};
        private float[] border = new float[4];
        private float anisotropy = 1;
        private @Nullable Compare compare;
        private float lodBias;
        private float minLod = -1000;
        private float maxLod = 1000;
        private int baseLevel;
        private int maxLevel = 1000;

        private Builder() {}

        /** Sets both filters. The default is {@code LINEAR}. */
        public Builder filter(Filter filter) {
            return minFilter(filter).magFilter(filter);
        }

        /** Sets the filter for a texture that is seen smaller than it is. The default is {@code LINEAR}. */
        public Builder minFilter(Filter filter) {
            minFilter = requireNonNull(filter, "filter");
            return this;
        }

        /** Sets the filter for a texture that is seen larger than it is. The default is {@code LINEAR}. */
        public Builder magFilter(Filter filter) {
            magFilter = requireNonNull(filter, "filter");
            return this;
        }

        /** Sets how the levels that a texture has are used. The default is {@code LINEAR}. */
        public Builder mipFilter(MipFilter filter) {
            mipFilter = requireNonNull(filter, "filter");
            return this;
        }

        /** Sets the wrapping along all axes. The default is {@code REPEAT}. Cubes are seamless, and ignore it. */
        public Builder wrap(Wrap all) {
            return wrap(all, all, all);
        }

        /** Sets the wrapping along each axis. */
        public Builder wrap(Wrap s, Wrap t, Wrap r) {
            wrap = new Wrap[] {requireNonNull(s, "s"), requireNonNull(t, "t"), requireNonNull(r, "r")};
            return this;
        }

        /** Sets the linear colour that {@code CLAMP_TO_BORDER} reads; red is also the depth. The default is zeros. */
        public Builder border(float red, float green, float blue, float alpha) {
            border = new float[] {red, green, blue, alpha};
            return this;
        }

        /** Sets the highest degree of anisotropy, from 1 (the default: none) to {@link Limits#MAX_ANISOTROPY}. */
        public Builder anisotropy(float degree) {
            anisotropy = Checks.range("anisotropy", degree, 1, Limits.MAX_ANISOTROPY);
            return this;
        }

        /** Makes this the sampler of a shadow type, with the reference on the left. By default nothing is compared. */
        public Builder compare(Compare comparison) {
            compare = requireNonNull(comparison, "comparison");
            return this;
        }

        /** Sets what is added to the level of detail, from -16 to 16. The default is 0. */
        public Builder lodBias(float levels) {
            lodBias = Checks.range("the level-of-detail bias", levels, -16, 16);
            return this;
        }

        /** Clamps the level of detail, within the default of -1000 to 1000. */
        public Builder lodRange(float min, float max) {
            minLod = Checks.range("the lowest level of detail", min, -1000, 1000);
            maxLod = Checks.range("the highest level of detail", max, min, 1000);
            return this;
        }

        /**
         * Reads only the levels from {@code base} to {@code max}, so that a pass may draw into another. The default is
         * 0 to 1000, which means all.
         */
        public Builder levels(int base, int max) {
            baseLevel = Checks.range("the base level", base, 0, 1000);
            maxLevel = Checks.range("the last level", max, base, 1000);
            return this;
        }

        /** Returns the sampler. */
        public Sampler build() {
            return new Sampler(this);
        }
    }
}
