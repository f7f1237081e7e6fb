package org.tilery.raster.internal.stages;

import static java.util.Objects.requireNonNull;

import org.tilery.raster.internal.binding.BindingKey;
import org.tilery.raster.internal.binding.BoundIo;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Type;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.kernel.Kernel;
import org.tilery.shader.internal.link.Builtin;
import org.tilery.shader.internal.link.ComputeStage;

/**
 * A compute shader, compiled for one key. A run holds whole work groups, as many as fill it, and its lanes go in lock
 * step. That is all that {@code barrier()} needs.
 */
final class ComputeKernel {
    /** The input slots: the group's three coordinates, then these. */
    static final int LOCAL_INDEX = 3;

    static final int PLACE_IN_RUN = 4;

    /** The memories of the stage: the groups' shared variables, and the three sizes of the dispatch. */
    static final int SHARED = 1;

    static final int GROUP_COUNT = 2;

    /** Keeps the shared variables of a run within the second-level cache. */
    private static final int MOST_SHARED_WORDS = 1 << 15;

    final ComputeStage stage;
    final int groupsPerRun;
    final Kernel kernel;

    ComputeKernel(BindingKey key) {
        stage = requireNonNull(key.program().computeStage());
        int fitting = MOST_SHARED_WORDS / Math.max(1, stage.sharedWords());
        groupsPerRun = Math.max(1, Math.min(Kernel.USUAL_LANES / stage.groupSize(), fitting));
        Builder builder = new Builder();
        stage.lower(builder, new Io(builder, key, stage.sharedWords()));
        kernel = Kernel.compile(builder.build(), groupsPerRun * stage.groupSize());
    }

    private static final class Io extends BoundIo implements ComputeStage.Io {
        private final int sharedWords;

        Io(Builder builder, BindingKey key, int sharedWords) {
            super(builder, key);
            this.sharedWords = sharedWords;
        }

        @Override
        public Value builtin(Builtin builtin, int component) {
            return switch (builtin) {
                case WORK_GROUP_ID -> builder.input(Type.INT, component);
                case LOCAL_INVOCATION_INDEX -> builder.input(Type.INT, LOCAL_INDEX);
                case WORK_GROUP_COUNT -> builder.load(Type.INT, GROUP_COUNT, component);
                default -> throw new IllegalArgumentException("a compute shader has no " + builtin);
            };
        }

        @Override
        public Range shared() {
            Value start = builder.mul(builder.input(Type.INT, PLACE_IN_RUN), sharedWords);
            return new Range(SHARED, start, builder.constant(sharedWords));
        }
    }
}
