package org.tilery.spark;

import java.util.List;
import org.tilery.spark.internal.Driver;

/** What one run of a {@link FarmJob} did. Immutable. */
public final class FarmReport {
    private final Driver.Report report;

    FarmReport(Driver.Report report) {
        this.report = report;
    }

    /** Returns the number of picture files that this run wrote. */
    public int written() {
        return report.written();
    }

    /** Returns the number of picture files that an earlier run had finished. */
    public int skipped() {
        return report.skipped();
    }

    /** Returns a line for each model that failed, with its file and the cause. */
    public List<String> failures() {
        return report.failures();
    }

    /** Returns what was missing, unsupported or repaired in the models that this run loaded, a line each. */
    public List<String> warnings() {
        return report.warnings();
    }

    @Override
    public String toString() {
        return written() + " written, " + skipped() + " skipped, failures: " + failures();
    }
}
