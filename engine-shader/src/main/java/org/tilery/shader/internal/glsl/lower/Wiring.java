package org.tilery.shader.internal.glsl.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tilery.shader.OutputInfo;
import org.tilery.shader.internal.link.Varying;

/** How the linker has connected one stage to its neighbours. It does not change once the program is linked. */
public final class Wiring {
    /** The slot of an input that nothing supplies, which reads as zero. */
    public static final int NO_SLOT = -1;

    /** One scalar of an output. */
    public record Source(String key, int scalar, boolean integer) {}

    /** For each scalar of an input: the previous stage's slot or, for an attribute, 4 × location + component. */
    public final Map<String, int[]> inputSlots = new HashMap<>();

    /** For each scalar of a tessellation control shader's output, its slot in the patch or in a vertex. */
    public final Map<String, int[]> outputSlots = new HashMap<>();

    /** What goes into each slot for the next stage. */
    public final List<Source> sources = new ArrayList<>();

    /** How each of those slots is interpolated. */
    public final List<Varying> varyings = new ArrayList<>();

    /** What transform feedback takes. */
    public final List<Source> captured = new ArrayList<>();

    /** A fragment shader's colours. */
    public final List<OutputInfo> colors = new ArrayList<>();

    public int clipDistances;
    public int patchSlots;
    public int vertexSlots;
}
