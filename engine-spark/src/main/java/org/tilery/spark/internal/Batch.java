package org.tilery.spark.internal;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One task: some pieces of one model's pictures, for which it is loaded once. */
record Batch(Subject subject, List<Piece> pieces) implements Serializable {
    /** A model's file, its pictures' name, and a digest of all that they depend on. */
    record Subject(String file, String name, String digest) implements Serializable {}

    /** A band of a poster, from the top, or a {@link #WHOLE} file. */
    record Piece(int frame, int band) implements Serializable {
        static final int WHOLE = -1;
    }

    /** What came of a batch. Its pieces before a failure are written. */
    record Outcome(@Nullable String failure, List<String> warnings) implements Serializable {}
}
