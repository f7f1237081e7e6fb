package org.tilery.scene.internal.cull;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.tilery.scene.Lod;
import org.tilery.scene.Node;
import org.tilery.scene.internal.index.Piece;
import org.tilery.scene.internal.index.Placed;
import org.tilery.scene.internal.index.SceneIndex;

/** The level of detail that one view shows of each piece. */
public final class Levels {
    private List<Piece> pieces = List.of();
    private byte[] levels = new byte[0];
    private boolean enabled;

    /**
     * Chooses every piece's level, seen or not. A level depends on the one before it, so choosing only for visible
     * pieces would let culling change later pictures.
     */
    public void update(SceneIndex index, Viewpoint viewpoint, boolean on) {
        enabled = on;
        if (!on) {
            return;
        }
        if (index.withLevels() != pieces) {
            carryOver(index.withLevels());
        }
        for (int i = 0; i < levels.length; i++) {
            Placed owner = pieces.get(i).owner();
            Lod lod = owner.node().lod();
            double distance = owner.center().distance(viewpoint.eye());
            levels[i] = lod == null
                    ? 0
                    : (byte) lod.select(distance, viewpoint.screenSize(owner.radius(), distance), levels[i]);
        }
    }

    /** Returns the level to draw a piece at. */
    public int of(Piece piece) {
        return enabled && piece.lodNumber() >= 0 ? levels[piece.lodNumber()] : 0;
    }

    /** Keeps each node's level when the scene has been indexed again. */
    private void carryOver(List<Piece> current) {
        Map<Node, Byte> former = new IdentityHashMap<>();
        for (int i = 0; i < levels.length; i++) {
            former.put(pieces.get(i).owner().node(), levels[i]);
        }
        pieces = current;
        levels = new byte[current.size()];
        for (int i = 0; i < levels.length; i++) {
            levels[i] = former.getOrDefault(current.get(i).owner().node(), (byte) -1);
        }
    }
}
