package org.tilery.shader.internal.link;

import java.util.List;
import org.tilery.shader.internal.ir.Value;

/**
 * One shaded vertex, in the shape of its stage's {@link VertexLayout}. What the shader does not write is zero.
 *
 * <p>A geometry shader's {@code gl_PrimitiveID}, and clip distances that the fragment shader reads, are among the
 * varyings.
 *
 * @param position four FLOATs
 * @param varyings by slot
 * @param pointSize a FLOAT
 * @param clipDistances FLOATs
 * @param layer an INT
 * @param viewportIndex an INT
 * @param captured FLOATs and INTs for transform feedback, in the order of the program's list
 */
public record VertexOutputs(
        List<Value> position,
        List<Value> varyings,
        Value pointSize,
        List<Value> clipDistances,
        Value layer,
        Value viewportIndex,
        List<Value> captured) {}
