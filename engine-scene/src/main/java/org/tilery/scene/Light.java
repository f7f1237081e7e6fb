package org.tilery.scene;

import org.tilery.scene.internal.Checks;

/**
 * A light, which a {@link Node} places and aims: it sits at the node's origin and shines along its negative z axis.
 *
 * <p>Units are those of glTF. A white, matt surface that faces a directional light of intensity π is white. Point and
 * spot lights fall off with the square of the distance. Immutable: each {@code with} method returns a changed copy.
 */
public final class Light {
    /** The shape of a light's rays. */
    public enum Kind {
        /** Parallel rays from far away. */
        DIRECTIONAL,
        /** Rays in every direction from a point. */
        POINT,
        /** A cone of rays from a point. */
        SPOT
    }

    private final Kind kind;
    private final Rgb intensity;
    private final double range;
    private final double innerAngle;
    private final double outerAngle;
    private final boolean shadows;

    private Light(Kind kind, Rgb intensity, double range, double innerAngle, double outerAngle, boolean shadows) {
        this.kind = kind;
        this.intensity = intensity;
        this.range = range;
        this.innerAngle = innerAngle;
        this.outerAngle = outerAngle;
        this.shadows = shadows;
    }

    /** Returns a light like the sun's, with its colour times its intensity in lux. */
    public static Light directional(Rgb intensity) {
        return new Light(Kind.DIRECTIONAL, intensity, Double.POSITIVE_INFINITY, 0, 0, false);
    }

    /** Returns a light like a bulb's, with its colour times its intensity in candela. */
    public static Light point(Rgb intensity) {
        return new Light(Kind.POINT, intensity, Double.POSITIVE_INFINITY, 0, 0, false);
    }

    /** Returns a light that is full within one angle of its axis and gone at another, both from 0 to 90 degrees. */
    public static Light spot(Rgb intensity, double innerDegrees, double outerDegrees) {
        if (!(innerDegrees >= 0 && innerDegrees <= outerDegrees && outerDegrees <= 90)) {
            throw new IllegalArgumentException("a spot light needs 0 <= inner <= outer <= 90 degrees, but has "
                    + innerDegrees + " and " + outerDegrees);
        }
        return new Light(Kind.SPOT, intensity, Double.POSITIVE_INFINITY, innerDegrees, outerDegrees, false);
    }

    /** Returns a copy of a point or spot light that fades to nothing at a distance. By default it has no end. */
    public Light withRange(double distance) {
        return new Light(kind, intensity, Checks.positive("range", distance), innerAngle, outerAngle, shadows);
    }

    /** Returns a copy of a directional light that casts shadows. In a scene, the first such light does. */
    public Light withShadows() {
        if (kind != Kind.DIRECTIONAL) {
            throw new IllegalStateException("only a directional light casts shadows, and this one is " + kind);
        }
        return new Light(kind, intensity, range, innerAngle, outerAngle, true);
    }

    /** Returns the shape of the rays. */
    public Kind kind() {
        return kind;
    }

    /** Returns the colour times the intensity. */
    public Rgb intensity() {
        return intensity;
    }

    /** Returns the distance at which the light ends, which may be infinite. */
    public double range() {
        return range;
    }

    /** Returns the angle from a spot light's axis within which it is full, in degrees. */
    public double innerAngle() {
        return innerAngle;
    }

    /** Returns the angle from a spot light's axis at which it is gone, in degrees. */
    public double outerAngle() {
        return outerAngle;
    }

    /** Returns whether the light casts shadows. */
    public boolean castsShadows() {
        return shadows;
    }
}
