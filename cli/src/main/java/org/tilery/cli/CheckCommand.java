package org.tilery.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.tilery.shader.Program;
import org.tilery.shader.ShaderException;
import org.tilery.shader.ShaderSource;
import org.tilery.shader.Stage;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Compiles GLSL files, and links them if there are several. */
@Command(
        name = "check",
        description = "Compile GLSL files, and link them if there are several. Prints only errors.",
        footer = {"", "Examples:", "  tilery check sky.frag", "  tilery check -I shaders/lib mesh.vert mesh.frag"})
final class CheckCommand implements Callable<Integer> {
    /** More than the compiler accepts, which then says so; this only keeps an endless file from being read. */
    private static final int MOST_BYTES = 32 << 20;

    @Spec
    private CommandSpec spec = CommandSpec.create();

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A shader. Its stage comes from .vert, .tesc, .tese, .geom, .frag or .comp.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = {"-I", "--include"},
            paramLabel = "FOLDER",
            description = "Where #include looks, after the folder of the including file.")
    private List<Path> folders = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        List<Stage> stages = files.stream().map(this::stageOf).toList();
        Program.Builder program = Program.builder().includes(this::include);
        List<ShaderException> errors = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            ShaderSource source = read(files.get(i));
            program.stage(stages.get(i), source);
            collect(errors, Program.builder().includes(this::include).stage(stages.get(i), source)::check);
        }
        if (errors.isEmpty() && files.size() > 1) {
            collect(errors, program::build);
        }
        for (ShaderException error : errors) {
            spec.commandLine().getErr().println(Failures.describe(error));
        }
        return errors.isEmpty() ? 0 : 1;
    }

    private static void collect(List<ShaderException> errors, Runnable step) {
        try {
            step.run();
        } catch (ShaderException e) {
            errors.add(e);
        }
    }

    /** The stage that a name such as {@code sky.frag} or {@code sky.frag.glsl} gives. */
    private Stage stageOf(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        for (Stage stage : Stage.values()) {
            if (name.endsWith("." + stage.extension()) || name.endsWith("." + stage.extension() + ".glsl")) {
                return stage;
            }
        }
        throw new ParameterException(
                spec.commandLine(), file + ": the name must end in .vert, .tesc, .tese, .geom, .frag or .comp");
    }

    private Optional<ShaderSource> include(String path, String includer) throws IOException {
        List<Path> candidates = new ArrayList<>();
        try {
            candidates.add(Path.of(includer).resolveSibling(path));
            folders.forEach(folder -> candidates.add(folder.resolve(path)));
        } catch (InvalidPathException e) {
            throw new IOException(e.getReason(), e);
        }
        Optional<Path> found = candidates.stream().filter(Files::isRegularFile).findFirst();
        return found.isEmpty() ? Optional.empty() : Optional.of(read(found.get().normalize()));
    }

    /** Bytes that are not UTF-8 become a replacement character, which is an error only outside comments. */
    private static ShaderSource read(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException(file + ": this is a folder, not a shader");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES);
            int mark = bytes.length < 2 ? 0 : (bytes[0] & 0xff) << 8 | (bytes[1] & 0xff);
            boolean utf16 = mark == 0xfeff || mark == 0xfffe;
            return new ShaderSource(
                    file.toString(), new String(bytes, utf16 ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8));
        }
    }
}
