package org.tilery.scene.internal.render;

import org.tilery.core.Blend;
import org.tilery.core.Compare;
import org.tilery.core.Cull;
import org.tilery.core.FrontFace;
import org.tilery.core.PolygonMode;
import org.tilery.raster.Pipeline;
import org.tilery.scene.Part;
import org.tilery.shader.Program;

/** The ways in which a part is drawn, each with its program and its fixed-function state. */
enum Mode {
    OPAQUE,
    /** Shades the surfaces whose depths a pass in {@link #DEPTH} has left. */
    AFTER_PRE_Z,
    /** The backs of a double-sided transparent part, which go before its fronts. */
    BLENDED_BACKS,
    BLENDED_FRONTS,
    /** The nearest transparent layer behind those peeled so far. */
    PEEL,
    DEPTH,
    SHADOW,
    WIRE,
    DEPTH_PICTURE;

    /** Returns whether the part's material is evaluated, or only its shape. */
    boolean shades() {
        return switch (this) {
            case DEPTH, SHADOW, WIRE, DEPTH_PICTURE -> false;
            default -> true;
        };
    }

    /** Returns the program for a part under the lighting that some definitions describe. */
    Program program(Part part, String lighting) {
        Program own = part.material().program();
        if (shades()) {
            return own != null
                    ? own
                    : Shaders.program(
                            "surface.vert",
                            "surface.frag",
                            Features.of(part) + lighting + (this == PEEL ? "#define PEEL\n" : ""));
        }
        String output = this == WIRE || this == DEPTH_PICTURE ? "#define " + name() + "\n" : "";
        return Shaders.program("surface.vert", "plain.frag", Features.ofShape(part, this != WIRE) + output);
    }

    /** Returns a pipeline. Of two surfaces at one depth the later wins, with or without Pre-Z. */
    Pipeline pipeline(Program program, boolean doubleSided, boolean mirrored) {
        Pipeline.Builder builder = Pipeline.builder(program)
                .depthTest(Compare.LEQUAL)
                .cull(doubleSided ? Cull.NONE : Cull.BACK)
                .frontFace(mirrored ? FrontFace.CW : FrontFace.CCW);
        switch (this) {
            case AFTER_PRE_Z -> builder.depthTest(Compare.EQUAL).depthWrite(false);
            case BLENDED_BACKS, BLENDED_FRONTS ->
                builder.blend(Blend.PREMULTIPLIED)
                        .depthWrite(false)
                        .cull(this == BLENDED_BACKS ? Cull.FRONT : Cull.BACK);
            case SHADOW -> builder.cull(Cull.NONE).polygonOffset(1, 4);
            case WIRE -> builder.cull(Cull.NONE).polygonMode(PolygonMode.LINE);
            default -> {
                // The others need nothing more.
            }
        }
        return builder.build();
    }
}
