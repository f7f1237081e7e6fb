package org.tilery.raster.internal.routine;

import java.util.List;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.shader.internal.link.Builtin;
import org.tilery.shader.internal.link.Varying;
import org.tilery.shader.internal.link.VertexLayout;

/**
 * The words of a vertex that is ready to be rasterized.
 *
 * <p>Shaded vertices lie in a table with a column for each field. Those that survive culling are copied to a batch, one
 * vertex after the other, with only the first {@link #keptWords} fields: that is all a tile needs.
 */
public final class VertexFormat {
    /** The window position, in 256ths of a pixel. */
    public static final int X = 0;

    public static final int Y = 1;

    /** The window depth, as float bits like all that follow. */
    public static final int Z = 2;

    /** The reciprocal of clip w. */
    public static final int Q = 3;

    public static final int VARYINGS = 4;

    public static final int SUBPIXEL_BITS = 8;
    public static final int SUBPIXELS = 1 << SUBPIXEL_BITS;

    public final List<Varying> varyings;

    /** Two fields that geometry fills for points; -1, like the other optional fields, if there are none. */
    public final int pointCoord;

    /** A multiple of four. */
    public final int keptWords;

    /** An int with a bit for each of the {@link ClipPlanes} that the vertex is outside. */
    public final int outcode;

    /** Four fields. */
    public final int clipPosition;

    /** A field for each enabled distance. */
    public final int clipDistances;

    public final int clipDistanceCount;
    public final int pointSize;
    public final int layer;
    public final int viewport;
    public final int fields;

    /** Whether the fragment shader reads the {@code gl_PrimitiveID} that assembly gives. */
    public final boolean needsPrimitiveIds;

    private final Varying.Interpolation[] interpolations;

    VertexFormat(PipelineState pipeline) {
        VertexLayout layout = pipeline.program().rasterLayout();
        boolean readsPointCoord =
                pipeline.program().fragment().facts().builtins().contains(Builtin.POINT_COORD);
        needsPrimitiveIds = pipeline.program().fragment().facts().builtins().contains(Builtin.PRIMITIVE_ID);
        varyings = layout.varyings();
        pointCoord = readsPointCoord ? VARYINGS + varyings.size() : -1;
        keptWords = (VARYINGS + varyings.size() + (readsPointCoord ? 2 : 0) + 3) & ~3;
        outcode = keptWords;
        clipPosition = outcode + 1;
        clipDistances = clipPosition + 4;
        clipDistanceCount = Integer.bitCount(pipeline.primitives().clipDistances());
        int next = clipDistances + clipDistanceCount;
        pointSize = layout.pointSize() ? next++ : -1;
        layer = layout.layer() ? next++ : -1;
        viewport = layout.viewportIndex() ? next++ : -1;
        fields = next;
        interpolations = new Varying.Interpolation[fields];
        for (int slot = 0; slot < varyings.size(); slot++) {
            Varying varying = varyings.get(slot);
            interpolations[VARYINGS + slot] = varying.integer() ? Varying.Interpolation.FLAT : varying.interpolation();
        }
    }

    /** Whether a field is a varying that takes the provoking vertex's value. */
    public boolean isFlat(int field) {
        return interpolations[field] == Varying.Interpolation.FLAT;
    }

    /** Whether a field is a varying that is linear in the window. */
    public boolean isLinear(int field) {
        return interpolations[field] == Varying.Interpolation.NOPERSPECTIVE;
    }
}
