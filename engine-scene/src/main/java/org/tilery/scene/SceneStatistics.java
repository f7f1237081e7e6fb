package org.tilery.scene;

import java.time.Duration;
import org.tilery.scene.internal.cull.Tally;

/**
 * What culling did in one frame of one view. Immutable.
 *
 * <p>An object is what is culled as a whole: a part, one cluster of a large part, or a node with levels of detail. The
 * drawn and the culled add up to all objects. The device may still drop drawn ones as hidden, and counts those itself.
 */
public sealed interface SceneStatistics permits Tally {
    /** Returns the number of objects in the scene. */
    int objects();

    /** Returns the number of objects that went to the device. */
    int drawn();

    /** Returns the number of objects that were culled for a reason. */
    int culled(CullReason reason);

    /** Returns how many of the drawn objects were at a coarser level of detail than their finest. */
    int reducedDetail();

    /** Returns the number of objects and proxies whose depths were drawn in order to cull others. */
    int occluders();

    /** Returns the number of tests against the depth pyramid, or of occlusion queries. */
    int occlusionTests();

    /** Returns the number of triangles, lines and points in the drawn objects. */
    long primitives();

    /** Returns the time that culling took, with the drawing of occluders. */
    Duration cullTime();
}
