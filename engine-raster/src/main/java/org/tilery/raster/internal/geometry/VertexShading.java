package org.tilery.raster.internal.geometry;

import java.util.Arrays;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.routine.VertexRoutine;
import org.tilery.shader.internal.kernel.Arguments;
import org.tilery.shader.internal.kernel.step.Machine;

/** Runs the vertex shader for a cluster, in one instance or several. For one worker. */
public final class VertexShading {
    private final Machine machine;
    private final Arguments arguments = new Arguments();
    private final ShadedPrimitives shaded = new ShadedPrimitives();
    private char[] repeatedCorners = {};

    public VertexShading(Machine machine) {
        this.machine = machine;
    }

    /** Shades a piece of a draw whose memories have been filled. The result is valid until the next call. */
    public ShadedPrimitives shade(VertexRoutine routine, int[][] memories, Piece piece, boolean withIds) {
        Cluster cluster = piece.list().cluster(piece.cluster());
        routine.kernel.bind(memories, arguments);
        routine.kernel.load(machine);
        VertexTable table = shaded.vertices;
        table.reset(routine.fieldColumns.length, cluster.vertices.length * piece.instances());
        for (int first = 0; first < table.count; first += routine.kernel.lanes()) {
            int lanes = Math.min(routine.kernel.lanes(), table.count - first);
            writeIds(routine, piece, cluster.vertices, first, lanes);
            routine.kernel.run(machine, arguments, lanes);
            copyOut(routine.fieldColumns, first, lanes);
        }
        shaded.size = piece.list().corners;
        shaded.count = cluster.primitives * piece.instances();
        shaded.corners = piece.instances() == 1 ? cluster.corners : repeat(cluster, piece.instances());
        if (withIds) {
            number(piece.cluster() * piece.list().clusterSize, cluster.primitives);
        }
        return shaded;
    }

    /** Lets go of the last draw's resources. */
    void forget() {
        arguments.forget();
    }

    /** The table's rows go through the cluster's vertices once for each instance. */
    private void writeIds(VertexRoutine routine, Piece piece, int[] vertices, int firstRow, int lanes) {
        Draw draw = piece.call().draw();
        int base = draw.input().indices() == null ? draw.first() : draw.baseVertex();
        int[] columns = machine.ints;
        int instance = piece.firstInstance() + firstRow / vertices.length;
        int from = firstRow % vertices.length;
        for (int lane = 0; lane < lanes; instance++, from = 0) {
            int count = Math.min(lanes - lane, vertices.length - from);
            if (routine.vertexColumn >= 0) {
                System.arraycopy(vertices, from, columns, routine.vertexColumn + lane, count);
            }
            if (routine.instanceColumn >= 0) {
                Arrays.fill(columns, routine.instanceColumn + lane, routine.instanceColumn + lane + count, instance);
            }
            lane += count;
        }
        if (base != 0 && routine.vertexColumn >= 0) {
            for (int at = routine.vertexColumn; at < routine.vertexColumn + lanes; at++) {
                columns[at] += base;
            }
        }
    }

    private void copyOut(int[] fieldColumns, int firstRow, int lanes) {
        VertexTable table = shaded.vertices;
        for (int field = 0; field < fieldColumns.length; field++) {
            if (fieldColumns[field] >= 0) {
                System.arraycopy(
                        machine.ints, fieldColumns[field], table.words, field * table.stride + firstRow, lanes);
            }
        }
    }

    private char[] repeat(Cluster cluster, int instances) {
        char[] once = cluster.corners;
        if (repeatedCorners.length < once.length * instances) {
            repeatedCorners = new char[2 * once.length * instances];
        }
        char[] all = repeatedCorners;
        System.arraycopy(once, 0, all, 0, once.length);
        for (int at = once.length; at < once.length * instances; at++) {
            all[at] = (char) (all[at - once.length] + cluster.vertices.length);
        }
        return all;
    }

    private void number(int first, int inInstance) {
        if (shaded.ids.length < shaded.count) {
            shaded.ids = new int[2 * shaded.count];
        }
        for (int i = 0; i < shaded.count; i++) {
            shaded.ids[i] = first + i % inInstance;
        }
    }
}
