package org.tilery.spark.internal.cli;

import java.io.IOException;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.tilery.cli.FarmService;
import org.tilery.spark.FarmJob;
import org.tilery.spark.FarmReport;

/** Runs the command's orders on the cluster that {@code spark-submit} has named, or else on a Spark in this process. */
public final class SparkFarm implements FarmService {
    @Override
    public Work prepare(Order order) {
        FarmJob.Builder builder = FarmJob.builder(order.output())
                .shot(order.shot())
                .format(order.format())
                .confined(order.confined());
        order.models().forEach((name, model) -> builder.add(model, name));
        if (order.frames() != null) {
            builder.animate(order.frames(), order.rate());
        }
        if (order.region() != null) {
            builder.region(order.region());
        }
        if (order.threads() != null) {
            builder.threads(order.threads());
        }
        FarmJob job = builder.build();
        return showProgress -> run(job, showProgress);
    }

    private static Result run(FarmJob job, boolean showProgress) throws IOException {
        boolean embedded = System.getProperty("spark.master") == null;
        if (embedded && System.getProperty("log4j2.configurationFile") == null) {
            System.setProperty("log4j2.configurationFile", "classpath:org/tilery/spark/internal/cli/log4j2.properties");
        }
        SparkConf settings = new SparkConf()
                .setIfMissing("spark.app.name", "tilery farm")
                .setIfMissing("spark.ui.showConsoleProgress", Boolean.toString(showProgress));
        if (embedded) {
            // Nothing outside this process takes part, so nothing listens beyond loopback.
            settings.setMaster("local[*]")
                    .setIfMissing("spark.driver.host", "127.0.0.1")
                    .setIfMissing("spark.driver.bindAddress", "127.0.0.1")
                    .setIfMissing("spark.ui.enabled", "false");
        }
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            FarmReport report = job.run(spark);
            return new Result(report.written(), report.skipped(), report.failures(), report.warnings());
        }
    }
}
