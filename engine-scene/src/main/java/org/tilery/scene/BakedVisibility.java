package org.tilery.scene;

import java.io.IOException;
import java.nio.file.Path;
import org.tilery.core.AtomicFile;
import org.tilery.scene.internal.cull.VisibleSets;
import org.tilery.scene.internal.cull.VisibleSetsFile;

/**
 * For each cell of a volume, the static objects that can be seen from it. {@link SceneRenderer#bake} computes it, and
 * {@link Scene#setBakedVisibility} puts it to use. Immutable.
 */
public final class BakedVisibility {
    private final VisibleSets sets;

    BakedVisibility(VisibleSets sets) {
        this.sets = sets;
    }

    /** Reads a file that {@link #write} made. */
    public static BakedVisibility read(Path file) throws ModelException {
        return new BakedVisibility(VisibleSetsFile.read(file));
    }

    /** Writes a versioned file. The write is atomic: if it fails, any old file stays whole. */
    public void write(Path file) throws IOException {
        AtomicFile.write(file, out -> VisibleSetsFile.write(sets, out));
    }

    /** Returns the volume. A camera outside it culls nothing by this data. */
    public Bounds volume() {
        return sets.volume();
    }

    /** Returns the number of cells. */
    public int cellCount() {
        return sets.sets().size();
    }

    VisibleSets sets() {
        return sets;
    }
}
