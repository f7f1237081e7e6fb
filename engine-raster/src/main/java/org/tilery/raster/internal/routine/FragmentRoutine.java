package org.tilery.raster.internal.routine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.tilery.raster.internal.routine.FragmentInputs.Input;
import org.tilery.raster.internal.routine.FragmentInputs.Source;
import org.tilery.raster.internal.routine.LocateRoutine.Point;
import org.tilery.shader.internal.kernel.Kernel;

/** A fragment kernel, and what has to go into each of its columns and come out of them. A column of -1 is unused. */
@SuppressWarnings("ArrayRecordComponent")
public final class FragmentRoutine {
    /** Twice the usual: a fragment kernel has many steps, and each has a cost for starting. */
    public static final int LANES = 2 * Kernel.USUAL_LANES;

    /** The memory whose one word is the target's height, as a float. */
    public static final int HEIGHT_MEMORY = 1;

    /**
     * Fields that are interpolated at the same point, and so share their barycentric coordinates.
     *
     * @param x a column of the {@link LocateRoutine}
     * @param fields for each pair of neighbouring fields, the first and the two columns; then -1. If the second is not
     *     needed it has the first's column, and is written before it
     */
    public record Site(int x, int y, int[] fields) {}

    /** The triangle's depth at the point in two columns of the {@link LocateRoutine}, moved by some part of a pixel. */
    public record DepthSite(int x, int y, float offsetX, float offsetY, int column) {}

    /** A plane of the target and the column that is read from or written to it. Attachment -1 is depth and stencil. */
    public record Plane(int attachment, int word, int sample, int column) {}

    public final Kernel kernel;
    public final LocateRoutine locate;
    public final Site[] perspectiveSites;
    public final Site[] linearSites;
    public final DepthSite[] depthSites;

    /** A field of the provoking vertex and its column, for each. */
    public final int[] flatFields;

    public final int positionColumn;
    public final int coverageColumn;
    public final int flagsColumn;
    public final int primitiveIdColumn;
    public final int passedColumn;
    public final Plane[] loads;
    public final Plane[] stores;

    /** The inputs that the kernel really reads, by slot, and their columns. */
    private record Wanted(Input input, int column) {}

    FragmentRoutine(Variant variant) {
        FragmentCode code = new FragmentCode(variant);
        kernel = Kernel.compile(code.b.build(), LANES);
        List<Wanted> wanted = new ArrayList<>();
        int lastPoint = 0;
        for (int slot = 0; slot < code.inputs.slots.size(); slot++) {
            Input input = code.inputs.slots.get(slot);
            if (kernel.input(slot) >= 0) {
                wanted.add(new Wanted(input, kernel.input(slot)));
                lastPoint = Math.max(
                        lastPoint, Math.max(input.x().ordinal(), input.y().ordinal()));
            }
        }
        locate = LocateRoutine.upTo(Point.values()[lastPoint]);
        perspectiveSites = sites(from(Source.PERSPECTIVE, wanted), locate);
        linearSites = sites(from(Source.LINEAR, wanted), locate);
        depthSites = depthSites(from(Source.DEPTH, wanted), locate);
        flatFields = fields(from(Source.FLAT, wanted));
        positionColumn = column(Source.POSITION, wanted);
        coverageColumn = column(Source.COVERAGE, wanted);
        flagsColumn = column(Source.FLAGS, wanted);
        primitiveIdColumn = column(Source.PRIMITIVE_ID, wanted);
        passedColumn = kernel.output(FragmentCode.PASSED_SLOT);

        List<Plane> loaded = new ArrayList<>();
        for (Wanted stored : from(Source.STORED, wanted)) {
            loaded.add(plane(code.planes.get(stored.input.index()), stored.column));
        }
        List<Plane> written = new ArrayList<>();
        for (int plane = 0; plane < code.planes.size(); plane++) {
            int column = kernel.output(FragmentCode.PASSED_SLOT + 1 + plane);
            if (column >= 0) {
                written.add(plane(code.planes.get(plane), column));
            }
        }
        loads = loaded.toArray(new Plane[0]);
        stores = written.toArray(new Plane[0]);
    }

    private static Plane plane(FragmentCode.PlaneName name, int column) {
        return new Plane(name.attachment(), name.word(), name.sample(), column);
    }

    private static List<Wanted> from(Source source, List<Wanted> wanted) {
        List<Wanted> found = new ArrayList<>();
        for (Wanted next : wanted) {
            if (next.input.source() == source) {
                found.add(next);
            }
        }
        return found;
    }

    private static int column(Source source, List<Wanted> wanted) {
        List<Wanted> found = from(source, wanted);
        return found.isEmpty() ? -1 : found.get(0).column;
    }

    private static int[] fields(List<Wanted> wanted) {
        int[] fields = new int[2 * wanted.size()];
        for (int i = 0; i < wanted.size(); i++) {
            fields[2 * i] = wanted.get(i).input.index();
            fields[2 * i + 1] = wanted.get(i).column;
        }
        return fields;
    }

    private static Site[] sites(List<Wanted> wanted, LocateRoutine locate) {
        List<Site> sites = new ArrayList<>();
        for (Point x : Point.values()) {
            for (Point y : Point.values()) {
                List<Wanted> here = new ArrayList<>();
                for (Wanted next : wanted) {
                    if (next.input.x() == x && next.input.y() == y) {
                        here.add(next);
                    }
                }
                if (!here.isEmpty()) {
                    sites.add(new Site(locate.column(x, 0), locate.column(y, 1), pairs(here)));
                }
            }
        }
        return sites.toArray(new Site[0]);
    }

    private static int[] pairs(List<Wanted> wanted) {
        NavigableMap<Integer, Integer> columns = new TreeMap<>();
        for (Wanted next : wanted) {
            columns.put(next.input.index(), next.column);
        }
        int[] pairs = new int[3 * wanted.size() + 1];
        int words = 0;
        while (!columns.isEmpty()) {
            Map.Entry<Integer, Integer> first = columns.pollFirstEntry();
            Integer second = columns.remove(first.getKey() + 1);
            pairs[words++] = first.getKey();
            pairs[words++] = first.getValue();
            pairs[words++] = second != null ? second : first.getValue();
        }
        pairs[words] = -1;
        return pairs;
    }

    private static DepthSite[] depthSites(List<Wanted> wanted, LocateRoutine locate) {
        DepthSite[] sites = new DepthSite[wanted.size()];
        for (int i = 0; i < sites.length; i++) {
            Input input = wanted.get(i).input;
            float offsetX = input.index() < 0 ? 0 : Positions.sampleX(input.index(), 4) / 8f - 0.5f;
            float offsetY = input.index() < 0 ? 0 : Positions.sampleY(input.index(), 4) / 8f - 0.5f;
            sites[i] = new DepthSite(
                    locate.column(input.x(), 0), locate.column(input.y(), 1), offsetX, offsetY, wanted.get(i).column);
        }
        return sites;
    }
}
