package org.tilery.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.PictureFormat;
import org.tilery.scene.Shot;

/** What {@code tilery farm} needs of engine-spark. It is found at run time, so that the command builds without Spark. */
public interface FarmService {
    /** The command's arguments. Models go by their pictures' names, and an option that was not given is null. */
    record Order(
            Map<String, Path> models,
            String output,
            Shot shot,
            PictureFormat format,
            boolean confined,
            @Nullable Integer frames,
            double rate,
            @Nullable Integer region,
            @Nullable Integer threads) {}

    /** The numbers of picture files, and a line for each thing that went wrong. */
    record Result(int written, int skipped, List<String> failures, List<String> warnings) {}

    /** An order that has been accepted. */
    interface Work {
        Result run(boolean showProgress) throws IOException;
    }

    /** Judges an order without starting Spark. A wrong one is an {@link IllegalArgumentException}. */
    Work prepare(Order order);
}
