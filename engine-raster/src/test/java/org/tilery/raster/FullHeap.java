package org.tilery.raster;

import org.tilery.core.RenderException;

/** For a JVM of its own: a task fills the heap to its last bytes, and keeps them until its frame has failed. */
final class FullHeap {
    private static final int PATIENCE_MILLIS = 120_000;

    private static volatile Object[] hoard;

    private FullHeap() {}

    public static void main(String[] arguments) throws InterruptedException {
        Thread application = new Thread(FullHeap::drawFrames);
        application.setDaemon(true);
        application.start();
        application.join(PATIENCE_MILLIS);
    }

    private static void drawFrames() {
        try (Device device = ScriptedRenderer.device(2, (width, stage, worker) -> fill(width == 1))) {
            Context greedy = device.newContext();
            for (int round = 0; round < 2; round++) {
                ScriptedRenderer.pass(device.newContext(), ScriptedRenderer.target(2));
                ScriptedRenderer.pass(greedy, ScriptedRenderer.target(1));
                try {
                    greedy.finish();
                } catch (RenderException e) {
                    hoard = null;
                    System.out.println(e.getCause().getClass().getSimpleName());
                }
                Context modest = device.newContext();
                ScriptedRenderer.pass(modest, ScriptedRenderer.target(2));
                modest.finish();
                System.out.println("drawn");
            }
        }
    }

    private static void fill(boolean greedy) throws InterruptedException {
        if (greedy) {
            // The application gets to its wait first, so that the error is the worker's.
            Thread.sleep(100);
            while (true) {
                hoard = new Object[] {hoard, new byte[100]};
            }
        }
    }
}
