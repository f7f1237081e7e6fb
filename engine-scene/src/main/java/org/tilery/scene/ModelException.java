package org.tilery.scene;

import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.internal.io.Text;

/** A file that cannot be loaded. The message is one printable line with the file, the place in it and the cause. */
public final class ModelException extends IOException {
    private static final long serialVersionUID = 1;

    /** Creates the exception. Control characters in the message are escaped. */
    public ModelException(String message, @Nullable Throwable cause) {
        super(Text.printable(message), cause);
    }
}
