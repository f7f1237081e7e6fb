package org.tilery.raster;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.core.Blend;
import org.tilery.core.BlendFactor;
import org.tilery.core.ClipDepth;
import org.tilery.core.Compare;
import org.tilery.core.Cull;
import org.tilery.core.FrontFace;
import org.tilery.core.Limits;
import org.tilery.core.PolygonMode;
import org.tilery.core.ProvokingVertex;
import org.tilery.core.Stencil;
import org.tilery.core.internal.Checks;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.raster.internal.record.CheckedPipeline;
import org.tilery.shader.OutputInfo;
import org.tilery.shader.Program;
import org.tilery.shader.internal.link.LinkedProgram;

/**
 * A program with the fixed-function state that it draws under. A pipeline is immutable, needs no device, and may be
 * shared between threads and devices. Build it once and keep it: its compiled code stays with it.
 *
 * <pre>{@code
 * Pipeline pipeline = Pipeline.builder(Program.glsl(vertex, fragment)).depthTest(LESS).cull(BACK).build();
 * }</pre>
 */
public final class Pipeline {
    final CheckedPipeline checked;

    private Pipeline(PipelineState state) {
        checked = new CheckedPipeline(state);
    }

    /** Starts a pipeline with OpenGL's defaults: no depth test, no culling and no blending. */
    public static Builder builder(Program program) {
        LinkedProgram linked = linked(program);
        if (linked.computeStage() != null) {
            throw new IllegalArgumentException("a compute program needs no pipeline: pass it to ComputePass.dispatch");
        }
        return new Builder(linked);
    }

    static LinkedProgram linked(Program program) {
        return (LinkedProgram) requireNonNull(program, "program");
    }

    /** Returns the program. */
    public Program program() {
        return checked.state.program();
    }

    /** Collects a pipeline's state. A builder is for one thread at a time, and may build again after changes. */
    public static final class Builder {
        private static final int ATTACHMENTS = Limits.MAX_COLOR_ATTACHMENTS;

        private final LinkedProgram program;
        private Cull cull = Cull.NONE;
        private FrontFace frontFace = FrontFace.CCW;
        private PolygonMode polygonMode = PolygonMode.FILL;
        private ProvokingVertex provokingVertex = ProvokingVertex.LAST;
        private float lineWidth = 1;
        private float pointSize = 1;
        private int clipDistances = -1;
        private boolean restart;
        private int restartIndex;
        private boolean discard;
        private float[] tessLevels = {1, 1, 1, 1, 1, 1};
        private @Nullable Compare depthTest;
        private boolean depthWrite = true;
        private ClipDepth clipDepth = ClipDepth.NEGATIVE_ONE_TO_ONE;
        private float near;
        private float far = 1;
        private boolean depthClamp;
        private float offsetFactor;
        private float offsetUnits;
        private @Nullable Stencil stencilFront;
        private @Nullable Stencil stencilBack;
        private final @Nullable Blend[] blends = new Blend[ATTACHMENTS];
        private final int[] colorMasks = new int[ATTACHMENTS];
        private Compare alphaTest = Compare.ALWAYS;
        private float alphaReference;
        private boolean alphaToCoverage;
        private int sampleMask = 0xF;
        private boolean dither;

        private Builder(LinkedProgram program) {
            this.program = program;
            Arrays.fill(colorMasks, 0xF);
        }

        /** Sets which triangles are dropped. The default is {@code NONE}. */
        public Builder cull(Cull faces) {
            cull = requireNonNull(faces, "faces");
            return this;
        }

        /** Sets the winding of front faces. The default is {@code CCW}. */
        public Builder frontFace(FrontFace winding) {
            frontFace = requireNonNull(winding, "winding");
            return this;
        }

        /** Sets whether triangles are filled, outlined or drawn as points. The default is {@code FILL}. */
        public Builder polygonMode(PolygonMode mode) {
            polygonMode = requireNonNull(mode, "mode");
            return this;
        }

        /** Sets which vertex supplies {@code flat} outputs. The default is {@code LAST}. */
        public Builder provokingVertex(ProvokingVertex vertex) {
            provokingVertex = requireNonNull(vertex, "vertex");
            return this;
        }

        /** Sets the width of lines in pixels, up to {@link Limits#MAX_POINT_SIZE}. The default is 1. */
        public Builder lineWidth(float pixels) {
            lineWidth = Checks.range("the line width", pixels, Float.MIN_VALUE, Limits.MAX_POINT_SIZE);
            return this;
        }

        /** Sets the size of points in pixels, for shaders that do not write {@code gl_PointSize}. The default is 1. */
        public Builder pointSize(float pixels) {
            pointSize = Checks.range("the point size", pixels, Float.MIN_VALUE, Limits.MAX_POINT_SIZE);
            return this;
        }

        /** Clips by the first 0 to 8 of {@code gl_ClipDistance} only. By default all that the shader writes clip. */
        public Builder clipDistances(int count) {
            return clipDistanceMask((1 << Checks.range("the clip distances", count, 0, Limits.MAX_CLIP_DISTANCES)) - 1);
        }

        /** Clips by those of {@code gl_ClipDistance} whose bits are set. */
        public Builder clipDistanceMask(int bits) {
            clipDistances = bits;
            return this;
        }

        /** Starts a new strip, fan or loop at the largest value of the mesh's index type. By default nothing does. */
        public Builder primitiveRestart() {
            return primitiveRestart(-1);
        }

        /** Starts a new strip, fan or loop at an index of this value; -1 stands for the largest of the type. */
        public Builder primitiveRestart(int index) {
            restart = true;
            restartIndex = index;
            return this;
        }

        /** Sets whether primitives stop after transform feedback and draw nothing. The default is false. */
        public Builder rasterizerDiscard(boolean on) {
            discard = on;
            return this;
        }

        /** Sets the four outer and two inner levels for a program with no control shader. The default is all 1. */
        public Builder tessellationLevels(float[] outer, float[] inner) {
            if (outer.length != 4 || inner.length != 2) {
                throw new IllegalArgumentException("there are 4 outer and 2 inner levels, but " + outer.length + " and "
                        + inner.length + " were given");
            }
            tessLevels = new float[] {outer[0], outer[1], outer[2], outer[3], inner[0], inner[1]};
            return this;
        }

        /** Turns on the depth test. By default there is none, and no depth is written. */
        public Builder depthTest(Compare compare) {
            depthTest = requireNonNull(compare, "compare");
            return this;
        }

        /** Sets whether fragments that pass the depth test write their depth. The default is true. */
        public Builder depthWrite(boolean on) {
            depthWrite = on;
            return this;
        }

        /** Sets the range of clip-space z. The default is {@code NEGATIVE_ONE_TO_ONE}. */
        public Builder clipDepth(ClipDepth range) {
            clipDepth = requireNonNull(range, "range");
            return this;
        }

        /** Sets the depths of the near and far planes, each from 0 to 1, in either order. The default is 0 and 1. */
        public Builder depthRange(float nearDepth, float farDepth) {
            near = Checks.range("the near depth", nearDepth, 0, 1);
            far = Checks.range("the far depth", farDepth, 0, 1);
            return this;
        }

        /** Sets whether depth is clamped to its range, and the near and far planes do not clip. The default is false. */
        public Builder depthClamp(boolean on) {
            depthClamp = on;
            return this;
        }

        /**
         * Adds to a triangle's depth {@code factor} times its steepest slope for each pixel, and {@code units} times the
         * smallest step of depth. The default is 0 and 0.
         */
        public Builder polygonOffset(float factor, float units) {
            offsetFactor = Checks.finite("the polygon offset's factor", factor);
            offsetUnits = Checks.finite("the polygon offset's units", units);
            return this;
        }

        /** Turns on the stencil test for both faces. By default there is none. */
        public Builder stencil(Stencil both) {
            return stencil(both, both);
        }

        /** Turns on the stencil test, with a rule for each face. Points and lines count as front faces. */
        public Builder stencil(Stencil front, Stencil back) {
            stencilFront = requireNonNull(front, "front");
            stencilBack = requireNonNull(back, "back");
            return this;
        }

        /** Turns on blending for all attachments that do not hold integers. By default colours replace. */
        public Builder blend(Blend blend) {
            Arrays.fill(blends, requireNonNull(blend, "blend"));
            return this;
        }

        /** Turns on blending for one attachment. */
        public Builder blend(int attachment, Blend blend) {
            blends[attachment(attachment)] = requireNonNull(blend, "blend");
            return this;
        }

        /** Sets the channels that are written, in all attachments. The default is all four. */
        public Builder colorMask(boolean red, boolean green, boolean blue, boolean alpha) {
            for (int i = 0; i < ATTACHMENTS; i++) {
                colorMask(i, red, green, blue, alpha);
            }
            return this;
        }

        /** Sets the channels that are written in one attachment. */
        public Builder colorMask(int attachment, boolean red, boolean green, boolean blue, boolean alpha) {
            colorMasks[attachment(attachment)] = (red ? 1 : 0) | (green ? 2 : 0) | (blue ? 4 : 0) | (alpha ? 8 : 0);
            return this;
        }

        /** Keeps only fragments whose first output's alpha compares so with a reference from 0 to 1. */
        public Builder alphaTest(Compare compare, float reference) {
            alphaReference = Checks.range("the alpha reference", reference, 0, 1);
            alphaTest = requireNonNull(compare, "compare");
            return this;
        }

        /** Sets whether, with four samples, the first output's alpha says how many are covered. The default is false. */
        public Builder alphaToCoverage(boolean on) {
            alphaToCoverage = on;
            return this;
        }

        /** Sets which of four samples may be covered, as the low four bits. The default is all. */
        public Builder sampleMask(int bits) {
            sampleMask = bits & 0xF;
            return this;
        }

        /** Sets whether an ordered dither hides the steps of 8-bit colour. The default is false. */
        public Builder dither(boolean on) {
            dither = on;
            return this;
        }

        /**
         * Returns the pipeline.
         *
         * @throws IllegalArgumentException if blending needs a second colour that the shader does not write
         */
        public Pipeline build() {
            int clips = clipDistances & (1 << program.rasterLayout().clipDistances()) - 1;
            PipelineState.Primitives primitives = new PipelineState.Primitives(
                    cull,
                    frontFace,
                    polygonMode,
                    provokingVertex,
                    lineWidth,
                    pointSize,
                    clips,
                    restart,
                    restartIndex,
                    discard,
                    tessLevels);
            PipelineState.Depth depth = new PipelineState.Depth(
                    depthTest == null ? Compare.ALWAYS : depthTest,
                    depthTest != null && depthWrite,
                    clipDepth,
                    near,
                    far,
                    depthClamp,
                    offsetFactor,
                    offsetUnits,
                    stencilFront,
                    stencilBack);
            PipelineState.Output output = new PipelineState.Output(
                    blends.clone(), writtenMasks(), alphaTest, alphaReference, alphaToCoverage, sampleMask, dither);
            return new Pipeline(new PipelineState(program, primitives, depth, output));
        }

        /** The colour masks, with 0 for the attachments that the shader does not write. */
        private int[] writtenMasks() {
            int written = 0;
            int second = 0;
            for (OutputInfo output : program.outputs()) {
                written |= output.index() == 0 ? CheckedPipeline.locations(output) : 0;
                second |= output.index() == 1 ? CheckedPipeline.locations(output) : 0;
            }
            int[] masks = new int[ATTACHMENTS];
            for (int i = 0; i < ATTACHMENTS; i++) {
                masks[i] = (written >> i & 1) == 0 ? 0 : colorMasks[i];
                if (masks[i] != 0 && (second >> i & 1) == 0 && usesSecondColor(blends[i])) {
                    throw new IllegalArgumentException(
                            "the blending of attachment " + i + " uses a SRC1 factor, but the"
                                    + " shader has no output with layout(location = " + i + ", index = 1)");
                }
            }
            return masks;
        }

        private static boolean usesSecondColor(@Nullable Blend blend) {
            if (blend != null) {
                for (BlendFactor factor : List.of(blend.src(), blend.dst(), blend.srcAlpha(), blend.dstAlpha())) {
                    if (factor.compareTo(BlendFactor.SRC1_COLOR) >= 0) {
                        return true;
                    }
                }
            }
            return false;
        }

        private static int attachment(int index) {
            return Checks.range("the colour attachment", index, 0, ATTACHMENTS - 1);
        }
    }
}
