package org.tilery.scene.internal.render;

import org.tilery.scene.SceneStatistics;
import org.tilery.scene.internal.cull.BackOff;
import org.tilery.scene.internal.cull.Culler;
import org.tilery.scene.internal.cull.Levels;
import org.tilery.scene.internal.cull.Tally;

/** What a view keeps between frames. Only the levels of detail can affect a picture; the rest saves time or memory. */
public final class ViewState {
    final Levels levels = new Levels();
    final Culler culler = new Culler(levels);
    final BackOff backOff = new BackOff();
    final DrawList opaque = new DrawList(false, levels);
    final DrawList transparent = new DrawList(true, levels);
    final OccluderDepths occluders = new OccluderDepths(levels);
    final ShadowMaps shadows = new ShadowMaps(levels);
    final DepthPeeler peeler = new DepthPeeler();
    final EdgeFilter filter = new EdgeFilter();
    final Target offscreen = new Target();
    SceneStatistics stats = new Tally();

    /** Returns the last frame's statistics. */
    public SceneStatistics statistics() {
        return stats;
    }
}
