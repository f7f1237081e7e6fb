package org.tilery.scene;

import java.util.Objects;

/** A geometry with the material that it is drawn in. Immutable; any number of nodes can show the same part. */
public final class Part {
    private final Geometry geometry;
    private final Material material;

    private Part(Geometry geometry, Material material) {
        this.geometry = Objects.requireNonNull(geometry, "geometry");
        this.material = Objects.requireNonNull(material, "material");
    }

    /** Pairs a geometry with a material. */
    public static Part of(Geometry geometry, Material material) {
        return new Part(geometry, material);
    }

    /** Returns the shape. */
    public Geometry geometry() {
        return geometry;
    }

    /** Returns the surface. */
    public Material material() {
        return material;
    }
}
