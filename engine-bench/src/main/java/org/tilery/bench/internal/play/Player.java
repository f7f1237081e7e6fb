package org.tilery.bench.internal.play;

import java.awt.image.BufferedImage;

/** A renderer with a workload loaded. One thread at a time may use it. */
public interface Player extends AutoCloseable {
    int frames();

    /** Draws a frame, and returns when it is finished and resolved. */
    void play(int frame);

    /** The screen as the last frame left it, with straight alpha. */
    BufferedImage picture();

    /** Plays each frame once. */
    default void loop() {
        for (int frame = 0; frame < frames(); frame++) {
            play(frame);
        }
    }

    @Override
    void close();
}
