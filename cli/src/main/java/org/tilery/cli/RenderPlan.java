package org.tilery.cli;

import java.io.IOException;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.tilery.scene.ModelLoader;

/** Finds the models among a command's inputs, and names their pictures so that no two are the same. */
final class RenderPlan {
    /** A model, and its picture's name without a frame number or an extension. */
    record Job(Path input, String name) {}

    private static final int LONGEST_NAME = 120;

    private RenderPlan() {}

    /**
     * Lists the inputs, with each folder replaced by the models anywhere below it. A picture is named after its model.
     * Models that would share a name keep their extension in it, and then as many of their folders as it takes.
     */
    static List<Job> of(List<Path> inputs) throws IOException {
        List<Path> models = new ArrayList<>();
        Set<Path> seen = new HashSet<>();
        for (Path input : inputs) {
            for (Path model : Files.isDirectory(input) ? modelsBelow(input) : Set.of(input)) {
                if (seen.add(model.toAbsolutePath().normalize())) {
                    models.add(model);
                }
            }
        }
        int[] details = new int[models.size()];
        boolean clashing = true;
        while (clashing) {
            clashing = addDetail(models, details);
        }
        List<Job> jobs = new ArrayList<>();
        Set<String> taken = new HashSet<>();
        for (int i = 0; i < details.length; i++) {
            String name = name(models.get(i), details[i]);
            String unique = name;
            for (int number = 2; !taken.add(fold(unique)); number++) {
                unique = name + "_" + number;
            }
            jobs.add(new Job(models.get(i), unique));
        }
        return jobs;
    }

    /** Returns a name with a frame's number, padded so that the frames sort in order. */
    static String numbered(String name, int frame, int frames) {
        String digits = Integer.toString(frame);
        return name + "-" + "0".repeat(Math.max(3, Integer.toString(frames - 1).length()) - digits.length()) + digits;
    }

    /** Returns a file's name without its extension. */
    static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    private static Set<Path> modelsBelow(Path folder) throws IOException {
        Set<Path> models = new TreeSet<>();
        // The dot lets the walk enter a folder that is itself a link.
        Files.walkFileTree(Files.isSymbolicLink(folder) ? folder.resolve(".") : folder, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                // macOS leaves a "._" file of attributes beside each file on a foreign disk.
                if (ModelLoader.isModel(file)
                        && !String.valueOf(file.getFileName()).startsWith("._")) {
                    models.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                // Loading it reports the cause, and lets the others go on.
                models.add(file);
                return FileVisitResult.CONTINUE;
            }
        });
        if (models.isEmpty()) {
            throw new IOException(folder + ": the folder has no .gltf, .glb, .obj, .stl or .ply files");
        }
        return models;
    }

    /** Lengthens the names that clash, and returns whether any could be. */
    private static boolean addDetail(List<Path> models, int[] details) {
        Map<String, Integer> uses = new HashMap<>();
        for (int i = 0; i < details.length; i++) {
            uses.merge(fold(name(models.get(i), details[i])), 1, Integer::sum);
        }
        boolean changed = false;
        for (int i = 0; i < details.length; i++) {
            Path model = models.get(i);
            boolean room = details[i] < Math.min(model.normalize().getNameCount(), 4)
                    && name(model, details[i] + 1).length() <= LONGEST_NAME;
            if (room && uses.getOrDefault(fold(name(model, details[i])), 0) > 1) {
                details[i]++;
                changed = true;
            }
        }
        return changed;
    }

    private static String name(Path model, int detail) {
        Path path = model.normalize();
        StringBuilder name = new StringBuilder(detail == 0 ? stem(path) : String.valueOf(path.getFileName()));
        for (int up = 2; up <= Math.min(detail, path.getNameCount()); up++) {
            name.insert(0, path.getName(path.getNameCount() - up).toString().replace("..", "up") + "_");
        }
        // A character that the locale could not decode cannot be encoded again either.
        return name.toString().replace('\uFFFD', '_');
    }

    /** Some file systems ignore letter case and the way in which accents are composed. */
    private static String fold(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
