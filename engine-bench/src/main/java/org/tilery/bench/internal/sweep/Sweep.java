package org.tilery.bench.internal.sweep;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javax.imageio.ImageIO;
import org.tilery.bench.internal.fork.Assignment;
import org.tilery.bench.internal.fork.Findings;
import org.tilery.bench.internal.fork.Findings.Legend;
import org.tilery.bench.internal.report.Figure;
import org.tilery.bench.internal.results.Machine;
import org.tilery.bench.internal.results.Results;
import org.tilery.bench.internal.results.SceneResult;
import org.tilery.bench.internal.scenes.BuiltInScene;
import org.tilery.bench.internal.scenes.Subject;
import org.tilery.bench.internal.trace.Trace;

/** Carries out a plan, one fork after another. A scene that fails is reported, and the others go on. */
public final class Sweep {
    private final Plan plan;
    private final Consumer<String> progress;
    private final Machine machine = Machine.current();
    private final List<SceneResult> scenes = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private final Map<String, List<Figure>> figures = new LinkedHashMap<>();
    private final Map<String, List<Trace>> traces = new LinkedHashMap<>();
    private final long start = System.nanoTime();
    private int forksDone;

    public Sweep(Plan plan, Consumer<String> progress) {
        this.plan = plan;
        this.progress = progress;
    }

    public Results run() throws IOException, InterruptedException {
        for (Subject subject : plan.subjects()) {
            if (BuiltInScene.named(subject.source()) == null) {
                subject.load(); // A bad file should fail now, and with its own message.
            }
        }
        String peer = plan.peer() ? Fork.findPeer() : null;
        for (Subject subject : plan.subjects()) {
            Path scratch = Files.createTempDirectory("tilery-bench");
            Thread onInterrupt = new Thread(() -> delete(scratch.toFile()));
            Runtime.getRuntime().addShutdownHook(onInterrupt);
            try {
                measure(subject, scratch);
            } catch (IOException e) {
                failures.add(subject.name() + ": " + e.getMessage());
            } finally {
                delete(scratch.toFile());
                Runtime.getRuntime().removeShutdownHook(onInterrupt);
            }
        }
        Results.Method method = new Results.Method(
                plan.threads(),
                plan.vary(),
                plan.peer(),
                plan.warmUp().leastSeconds(),
                plan.warmUp().mostSeconds(),
                plan.iterations(),
                plan.iterationSeconds());
        String date = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
        return new Results(Results.FORMAT, date, machine, method, peer, scenes, failures);
    }

    /** For each scene, its picture and then its heat maps. */
    public Map<String, List<Figure>> figures() {
        return figures;
    }

    /** For each scene and setting, a loop of frames on the most threads. */
    public Map<String, List<Trace>> traces() {
        return traces;
    }

    private void measure(Subject subject, Path scratch) throws IOException {
        List<Fork> forks = new ArrayList<>();
        for (Assignment assignment : plan.assignments(subject)) {
            announce(assignment);
            forks.add(Fork.run(assignment, plan, Files.createDirectory(scratch.resolve("fork-" + forks.size()))));
        }
        SceneResult scene = new Tabulator(machine.cores(), forks).scene(subject);
        scenes.add(scene);
        failures.addAll(scene.faults());

        List<Figure> own = new ArrayList<>();
        figures.put(subject.name(), own);
        own.add(Figure.picture(read(Findings.picture(forks.get(0).folder(), 0))));
        for (Fork fork : forks) {
            Findings.Profile profile = fork.findings().profile();
            if (profile == null) continue;
            String settings = Tabulator.label(fork.assignment().settings());
            traces.put((subject.name() + " " + settings).strip(), profile.trace());
            if (own.size() > 1) continue; // The heat maps of the first settings stand for all.
            for (Legend map : profile.heatMaps()) {
                BufferedImage image = read(Findings.heatMap(fork.folder(), map.name()));
                own.add(Figure.heatMap(map.name(), image, map.unit(), map.low(), map.high()));
            }
        }
    }

    private void announce(Assignment fork) {
        int total = plan.subjects().size() * plan.assignments(fork.subject()).size();
        String what = fork.peer()
                ? " on llvmpipe, threads=" + fork.points().get(0).threads()
                : " " + Tabulator.label(fork.settings());
        String left = "";
        if (forksDone >= total / plan.subjects().size()) {
            left = ", about " + Math.round((System.nanoTime() - start) / 1e9 / forksDone * (total - forksDone))
                    + " s left";
        }
        progress.accept("[" + ++forksDone + "/" + total + "] " + (fork.subject().name() + what).strip() + left);
    }

    static BufferedImage read(Path picture) throws IOException {
        return ImageIO.read(picture.toFile());
    }

    /** What cannot be deleted is left to the system's own cleaning of temporary files. */
    private static void delete(File file) {
        for (File child : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
            delete(child);
        }
        file.delete();
    }
}
