package org.tilery.raster.internal.routine;

import org.tilery.core.ClipDepth;
import org.tilery.core.Limits;
import org.tilery.core.Rect;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.raster.internal.command.Viewport;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.link.VertexOutputs;

/** The end of the last stage before the rasterizer: outcode, perspective divide, viewport and snapping. */
public final class Projection {
    /** The memory that holds the viewports, each as the floats below: two axes of four. */
    public static final int MEMORY = 1;

    /** Normalized device coordinates times the scale plus the offset are subpixels. */
    public static final int SCALE = 0;

    public static final int OFFSET = 1;

    /** The guard band, in normalized device coordinates. */
    public static final int LOWEST = 2;

    public static final int HIGHEST = 3;
    public static final int AXIS_WORDS = 4;
    public static final int VIEWPORT_WORDS = 2 * AXIS_WORDS;
    public static final int WORDS = Limits.MAX_VIEWPORTS * VIEWPORT_WORDS;

    /** Clamped depths are kept this small, so that their slopes stay finite. */
    public static final float LARGEST_DEPTH = 1e12f;

    private static final float MAGIC = 0x1.8p23f;
    private static final int CENTRE = ClipPlanes.GUARD_CENTRE * VertexFormat.SUBPIXELS;

    private final Builder b;
    private final PipelineState pipeline;
    private final VertexOutputs vertex;
    private final Value viewport;
    private final Value w;

    private Projection(Builder builder, PipelineState pipeline, VertexOutputs vertex, Value viewport) {
        this.b = builder;
        this.pipeline = pipeline;
        this.vertex = vertex;
        this.viewport = viewport;
        this.w = vertex.position().get(3);
    }

    /** The INT word of each field of the format; null for those that need no value. */
    public static Value[] emit(Builder b, PipelineState pipeline, VertexFormat format, VertexOutputs vertex) {
        Value index = vertex.viewportIndex();
        Value valid = b.lessUnsigned(index, b.constant(Limits.MAX_VIEWPORTS));
        Value viewport = format.viewport < 0 ? b.constant(0) : b.select(valid, index, b.constant(0));
        return new Projection(b, pipeline, vertex, viewport).fields(format);
    }

    /** Writes the memory: the first viewport, or all if the shader chooses among them. */
    public static void write(Viewport[] viewports, VertexFormat format, int[] words) {
        for (int i = 0; i < (format.viewport < 0 ? 1 : Limits.MAX_VIEWPORTS); i++) {
            Rect area = viewports[i < viewports.length ? i : 0].area();
            writeAxis(area.x(), area.width(), words, i * VIEWPORT_WORDS);
            writeAxis(area.y(), area.height(), words, i * VIEWPORT_WORDS + AXIS_WORDS);
        }
    }

    /** Window depth is normalized depth times this, plus {@link #depthOffset}. */
    public static float depthScale(PipelineState.Depth depth) {
        return (depth.far() - depth.near()) * (depth.clipDepth() == ClipDepth.ZERO_TO_ONE ? 1 : 0.5f);
    }

    public static float depthOffset(PipelineState.Depth depth) {
        return depth.clipDepth() == ClipDepth.ZERO_TO_ONE ? depth.near() : (depth.near() + depth.far()) / 2;
    }

    private static void writeAxis(int start, int size, int[] words, int at) {
        float half = Math.max(size, 1) / 2f;
        float middle = start + half;
        float toCentre = ClipPlanes.GUARD_CENTRE - middle;
        words[at + SCALE] = Float.floatToRawIntBits(half * VertexFormat.SUBPIXELS);
        words[at + OFFSET] = Float.floatToRawIntBits(middle * VertexFormat.SUBPIXELS);
        words[at + LOWEST] = Float.floatToRawIntBits((toCentre - ClipPlanes.GUARD_REACH) / half);
        words[at + HIGHEST] = Float.floatToRawIntBits((toCentre + ClipPlanes.GUARD_REACH) / half);
    }

    private Value[] fields(VertexFormat format) {
        Value[] fields = new Value[format.fields];
        for (int slot = 0; slot < format.varyings.size(); slot++) {
            fields[VertexFormat.VARYINGS + slot] = b.asInt(vertex.varyings().get(slot));
        }
        for (int i = 0; i < 4; i++) {
            fields[format.clipPosition + i] = b.asInt(vertex.position().get(i));
        }
        Value q = b.reciprocal(w);
        fields[VertexFormat.X] = snap(0, q);
        fields[VertexFormat.Y] = snap(1, q);
        fields[VertexFormat.Z] = b.asInt(depth(q));
        fields[VertexFormat.Q] = b.asInt(q);
        Value outcode = frustumOutcode();
        int enabled = pipeline.primitives().clipDistances();
        for (int i = 0; enabled != 0; i++, enabled &= enabled - 1) {
            Value distance = vertex.clipDistances().get(Integer.numberOfTrailingZeros(enabled));
            fields[format.clipDistances + i] = b.asInt(distance);
            outcode = mark(outcode, ClipPlanes.USER + i, b.constant(0f), distance);
        }
        fields[format.outcode] = outcode;
        if (format.pointSize >= 0) {
            fields[format.pointSize] = b.asInt(vertex.pointSize());
        }
        if (format.layer >= 0) {
            fields[format.layer] = vertex.layer();
        }
        if (format.viewport >= 0) {
            fields[format.viewport] = viewport;
        }
        return fields;
    }

    /** Adding a large float rounds to a whole number, and leaves that in the low bits. */
    private Value snap(int axis, Value q) {
        Value normalized = b.mul(vertex.position().get(axis), q);
        Value subpixels = b.fma(normalized, parameter(axis, SCALE), parameter(axis, OFFSET));
        return b.add(b.asInt(b.add(subpixels, MAGIC - CENTRE)), CENTRE - Float.floatToRawIntBits(MAGIC));
    }

    private Value depth(Value q) {
        PipelineState.Depth state = pipeline.depth();
        Value normalized = b.mul(vertex.position().get(2), q);
        Value depth = b.fma(normalized, b.constant(depthScale(state)), b.constant(depthOffset(state)));
        return state.clamp() ? b.clamp(depth, -LARGEST_DEPTH, LARGEST_DEPTH) : depth;
    }

    private Value frustumOutcode() {
        Value outcode = mark(b.constant(0), ClipPlanes.EYE, b.constant(ClipPlanes.SMALLEST_W), w);
        if (!pipeline.depth().clamp()) {
            Value z = vertex.position().get(2);
            Value nearest = pipeline.depth().clipDepth() == ClipDepth.ZERO_TO_ONE ? b.constant(0f) : b.neg(w);
            outcode = mark(mark(outcode, ClipPlanes.NEAR, nearest, z), ClipPlanes.FAR, z, w);
        }
        for (int axis = 0; axis < 2; axis++) {
            Value coordinate = vertex.position().get(axis);
            outcode = mark(outcode, ClipPlanes.LEFT + 2 * axis, b.mul(parameter(axis, LOWEST), w), coordinate);
            outcode = mark(outcode, ClipPlanes.RIGHT + 2 * axis, coordinate, b.mul(parameter(axis, HIGHEST), w));
        }
        return outcode;
    }

    /** Sets a plane's bit unless {@code low <= high}, so also for a NaN. */
    private Value mark(Value outcode, int plane, Value low, Value high) {
        return b.select(b.lessOrEqual(low, high), outcode, b.or(outcode, 1 << plane));
    }

    private Value parameter(int axis, int word) {
        return b.load(Type.FLOAT, MEMORY, b.add(b.mul(viewport, VIEWPORT_WORDS), axis * AXIS_WORDS + word));
    }
}
