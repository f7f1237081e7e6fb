package org.tilery.scene.internal.render;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Cell;
import org.tilery.scene.internal.cull.VisibleSets;
import org.tilery.scene.internal.index.SceneIndex;

/** Everything of a scene that a frame reads. */
public record World(
        SceneIndex index,
        Surroundings surroundings,
        List<Cell> cells,
        @Nullable VisibleSets baked) {}
