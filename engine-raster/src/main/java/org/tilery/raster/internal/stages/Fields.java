package org.tilery.raster.internal.stages;

import java.util.Arrays;
import java.util.List;
import org.tilery.raster.internal.routine.Projection;
import org.tilery.raster.internal.routine.Variant;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.VertexLayout;
import org.tilery.shader.internal.link.VertexOutputs;

/**
 * What a stage writes into its table of vertices. For a later stage, that is its varyings. The last stage writes the
 * rasterizer's fields, and after them what transform feedback captures.
 */
record Fields(Variant variant, VertexLayout layout, boolean last) {
    int count() {
        return last
                ? variant.format.fields + layout.captured()
                : layout.varyings().size();
    }

    /** The INT word of each field; null for those that need no value. */
    Value[] emit(Builder b, VertexOutputs vertex) {
        Value[] fields = last
                ? Arrays.copyOf(Projection.emit(b, variant.pipeline, variant.format, vertex), count())
                : new Value[count()];
        List<Value> plain = last ? vertex.captured() : vertex.varyings();
        for (int i = 0; i < plain.size(); i++) {
            fields[fields.length - plain.size() + i] = b.asInt(plain.get(i));
        }
        return fields;
    }
}
