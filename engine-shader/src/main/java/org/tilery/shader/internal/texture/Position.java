package org.tilery.shader.internal.texture;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.ir.Value;

/**
 * Where a filtered lookup reads, whatever the level.
 *
 * @param coordinates a FLOAT for each filtered axis, 1 at the far edge
 * @param offsets an INT number of texels for each filtered axis
 * @param layer the INT layer of an array, or the layer of a cube's first face
 * @param face the INT face of a cube, and otherwise 0
 * @param reference the depth that a shadow lookup compares with
 */
record Position(
        List<Value> coordinates,
        List<Value> offsets,
        Value layer,
        Value face,
        @Nullable Value reference) {
    Position at(List<Value> others) {
        return new Position(others, offsets, layer, face, reference);
    }

    Position offsetBy(List<Value> others) {
        return new Position(coordinates, others, layer, face, reference);
    }
}
