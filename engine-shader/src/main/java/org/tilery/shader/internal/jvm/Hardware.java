package org.tilery.shader.internal.jvm;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import org.jspecify.annotations.Nullable;

/** The facts about this JVM that decide which code is fast on it. */
public final class Hardware {
    /** Whether {@link Math#fma} is one instruction. Without one it is computed with big decimals. */
    public static final boolean FUSED_MULTIPLY_ADD = flag("UseFMA").equals("true");

    /** On JDK 17, {@link Math#abs(float)} leaves a NaN its sign until C2 has compiled the call. */
    public static final boolean ABS_CLEARS_ANY_SIGN = Runtime.version().feature() >= 25;

    private static final boolean VECTOR_MODULE =
            ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

    private static final int LARGEST_CHEAP_REGION = 4 << 20;

    private Hardware() {}

    /** Whether the hand-written vector code can run at all. */
    public static boolean canRunVectors() {
        return VECTOR_MODULE && FUSED_MULTIPLY_ADD;
    }

    /** {@code a * b + c}, rounded as the IR's own is. */
    public static float fma(float a, float b, float c) {
        return FUSED_MULTIPLY_ADD ? Math.fma(a, b, c) : a * b + c;
    }

    /**
     * The length from which an array of ints starts on a cache line and stays there, or 0 if there is no such length
     * that is cheap. Java cannot align an array, but G1 gives one of half a region or more a region of its own.
     */
    public static int alignedArrayLength() {
        if (!flag("UseG1GC").equals("true")) {
            return 0;
        }
        long region = Long.parseLong(flag("G1HeapRegionSize"));
        Runtime runtime = Runtime.getRuntime();
        boolean cheap =
                region <= LARGEST_CHEAP_REGION && 32 * region * runtime.availableProcessors() <= runtime.maxMemory();
        return cheap ? (int) region / 2 / Integer.BYTES : 0;
    }

    /** Why vector code cannot become fast in this JVM, or null if it can. */
    static @Nullable String obstacleToVectors() {
        if (!VECTOR_MODULE) {
            return "start Java with --add-modules jdk.incubator.vector";
        }
        if (!FUSED_MULTIPLY_ADD) {
            return "it needs a HotSpot JVM on a processor with fused multiply-add";
        }
        boolean stopsEarly = flag("TieredCompilation").equals("true")
                && !flag("TieredStopAtLevel").equals("4");
        if (stopsEarly || flag("UseCompiler").equals("false")) {
            return "start Java with its optimising compiler on (no -Xint, no -XX:TieredStopAtLevel)";
        }
        return null;
    }

    /** A HotSpot option's value, or the empty string where this JVM has no such option. */
    private static String flag(String name) {
        try {
            HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return options == null ? "" : options.getVMOption(name).getValue();
        } catch (IllegalArgumentException noSuchOption) {
            return "";
        }
    }
}
