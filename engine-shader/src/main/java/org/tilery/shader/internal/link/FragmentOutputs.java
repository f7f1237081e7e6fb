package org.tilery.shader.internal.link;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.ir.Value;

/**
 * One shaded fragment.
 *
 * @param colors four values for each location that the shader writes: INT for integer outputs, otherwise FLOAT. Absent
 *     components are those of (0, 0, 0, 1). {@code gl_FragColor} is at every location
 * @param secondColor the colour with {@code index = 1}, for dual-source blending; otherwise empty
 * @param depth the FLOAT {@code gl_FragDepth}, not clamped, if the stage writes it
 * @param discarded a BOOL. A discarded lane runs on as a helper, but leaves its loops and stores nothing
 */
public record FragmentOutputs(
        Map<Integer, List<Value>> colors,
        List<Value> secondColor,
        @Nullable Value depth,
        Value discarded) {}
