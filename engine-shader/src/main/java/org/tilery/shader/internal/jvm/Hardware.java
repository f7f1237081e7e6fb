package org.tilery.shader.internal.jvm;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/** The facts about this JVM that decide which code is fast on it. */
public final class Hardware {
    /** Whether {@link Math#fma} is one instruction. Without one it is computed with big decimals. */
    public static final boolean FUSED_MULTIPLY_ADD = flag("UseFMA").equals("true");

    private Hardware() {}

    /** A HotSpot option's value, or the empty string where this JVM has no such option. */
    static String flag(String name) {
        try {
            HotSpotDiagnosticMXBean options = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return options == null ? "" : options.getVMOption(name).getValue();
        } catch (IllegalArgumentException noSuchOption) {
            return "";
        }
    }
}
