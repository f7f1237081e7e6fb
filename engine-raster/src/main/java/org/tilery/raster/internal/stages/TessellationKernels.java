package org.tilery.raster.internal.stages;

import org.jspecify.annotations.Nullable;
import org.tilery.raster.internal.routine.Variant;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.kernel.Kernel;
import org.tilery.shader.internal.link.Builtin;
import org.tilery.shader.internal.link.TessControlStage;
import org.tilery.shader.internal.link.TessEvaluationStage;

/**
 * The two tessellation shaders, compiled. The control shader leaves a record for each of a run's patches, and the
 * evaluation shader reads those. Without a control shader it reads the vertex shader's table, and the pipeline's levels.
 */
final class TessellationKernels {
    /** The input slots that follow {@link PrimitiveIo}'s: where the patch's record starts, and the domain's u and v. */
    static final int RECORD = PrimitiveIo.FIRST_FREE_SLOT;

    static final int U = RECORD + 1;
    static final int V = RECORD + 2;

    final TessEvaluationStage stage;
    final @Nullable Kernel control;
    final Kernel evaluation;
    final int fields;

    /** The control shader's lanes for each patch. */
    final int invocations;

    final int patchesPerRun;
    final int recordWords;

    /** The bits of the levels that serve where there is no control shader. */
    final int[] fixedLevels = new int[TessControlStage.LEVEL_SLOTS];

    TessellationKernels(Variant variant, TessEvaluationStage stage, Fields outputs) {
        this.stage = stage;
        fields = outputs.count();
        TessControlStage shader = variant.pipeline.program().tessControl();
        invocations = shader == null ? 1 : shader.vertices();
        patchesPerRun = Kernel.USUAL_LANES / invocations;
        recordWords = shader == null ? 0 : shader.patchWords();
        for (int i = 0; i < fixedLevels.length; i++) {
            fixedLevels[i] =
                    Float.floatToRawIntBits(variant.pipeline.primitives().tessLevels()[i]);
        }
        control = shader == null ? null : compileControl(variant, shader);

        Builder b = new Builder();
        Value[] words = outputs.emit(b, stage.lower(b, new EvaluationIo(b, variant, shader)));
        for (int field = 0; field < words.length; field++) {
            if (words[field] != null) {
                b.output(field, words[field]);
            }
        }
        evaluation = Kernel.compile(b.build());
    }

    private Kernel compileControl(Variant variant, TessControlStage shader) {
        Builder b = new Builder();
        shader.lower(b, new ControlIo(b, variant));
        return Kernel.compile(b.build());
    }

    private final class ControlIo extends PrimitiveIo implements TessControlStage.Io {
        ControlIo(Builder builder, Variant variant) {
            super(builder, variant, variant.pipeline.program().vertex().outputs());
        }

        @Override
        public Range patch() {
            return new Range(PrimitiveMemories.OWN, builder.input(Type.INT, RECORD), builder.constant(recordWords));
        }
    }

    private final class EvaluationIo extends PrimitiveIo implements TessEvaluationStage.Io {
        private final @Nullable TessControlStage shader;

        EvaluationIo(Builder builder, Variant variant, @Nullable TessControlStage shader) {
            super(builder, variant, variant.pipeline.program().vertex().outputs());
            this.shader = shader;
        }

        @Override
        public Value builtin(Builtin builtin, int component) {
            if (builtin == Builtin.TESS_COORD) {
                return builder.mul(builder.toFloat(coordinate(component)), 1.0 / Subdivision.ONE);
            }
            if (builtin == Builtin.PATCH_VERTICES && shader != null) {
                return builder.constant(shader.vertices());
            }
            return super.builtin(builtin, component);
        }

        private Value coordinate(int component) {
            if (component < 2) {
                return builder.input(Type.INT, U + component);
            }
            return stage.domain() == TessEvaluationStage.Domain.TRIANGLES
                    ? builder.sub(builder.sub(Subdivision.ONE, coordinate(0)), coordinate(1))
                    : builder.constant(0);
        }

        @Override
        public Value input(Value vertex, int slot) {
            if (shader == null) {
                return super.input(vertex, slot);
            }
            return recordWord(builder.add(builder.mul(vertex, shader.vertexSlots()), shader.patchSlots() + slot));
        }

        @Override
        public Value patchInput(int slot) {
            return shader == null
                    ? builder.constant(Type.FLOAT, fixedLevels[slot])
                    : recordWord(builder.constant(slot));
        }

        private Value recordWord(Value word) {
            return builder.load(Type.INT, PrimitiveMemories.OWN, builder.add(builder.input(Type.INT, RECORD), word));
        }
    }
}
