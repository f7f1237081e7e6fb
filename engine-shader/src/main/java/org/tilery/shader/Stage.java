package org.tilery.shader;

/** The programmable stages, in the order in which a primitive passes through them. */
public enum Stage {
    /** Runs for each vertex. */
    VERTEX("vertex", "vert"),
    /** Runs for each output vertex of a patch, and chooses the tessellation levels. */
    TESS_CONTROL("tessellation control", "tesc"),
    /** Runs for each vertex that the tessellator makes. */
    TESS_EVALUATION("tessellation evaluation", "tese"),
    /** Runs for each primitive, and emits new ones. */
    GEOMETRY("geometry", "geom"),
    /** Runs for each fragment. */
    FRAGMENT("fragment", "frag"),
    /** Runs in work groups, outside any pass. A program with this stage has no other. */
    COMPUTE("compute", "comp");

    private final String label;
    private final String extension;

    Stage(String label, String extension) {
        this.label = label;
        this.extension = extension;
    }

    /** Returns the usual file name extension, without its dot, such as {@code frag}. */
    public String extension() {
        return extension;
    }

    /** Returns the name that messages use, such as {@code tessellation control}. */
    @Override
    public String toString() {
        return label;
    }
}
