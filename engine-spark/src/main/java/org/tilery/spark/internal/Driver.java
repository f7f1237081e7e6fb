package org.tilery.spark.internal;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.tilery.spark.internal.Batch.Outcome;
import org.tilery.spark.internal.Batch.Piece;
import org.tilery.spark.internal.Batch.Subject;

/** One run of a job: it finds what the output folder lacks, has the executors make that, and looks again. */
public final class Driver {
    /** Work is cut into at least this many tasks where it can be, because executors may still be joining. */
    private static final int LEAST_TASKS = 64;

    private static final int TASKS_PER_CORE = 4;

    /** What a run did. */
    public record Report(int written, int skipped, List<String> failures, List<String> warnings) {}

    private final JavaSparkContext spark;
    private final Recipe recipe;
    private final OutputFolder folder;
    private final Workshop workshop;
    private final Map<Subject, String> failures = new LinkedHashMap<>();
    private final Set<String> warnings = new LinkedHashSet<>();

    /** Creates the output folder. */
    public Driver(JavaSparkContext spark, String output, Recipe recipe) throws IOException {
        this.spark = spark;
        this.recipe = recipe;
        folder = new OutputFolder(output, spark.hadoopConfiguration());
        workshop = new Workshop(recipe, folder);
    }

    /** Renders models, given by their pictures' names. */
    public Report run(Map<String, Path> models) throws IOException {
        List<Subject> subjects = new ArrayList<>();
        UUID look = UUID.nameUUIDFromBytes(Wire.pack(recipe.look()));
        models.forEach((name, file) -> subjects.add(new Subject(file.toString(), name, digest(look, file.toFile()))));
        Map<Subject, List<Piece>> wanted = missingFiles(subjects);
        int skipped = subjects.size() * recipe.files() - count(wanted);
        try {
            forgetOldPictures(wanted);
            if (recipe.bands() > 0) {
                carryOut(missingBands(wanted));
            }
            Map<Subject, List<Piece>> possible = new LinkedHashMap<>(wanted);
            possible.keySet().removeAll(failures.keySet());
            carryOut(possible);
        } finally {
            folder.discardDrafts();
        }
        Map<Subject, List<Piece>> left = missingFiles(subjects);
        for (Subject subject : left.keySet()) {
            failures.putIfAbsent(
                    subject,
                    subject.file() + ": its pictures are not in " + folder + "; do all executors share that folder?");
        }
        discardBands(subjects, left.keySet());
        return new Report(count(wanted) - count(left), skipped, List.copyOf(failures.values()), List.copyOf(warnings));
    }

    /** A file that cannot be read has a length and a time of 0; the executor then says what is wrong with it. */
    private static String digest(UUID look, File model) {
        String all = look + " " + model.length() + " " + model.lastModified() + " "
                + model.toPath().normalize();
        return UUID.nameUUIDFromBytes(all.getBytes(StandardCharsets.UTF_8)).toString();
    }

    private Map<Subject, List<Piece>> missingFiles(List<Subject> subjects) throws IOException {
        Set<String> pictures = folder.list(OutputFolder.PICTURES);
        Set<String> done = folder.list(OutputFolder.DONE);
        Map<Subject, List<Piece>> missing = new LinkedHashMap<>();
        for (Subject subject : subjects) {
            for (int frame = 0; frame < recipe.files(); frame++) {
                String picture = recipe.fileName(subject.name(), frame);
                if (!pictures.contains(picture) || !done.contains(picture + "." + subject.digest())) {
                    missing.computeIfAbsent(subject, key -> new ArrayList<>()).add(new Piece(frame, Piece.WHOLE));
                }
            }
        }
        return missing;
    }

    private Map<Subject, List<Piece>> missingBands(Map<Subject, List<Piece>> posters) throws IOException {
        Set<String> bands = folder.list(OutputFolder.BANDS);
        Map<Subject, List<Piece>> missing = new LinkedHashMap<>();
        posters.forEach((subject, files) -> {
            for (Piece file : files) {
                for (int band = 0; band < recipe.bands(); band++) {
                    if (!bands.contains(workshop.bandName(subject, file.frame(), band))) {
                        missing.computeIfAbsent(subject, key -> new ArrayList<>())
                                .add(new Piece(file.frame(), band));
                    }
                }
            }
        });
        return missing;
    }

    /** An old picture stays until the new one replaces it, but its mark must not vouch for that one. */
    private void forgetOldPictures(Map<Subject, List<Piece>> wanted) throws IOException {
        Set<String> pictures = new HashSet<>();
        wanted.forEach(
                (subject, files) -> files.forEach(file -> pictures.add(recipe.fileName(subject.name(), file.frame()))));
        for (String mark : folder.list(OutputFolder.DONE)) {
            if (pictures.contains(withoutLastPart(mark))) {
                folder.delete(OutputFolder.DONE, mark);
            }
        }
    }

    /** Removes every band of the finished models' posters, also those made with other options. */
    private void discardBands(List<Subject> subjects, Set<Subject> unfinished) throws IOException {
        Set<String> pictures = new HashSet<>();
        for (Subject subject : subjects) {
            for (int frame = 0; frame < recipe.files() && !unfinished.contains(subject); frame++) {
                pictures.add(recipe.fileName(subject.name(), frame));
            }
        }
        for (String band : folder.list(OutputFolder.BANDS)) {
            if (pictures.contains(withoutLastPart(withoutLastPart(band)))) {
                folder.delete(OutputFolder.BANDS, band);
            }
        }
    }

    private void carryOut(Map<Subject, List<Piece>> work) throws IOException {
        if (work.isEmpty()) {
            return;
        }
        List<Batch> batches = cut(work);
        List<byte[]> packed = new ArrayList<>();
        for (Batch batch : batches) {
            packed.add(Wire.pack(batch));
        }
        // An environment map makes a recipe large, so each executor fetches it once.
        Broadcast<byte[]> shared = spark.broadcast(Wire.pack(workshop));
        List<byte[]> outcomes = spark.parallelize(packed, packed.size())
                .map(batch ->
                        Wire.pack(Wire.unpack(shared.value(), Workshop.class).run(Wire.unpack(batch, Batch.class))))
                .collect();
        shared.destroy();
        for (int i = 0; i < batches.size(); i++) {
            Subject subject = batches.get(i).subject();
            Outcome outcome = Wire.unpack(outcomes.get(i), Outcome.class);
            outcome.warnings().forEach(warning -> warnings.add(subject.file() + ": " + warning));
            if (outcome.failure() != null) {
                failures.putIfAbsent(subject, outcome.failure());
            }
        }
    }

    private List<Batch> cut(Map<Subject, List<Piece>> work) {
        int size = Math.max(1, count(work) / Math.max(LEAST_TASKS, TASKS_PER_CORE * spark.defaultParallelism()));
        List<Batch> batches = new ArrayList<>();
        work.forEach((subject, pieces) -> {
            for (int first = 0; first < pieces.size(); first += size) {
                batches.add(
                        new Batch(subject, List.copyOf(pieces.subList(first, Math.min(first + size, pieces.size())))));
            }
        });
        return batches;
    }

    private static int count(Map<Subject, List<Piece>> work) {
        return work.values().stream().mapToInt(List::size).sum();
    }

    private static String withoutLastPart(String name) {
        return name.substring(0, Math.max(0, name.lastIndexOf('.')));
    }
}
