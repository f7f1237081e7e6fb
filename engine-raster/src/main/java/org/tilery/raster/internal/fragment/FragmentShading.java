package org.tilery.raster.internal.fragment;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.Counter;
import org.tilery.raster.internal.bin.Batch;
import org.tilery.raster.internal.bin.DepthPlane;
import org.tilery.raster.internal.bin.DrawCall;
import org.tilery.raster.internal.bin.Target;
import org.tilery.raster.internal.command.SampleCounter;
import org.tilery.raster.internal.routine.FragmentRoutine;
import org.tilery.raster.internal.routine.FragmentRoutine.DepthSite;
import org.tilery.raster.internal.routine.FragmentRoutine.Plane;
import org.tilery.raster.internal.routine.FragmentRoutine.Site;
import org.tilery.raster.internal.routine.LocateRoutine;
import org.tilery.raster.internal.routine.Machines;
import org.tilery.raster.internal.schedule.Worker;
import org.tilery.shader.internal.jvm.Tier;
import org.tilery.shader.internal.kernel.Arguments;
import org.tilery.shader.internal.kernel.step.Machine;

/** Takes a set of packed lanes through one draw's fragment kernel, and into the target. For one worker. */
final class FragmentShading {
    final Lanes lanes = new Lanes();
    final Runs runs = new Runs();

    private final Worker worker;
    private final Tier tier;
    private final Machine machine;

    /** Holds the points at which to interpolate, while the kernel's own columns are filled. */
    private final Machine locator;

    private final DepthPlane depthPlane = new DepthPlane();

    FragmentShading(Worker worker) {
        this.worker = worker;
        tier = Machines.tier(worker.settings());
        machine = Machines.of(worker);
        locator = Machines.create(worker.settings());
    }

    void use(Batch[] batches) {
        runs.batches = batches;
    }

    /** The steps, in their order. */
    void shade(DrawCall call, Arguments arguments, Target target, int layer) {
        FragmentRoutine routine = call.variant().fragment();
        boolean quads = routine.kernel.needsQuads();
        BlockMoves vectors = quads ? null : LaneMoves.vectors(tier, lanes.count);
        boolean masked = quads || target.samples > 1;
        routine.kernel.load(machine);
        findPositions(quads, vectors);
        if (masked && (vectors == null || routine.coverageColumn >= 0 || routine.locate.coverageColumn >= 0)) {
            lanes.findCoverage();
        }
        runs.finish();
        interpolate(routine, call, target);
        spread(routine, masked);
        for (Plane plane : routine.loads) {
            load(plane, target, layer, vectors);
        }
        routine.kernel.run(machine, arguments, lanes.count);
        for (Plane plane : routine.stores) {
            store(plane, target, layer, vectors, masked);
        }
        count(routine, call.draw().query());
    }

    private void findPositions(boolean quads, @Nullable BlockMoves vectors) {
        lanes.blockPixels[lanes.blocks] = 0;
        if (vectors != null) {
            vectors.findPositions(lanes);
        } else if (quads) {
            lanes.findPositionsInQuads();
        } else {
            lanes.findPositions();
        }
    }

    private void interpolate(FragmentRoutine routine, DrawCall call, Target target) {
        if (routine.perspectiveSites.length + routine.linearSites.length + routine.depthSites.length == 0) {
            return;
        }
        locate(routine.locate);
        interpolate(routine.perspectiveSites, true);
        interpolate(routine.linearSites, false);
        if (routine.depthSites.length > 0) {
            depthPlane.use(call.draw().pipeline().depth(), target.depth);
            runs.findDepthPlanes(depthPlane);
            for (DepthSite site : routine.depthSites) {
                DepthInterpolation.run(tier, runs, lanes.count, site, locator.floats, machine.ints);
            }
        }
    }

    private void locate(LocateRoutine locate) {
        locate.kernel.load(locator);
        System.arraycopy(lanes.positions, 0, locator.ints, locate.positionColumn, lanes.count);
        if (locate.coverageColumn >= 0) {
            System.arraycopy(lanes.coverage, 0, locator.ints, locate.coverageColumn, lanes.count);
        }
        locate.kernel.run(locator, locate.arguments, lanes.count);
    }

    private void interpolate(Site[] sites, boolean perspective) {
        if (sites.length > 0) {
            runs.weigh(perspective);
            for (Site site : sites) {
                Interpolation.run(tier, runs, lanes.count, site, locator.floats, machine.floats);
            }
        }
    }

    /** Fills the columns that need no interpolation. */
    private void spread(FragmentRoutine routine, boolean masked) {
        int[] columns = machine.ints;
        for (int i = 0; i < routine.flatFields.length; i += 2) {
            runs.spreadField(routine.flatFields[i], columns, routine.flatFields[i + 1]);
        }
        if (routine.flagsColumn >= 0) {
            runs.spreadFlags(columns, routine.flagsColumn);
        }
        if (routine.primitiveIdColumn >= 0) {
            runs.spreadPrimitiveIds(columns, routine.primitiveIdColumn);
        }
        if (routine.positionColumn >= 0) {
            System.arraycopy(lanes.positions, 0, columns, routine.positionColumn, lanes.count);
        }
        if (routine.coverageColumn >= 0 && masked) {
            System.arraycopy(lanes.coverage, 0, columns, routine.coverageColumn, lanes.count);
        } else if (routine.coverageColumn >= 0) {
            Arrays.fill(columns, routine.coverageColumn, routine.coverageColumn + lanes.count, 1);
        }
    }

    private void load(Plane plane, Target target, int layer, @Nullable BlockMoves vectors) {
        int[] words = target.surface(plane.attachment()).words();
        int start = target.planeStart(plane.attachment(), layer, plane.sample(), plane.word());
        if (vectors != null) {
            vectors.load(lanes, words, start, target.stripStride, machine.ints, plane.column());
        } else {
            lanes.load(words, start, target.stripStride, machine.ints, plane.column());
        }
    }

    private void store(Plane plane, Target target, int layer, @Nullable BlockMoves vectors, boolean masked) {
        int[] words = target.surface(plane.attachment()).words();
        int start = target.planeStart(plane.attachment(), layer, plane.sample(), plane.word());
        if (vectors != null) {
            vectors.store(lanes, plane.sample(), words, start, target.stripStride, machine.ints, plane.column());
        } else if (masked) {
            lanes.storeCovered(plane.sample(), words, start, target.stripStride, machine.ints, plane.column());
        } else {
            lanes.store(words, start, target.stripStride, machine.ints, plane.column());
        }
    }

    private void count(FragmentRoutine routine, @Nullable SampleCounter query) {
        int shaded = lanes.count;
        if (routine.kernel.needsQuads()) {
            for (int lane = 0; lane < lanes.count; lane++) {
                shaded -= (lanes.coverage[lane] - 1) >>> 31;
            }
        }
        worker.count(Counter.FRAGMENTS_SHADED, shaded);
        if (query != null && routine.passedColumn >= 0) {
            int passed = 0;
            for (int lane = 0; lane < lanes.count; lane++) {
                passed += machine.ints[routine.passedColumn + lane];
            }
            query.add(passed);
        }
    }
}
