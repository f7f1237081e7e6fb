package org.tilery.scene.internal.image;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.tilery.scene.internal.io.Limits;

/** Checks the size in an image's header before its pixels are allocated. Thread-safe. */
final class PixelBudget {
    private final AtomicLong spent = new AtomicLong();

    void spend(int width, int height) throws IOException {
        if (width < 1 || height < 1 || width > Limits.IMAGE_SIDE || height > Limits.IMAGE_SIDE) {
            throw new IOException("the image is " + width + "x" + height + " pixels, and the limit is "
                    + Limits.IMAGE_SIDE + " a side");
        }
        if (spent.addAndGet((long) width * height) > Limits.MODEL_PIXELS) {
            throw new IOException("the model's images have more than the limit of " + Limits.MODEL_PIXELS + " pixels");
        }
    }
}
