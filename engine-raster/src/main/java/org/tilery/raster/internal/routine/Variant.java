package org.tilery.raster.internal.routine;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.internal.binding.BindingKey;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.command.PipelineState;

/**
 * A pipeline as it runs with one kind of bindings and target. Its kernels are compiled by the first worker to need them,
 * so that the thread that encodes draws is never held up.
 */
public final class Variant {
    /** A pipeline forgets its oldest variant beyond this many. */
    private static final int MOST_KEPT = 64;

    public final PipelineState pipeline;
    public final BindingKey vertexKey;
    public final VertexFormat format;
    public final FragmentOrder order;

    final BindingKey fragmentKey;
    final TargetFormat target;

    private final boolean queried;
    private final Object vertexLock = new Object();
    private volatile @Nullable VertexRoutine vertex;
    private volatile @Nullable FragmentRoutine fragment;
    private volatile @Nullable Object stages;

    private Variant(Draw draw, TargetFormat target) {
        this.pipeline = draw.pipeline();
        this.target = target;
        this.queried = draw.query() != null;
        vertexKey = BindingKey.vertexSide(draw);
        fragmentKey = BindingKey.fragmentSide(draw);
        format = new VertexFormat(pipeline);
        order = new FragmentOrder(pipeline, target, queried);
    }

    /** Finds or makes a draw's variant. Of two that are made at once one may be forgotten, which only costs time. */
    public static Variant of(Draw draw, TargetFormat target) {
        Variant[] known = draw.pipeline().compiled() instanceof Variant[] variants ? variants : new Variant[0];
        for (int i = known.length - 1; i >= 0; i--) {
            if (known[i].fits(draw, target)) {
                return known[i];
            }
        }
        Variant[] more = Arrays.copyOfRange(known, known.length < MOST_KEPT ? 0 : 1, known.length + 1);
        more[more.length - 1] = new Variant(draw, target);
        draw.pipeline().compiled(more);
        return more[more.length - 1];
    }

    private boolean fits(Draw draw, TargetFormat other) {
        return queried == (draw.query() != null)
                && target.isLike(other)
                && vertexKey.matches(draw)
                && fragmentKey.matches(draw);
    }

    /** The vertex shader, followed at once by the {@link Projection}. */
    public VertexRoutine vertex() {
        VertexRoutine ready = vertex;
        return ready != null ? ready : compileVertex();
    }

    public FragmentRoutine fragment() {
        FragmentRoutine ready = fragment;
        return ready != null ? ready : compileFragment();
    }

    /** What the optional stages compile in place of {@link #vertex}. */
    public Object stages(Function<Variant, Object> compiler) {
        Object ready = stages;
        return ready != null ? ready : compileStages(compiler);
    }

    private VertexRoutine compileVertex() {
        synchronized (vertexLock) {
            VertexRoutine ready = vertex;
            if (ready == null) {
                ready = new VertexRoutine(
                        pipeline, vertexKey, (builder, outputs) -> Projection.emit(builder, pipeline, format, outputs));
                vertex = ready;
            }
            return ready;
        }
    }

    private synchronized FragmentRoutine compileFragment() {
        FragmentRoutine ready = fragment;
        if (ready == null) {
            ready = new FragmentRoutine(this);
            fragment = ready;
        }
        return ready;
    }

    private Object compileStages(Function<Variant, Object> compiler) {
        synchronized (vertexLock) {
            Object ready = stages;
            if (ready == null) {
                ready = compiler.apply(this);
                stages = ready;
            }
            return ready;
        }
    }
}
