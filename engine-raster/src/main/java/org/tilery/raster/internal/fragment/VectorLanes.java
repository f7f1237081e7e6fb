package org.tilery.raster.internal.fragment;

import static org.tilery.shader.internal.jvm.Species.INTS;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import jdk.incubator.vector.IntVector;
import jdk.incubator.vector.VectorMask;
import org.tilery.raster.internal.routine.Positions;

/** The moves for vectors as wide as a block, whose processors can compress and expand. */
final class VectorLanes implements BlockMoves {
    // JDK 17, which this is compiled against, has neither. C2 inlines a constant handle like any call.
    private static final MethodHandle COMPRESS = find("compress");
    private static final MethodHandle EXPAND = find("expand");

    private static final int[] PIXELS = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15};

    @Override
    public void findPositions(Lanes lanes) {
        int lane = 0;
        try {
            for (int block = 0, pixels = lanes.blockPixels[0]; pixels != 0; pixels = lanes.blockPixels[++block]) {
                IntVector all = IntVector.fromArray(INTS, PIXELS, 0).add(lanes.blockPositions[block]);
                IntVector packed = (IntVector) COMPRESS.invokeExact(all, VectorMask.fromLong(INTS, pixels));
                packed.intoArray(lanes.positions, lane);
                lane += Integer.bitCount(pixels);
            }
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    @Override
    public void load(Lanes lanes, int[] plane, int start, int stride, int[] columns, int column) {
        int at = column;
        try {
            for (int block = 0, pixels = lanes.blockPixels[0]; pixels != 0; pixels = lanes.blockPixels[++block]) {
                int address = start + Positions.address(lanes.blockPositions[block], stride);
                IntVector all = IntVector.fromArray(INTS, plane, address);
                IntVector packed = (IntVector) COMPRESS.invokeExact(all, VectorMask.fromLong(INTS, pixels));
                packed.intoArray(columns, at);
                at += Integer.bitCount(pixels);
            }
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    @Override
    public void store(Lanes lanes, int sample, int[] plane, int start, int stride, int[] columns, int column) {
        int at = column;
        try {
            for (int block = 0, pixels = lanes.blockPixels[0]; pixels != 0; pixels = lanes.blockPixels[++block]) {
                int address = start + Positions.address(lanes.blockPositions[block], stride);
                long covered = lanes.blockSamples[block] >>> sample * Positions.BLOCK_PIXELS & 0xffff;
                IntVector packed = IntVector.fromArray(INTS, columns, at);
                IntVector spread = (IntVector) EXPAND.invokeExact(packed, VectorMask.fromLong(INTS, pixels));
                IntVector.fromArray(INTS, plane, address)
                        .blend(spread, VectorMask.fromLong(INTS, covered))
                        .intoArray(plane, address);
                at += Integer.bitCount(pixels);
            }
        } catch (Throwable failure) {
            throw unchecked(failure);
        }
    }

    /** Handles are declared to throw anything. A method around each call would not always be inlined. */
    private static RuntimeException unchecked(Throwable failure) {
        if (failure instanceof Error error) {
            throw error;
        }
        return failure instanceof RuntimeException exception ? exception : new IllegalStateException(failure);
    }

    private static MethodHandle find(String name) {
        try {
            MethodType type = MethodType.methodType(IntVector.class, VectorMask.class);
            return MethodHandles.lookup().findVirtual(IntVector.class, name, type);
        } catch (ReflectiveOperationException missing) {
            throw new LinkageError("this JDK's Vector API has no " + name, missing);
        }
    }
}
