package org.tilery.shader.internal.link;

import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.texture.Lookup;

/**
 * What the pipeline supplies to every stage while it is lowered. Each stage adds to this in its own {@code Io}.
 *
 * <p>Calls come under the builder's current control flow. Built-ins, attributes and fragment inputs are asked for
 * before any branch. Much that is asked for turns out to be dead code.
 */
public interface StageIo {
    /**
     * A range of one of the kernel's memories.
     *
     * @param memory the memory's number
     * @param start the first word, an INT
     * @param words the length, an INT
     */
    record Range(int memory, Value start, Value words) {}

    /** One component of a built-in input. */
    Value builtin(Builtin builtin, int component);

    /** The four results of a lookup through the sampler of that number. */
    Value[] texture(int sampler, Lookup lookup);

    /** The buffer range that is bound to the uniform block of that number. */
    Range uniformBlock(int block);

    /** The buffer range that is bound to the storage block of that number. */
    Range storageBlock(int block);

    /** The image of that number. */
    ImageAccess image(int image);
}
