package org.tilery.spark;

import java.util.List;

/** What one run of a {@link FarmJob} did. Immutable. Later versions may add methods. */
public interface FarmReport {
    /** Returns the number of picture files that this run wrote. */
    int written();

    /** Returns the number of picture files that an earlier run had finished. */
    int skipped();

    /** Returns a line for each model that failed, with its file and the cause. */
    List<String> failures();

    /** Returns what was missing, unsupported or repaired in the models that this run loaded, a line each. */
    List<String> warnings();
}
