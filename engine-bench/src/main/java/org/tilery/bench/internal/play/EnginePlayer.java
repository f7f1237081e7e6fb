package org.tilery.bench.internal.play;

import java.awt.image.BufferedImage;
import org.tilery.raster.Context;
import org.tilery.raster.Device;
import org.tilery.raster.Statistics;

/** Plays a script on a device of its own. */
public final class EnginePlayer implements Player {
    private final Script script;
    private final Device device;
    private final Context context;

    public EnginePlayer(Script script, Device.Builder settings) {
        this.script = script;
        device = settings.build();
        context = device.newContext();
    }

    @Override
    public int frames() {
        return script.frames();
    }

    @Override
    public void play(int frame) {
        script.record(context, frame);
        context.finish();
    }

    @Override
    public BufferedImage picture() {
        return context.read(script.screen);
    }

    /** What was counted since the last call. */
    public Statistics statistics() {
        return context.statistics();
    }

    @Override
    public void close() {
        device.close();
    }
}
