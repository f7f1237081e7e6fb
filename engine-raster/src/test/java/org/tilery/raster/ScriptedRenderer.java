package org.tilery.raster;

import org.tilery.core.Framebuffer;
import org.tilery.core.internal.Attachments;
import org.tilery.core.internal.ClearValues;
import org.tilery.raster.internal.command.Draw;
import org.tilery.raster.internal.device.Backend;
import org.tilery.raster.internal.device.ComputeEncoder;
import org.tilery.raster.internal.device.Engine;
import org.tilery.raster.internal.device.PassEncoder;
import org.tilery.raster.internal.device.Renderer;
import org.tilery.raster.internal.schedule.Job;
import org.tilery.raster.internal.schedule.JobGroup;
import org.tilery.raster.internal.schedule.Worker;

/** A renderer that draws nothing. It runs a test's script as each pass's one geometry task and one tile task. */
final class ScriptedRenderer implements Renderer {
    /** What happens in a pass, which is known by its framebuffer's width. */
    interface Script {
        void run(int width, WorkStage stage, Worker worker) throws InterruptedException;
    }

    private final Script script;

    ScriptedRenderer(Script script) {
        this.script = script;
    }

    static Device device(Device.Builder builder, Script script) {
        ComputeEncoder none = (dispatch, jobs, worker) -> jobs.fail(new UnsupportedOperationException());
        return new Device(Engine.start(builder.settings(), new Backend(new ScriptedRenderer(script), none)));
    }

    static Device device(int threads, Script script) {
        return device(Device.builder().threads(threads), script);
    }

    /** Records an empty pass. */
    static void pass(Context context, Framebuffer target) {
        context.beginPass(target).close();
    }

    static Framebuffer target(int width) {
        return Framebuffer.builder(width, 1).build();
    }

    @Override
    public PassEncoder beginPass(Attachments target, ClearValues clear, JobGroup jobs, Worker worker) {
        return new PassEncoder() {
            @Override
            public void draw(Draw draw, Worker drainer) {}

            @Override
            public void end(Worker drainer) {
                Job geometry = job(target.width(), WorkStage.GEOMETRY);
                jobs.submit(geometry);
                Job tiles = job(target.width(), WorkStage.TILES);
                tiles.after(geometry);
                jobs.submit(tiles);
            }
        };
    }

    private Job job(int width, WorkStage stage) {
        return new Job(stage, 1) {
            @Override
            protected void run(int task, Worker worker) {
                try {
                    script.run(width, stage, worker);
                } catch (InterruptedException e) {
                    throw new IllegalStateException(e);
                }
            }
        };
    }
}
