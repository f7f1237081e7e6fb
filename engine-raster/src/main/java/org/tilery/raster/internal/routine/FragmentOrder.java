package org.tilery.raster.internal.routine;

import org.jspecify.annotations.Nullable;
import org.tilery.core.Compare;
import org.tilery.core.Stencil;
import org.tilery.core.StencilOp;
import org.tilery.raster.internal.command.PipelineState;
import org.tilery.shader.internal.link.FragmentStage;
import org.tilery.shader.internal.link.Varying;
import org.tilery.shader.internal.merge.ColorMerge;

/** Which of the shortcuts around the fragment shader give the picture that OpenGL's order of operations does. */
public final class FragmentOrder {
    /** ALWAYS where there is no depth buffer. */
    public final Compare compare;

    public final boolean writesDepth;

    /** Whether the depth test must wait for the shader or the stencil test, and so runs in the kernel. */
    public final boolean late;

    /** Whether a fragment that fails the depth test may be dropped before the kernel, late or not. */
    public final boolean rejectsEarly;

    /** Whether there is anything for a kernel to do. If not, the rasterizer's depth test is the whole draw. */
    public final boolean shades;

    /** Whether a fragment that the rasterizer lets through replaces every colour of its samples. */
    public final boolean opaque;

    /** Whether a fragment has no effect but its colours, so that it need not be shaded if an opaque one follows. */
    public final boolean onlyColors;

    /** Whether the kernel can change which samples pass, so that it must be the one to count them for a query. */
    public final boolean countsInKernel;

    /** Whether it is late, and yet the order of its fragments matters only where their depths are equal. */
    public final boolean commutes;

    final boolean usesStencil;
    final boolean usesShaderDepth;
    final boolean usesCentroid;

    /** Whether the result of a fragment depends on what is stored, so that overlapping ones cannot run together. */
    public final boolean readsTarget;

    FragmentOrder(PipelineState pipeline, TargetFormat target, boolean queried) {
        FragmentStage shader = pipeline.program().fragment();
        PipelineState.Depth depth = pipeline.depth();
        compare = target.depth == null ? Compare.ALWAYS : depth.compare();
        writesDepth = target.depth != null && depth.write();
        usesStencil = target.depth != null && target.depth.hasStencil() && depth.stencilFront() != null;
        usesShaderDepth = target.depth != null && shader.writesDepth() && !shader.earlyTests();
        usesCentroid = target.samples > 1 && hasCentroid(shader);

        Stencil front = usesStencil ? depth.stencilFront() : null;
        Stencil back = usesStencil ? depth.stencilBack() : null;
        boolean stencilKills = kills(front) || kills(back);
        boolean stencilSeesFailures = actsOnFailure(front) || actsOnFailure(back);
        boolean writesStencil = stencilSeesFailures || actsOnPass(front) || actsOnPass(back);
        boolean shaderKills = shader.discards()
                || pipeline.output().alphaTest() != Compare.ALWAYS
                || (pipeline.output().alphaToCoverage() && target.samples > 1);
        boolean killsBeforeDepth = stencilKills || (shaderKills && !shader.earlyTests());
        boolean sideEffects = shader.facts().sideEffects();

        // A centroid is that of all the covered samples, so none may be taken away before it is known.
        boolean needsEveryFragment =
                usesShaderDepth || stencilSeesFailures || usesCentroid || (sideEffects && !shader.earlyTests());
        late = needsEveryFragment || (killsBeforeDepth && writesDepth);
        // An early test of a late draw sees depths that are out of date, which is safe if they only get nearer.
        rejectsEarly = !late || (!needsEveryFragment && direction() != 0);
        countsInKernel = queried && (late || killsBeforeDepth);

        boolean writesAny = false;
        boolean replacesAll = true;
        boolean blends = false;
        for (int i = 0; i < target.colors.length; i++) {
            ColorMerge merge = target.merge(pipeline, i);
            writesAny |= merge.writes();
            blends |= merge.writes() && merge.readsDestination();
            replacesAll &= merge.writes() && !merge.readsDestination();
        }
        commutes = late && rejectsEarly && !(blends || usesStencil || sideEffects || queried);
        onlyColors = !(late || sideEffects || writesStencil || countsInKernel);
        shades = writesAny || !onlyColors;
        opaque = replacesAll && !(late || shaderKills || stencilKills);
        readsTarget = blends || late || shaderKills || usesStencil;
    }

    /** 1 if smaller depths win, -1 if larger ones do, and otherwise 0. */
    public int direction() {
        return switch (compare) {
            case LESS, LEQUAL -> 1;
            case GREATER, GEQUAL -> -1;
            default -> 0;
        };
    }

    /** Whether what lies behind the farthest stored depth, counted in a direction, may be dropped unseen. */
    public boolean usesBounds(int boundsDirection) {
        return rejectsEarly && (direction() == boundsDirection || compare == Compare.EQUAL);
    }

    private static boolean hasCentroid(FragmentStage shader) {
        for (Varying input : shader.inputs()) {
            if (input.centroid() && input.interpolation() != Varying.Interpolation.FLAT) {
                return true;
            }
        }
        return false;
    }

    private static boolean kills(@Nullable Stencil face) {
        return face != null && face.compare() != Compare.ALWAYS;
    }

    private static boolean actsOnFailure(@Nullable Stencil face) {
        return face != null
                && face.writeMask() != 0
                && (face.depthFail() != StencilOp.KEEP || (kills(face) && face.fail() != StencilOp.KEEP));
    }

    private static boolean actsOnPass(@Nullable Stencil face) {
        return face != null && face.writeMask() != 0 && face.pass() != StencilOp.KEEP;
    }
}
