package org.tilery.bench.internal.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tilery.bench.internal.files.OutputFile;
import org.tilery.bench.internal.json.JsonText;
import org.tilery.bench.internal.results.Results;

/** Writes a benchmark's files. */
public final class Reports {
    public static final String PAGE = "report.html";

    private Reports() {}

    public static void write(Path folder, Results results, Map<String, List<Figure>> figures) throws IOException {
        OutputFile.write(folder.resolve(Results.FILE), JsonText.indented(results));
        OutputFile.write(folder.resolve("results.csv"), Csv.of(results));
        OutputFile.write(folder.resolve(PAGE), Page.of(results, figures));
        List<Integer> threads = results.settings().threads();
        Optional<String> chart = BarCharts.peer(results, threads.get(threads.size() - 1));
        if (chart.isPresent()) {
            OutputFile.write(folder.resolve("llvmpipe.svg"), chart.get());
        }
    }
}
