package org.tilery.bench.internal.json;

import java.nio.file.Path;

/** What the fuzzers ask of an exception that refuses a file. */
public final class Refusals {
    private Refusals() {}

    /** A reader's message starts with the file. */
    public static void checkNames(Path file, Exception refusal) {
        if (!String.valueOf(refusal.getMessage()).startsWith(file.toString())) {
            throw new AssertionError("the refusal does not name the file", refusal);
        }
    }

    /** A check of Tilery's threw it, and not a library that was handed something bad. */
    public static void checkIsOurs(Exception refusal) {
        if (!refusal.getStackTrace()[0].getClassName().startsWith("org.tilery.")) {
            throw new AssertionError("nothing checked the input", refusal);
        }
    }
}
