package org.tilery.raster;

import org.tilery.raster.internal.schedule.Settings;

/** What the stress tests share. */
public final class Fixtures {
    /** The default settings, for two workers. */
    public static final Settings SETTINGS = Device.builder().threads(2).settings();

    private Fixtures() {}

    /** A device whose one worker goes to sleep at every chance, so that each command has to wake it. */
    public static Device sleepyDevice() {
        return Device.builder()
                .threads(1)
                .waitStrategy(WaitStrategy.PARK)
                .kernelTier(KernelTier.INTERPRETER)
                .build();
    }
}
