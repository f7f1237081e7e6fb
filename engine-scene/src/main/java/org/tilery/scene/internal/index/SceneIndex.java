package org.tilery.scene.internal.index;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.tilery.scene.Bounds;
import org.tilery.scene.CullDistanceVolume;
import org.tilery.scene.Geometry;
import org.tilery.scene.Lod;
import org.tilery.scene.Material;
import org.tilery.scene.Node;
import org.tilery.scene.Part;
import org.tilery.scene.Shading;
import org.tilery.scene.internal.render.Features;

/** The nodes of a scene that are switched on, as flat lists and a hierarchy of bounds. */
public final class SceneIndex {
    /** The most pieces in a scene: their numbers share a sort key with depth and state. */
    public static final int MAX_PIECES = 1 << 24;

    /** Moves loosen the hierarchy. After this many for each piece, building it anew pays. */
    private static final int MOVES_BEFORE_REBUILD = 64;

    private static final Material PROXY =
            Material.builder(Shading.UNLIT).doubleSided(true).build();

    private final List<CullDistanceVolume> volumes;
    private final Map<Node, Placed> placed = new IdentityHashMap<>();
    private final List<Piece> pieces = new ArrayList<>();
    private final List<Piece> withLevels = new ArrayList<>();
    private final List<Placed> lights = new ArrayList<>();
    private final Hierarchy hierarchy;
    private int staticCount;
    private long staticFingerprint;
    private long moves;

    /** Indexes the tree below a root. */
    public SceneIndex(Node root, List<CullDistanceVolume> volumes, Batches batches) {
        this.volumes = List.copyOf(volumes);
        // Nodes that show the same list of parts share their batches.
        Map<List<Part>, Batch[]> shared = new HashMap<>();
        Deque<Node> waiting = new ArrayDeque<>(List.of(root));
        while (!waiting.isEmpty()) {
            Node node = waiting.pop();
            if (node.isVisible()) {
                add(node, parts -> shared.computeIfAbsent(parts, batches::of));
                List<Node> children = node.children();
                for (int i = children.size() - 1; i >= 0; i--) {
                    waiting.push(children.get(i));
                }
            }
        }
        if (pieces.size() > MAX_PIECES) {
            throw new IllegalStateException(
                    "the scene has " + pieces.size() + " objects, and the limit is " + MAX_PIECES);
        }
        rankStates();
        hierarchy = new Hierarchy(pieces);
    }

    /** Takes up the new transforms of some nodes, and returns false if the scene should be indexed again instead. */
    public boolean move(Set<Node> nodes) {
        for (Node top : nodes) {
            if (hasAncestorIn(top, nodes)) {
                continue;
            }
            for (Node node : top.subtree()) {
                Placed entry = placed.get(node);
                if (entry != null && !replace(entry)) {
                    return false;
                }
            }
        }
        return moves <= (long) MOVES_BEFORE_REBUILD * pieces.size();
    }

    public Hierarchy hierarchy() {
        return hierarchy;
    }

    public Piece piece(int number) {
        return pieces.get(number);
    }

    public int pieceCount() {
        return pieces.size();
    }

    /** Returns the pieces that have levels of detail. */
    public List<Piece> withLevels() {
        return withLevels;
    }

    /** Returns the nodes that carry a light. */
    public List<Placed> lights() {
        return lights;
    }

    public Bounds bounds() {
        return hierarchy.isEmpty() ? Bounds.EMPTY : hierarchy.bounds(Hierarchy.ROOT);
    }

    /** Returns the number of pieces of static nodes. */
    public int staticCount() {
        return staticCount;
    }

    /** Returns a hash of the order, places and sizes of the static pieces. */
    public long staticFingerprint() {
        return staticFingerprint;
    }

    private void add(Node node, Function<List<Part>, Batch[]> batches) {
        Placed entry = new Placed(node, placed.get(node.parent()));
        placed.put(node, entry);
        entry.firstPiece = pieces.size();
        Lod lod = node.lod();
        if (lod != null) {
            Batch[][] levels = new Batch[lod.levelCount()][];
            for (int i = 0; i < levels.length; i++) {
                levels[i] = batches.apply(lod.level(i));
            }
            Piece piece = new Piece(entry, levels);
            piece.lodNumber = withLevels.size();
            withLevels.add(piece);
            pieces.add(piece);
        } else {
            for (Batch batch : batches.apply(node.parts())) {
                pieces.add(new Piece(entry, new Batch[][] {{batch}}));
            }
        }
        for (Piece piece : pieces.subList(entry.firstPiece, pieces.size())) {
            entry.local = entry.local.isEmpty() ? piece.local() : entry.local.union(piece.local());
        }
        Geometry proxy = node.occluder();
        if (proxy != null) {
            pieces.add(new Piece(
                    entry, new Batch(Part.of(proxy, PROXY), null, 0, proxy.primitiveCount(), proxy.bounds())));
        }
        entry.endPiece = pieces.size();
        entry.place(volumes);
        for (int i = entry.firstPiece; entry.isStatic() && i < entry.endPiece; i++) {
            addStatic(pieces.get(i));
        }
        if (node.light() != null) {
            lights.add(entry);
        }
    }

    private void addStatic(Piece piece) {
        piece.staticNumber = staticCount++;
        Bounds box = piece.local().transform(piece.owner().world());
        // Sines differ in their last bits between machines, so the hash takes the box to a thousandth of its size.
        double step = Math.scalb(1.0, Math.getExponent(box.radius()) - 10);
        for (int axis = 0; axis < 3; axis++) {
            mix(Math.round(box.min().get(axis) / step + 0.123));
            mix(Math.round(box.max().get(axis) / step + 0.123));
        }
        mix(piece.cost(0));
    }

    private void mix(long value) {
        staticFingerprint = Long.rotateLeft(staticFingerprint ^ value, 27) * 0x9E3779B97F4A7C15L;
    }

    /** Numbers the materials so that those which share a pipeline are neighbours. */
    private void rankStates() {
        Map<String, Map<Material, List<Piece>>> byFeatures = new LinkedHashMap<>();
        Map<Part, List<Piece>> byPart = new IdentityHashMap<>();
        for (Piece piece : pieces) {
            if (piece.batches(0).length > 0) {
                byPart.computeIfAbsent(piece.batches(0)[0].part(), part -> byFeatures
                                .computeIfAbsent(Features.of(part), unused -> new LinkedHashMap<>())
                                .computeIfAbsent(part.material(), unused -> new ArrayList<>()))
                        .add(piece);
            }
        }
        int rank = 0;
        for (Map<Material, List<Piece>> materials : byFeatures.values()) {
            for (List<Piece> alike : materials.values()) {
                for (Piece piece : alike) {
                    piece.stateRank = rank;
                }
                rank++;
            }
        }
    }

    private static boolean hasAncestorIn(Node node, Set<Node> nodes) {
        for (Node above = node.parent(); above != null; above = above.parent()) {
            if (nodes.contains(above)) {
                return true;
            }
        }
        return false;
    }

    /** Moves a node's pieces. A static one must not move, as the fingerprint would go stale. */
    private boolean replace(Placed entry) {
        entry.place(volumes);
        for (int piece = entry.firstPiece; piece < entry.endPiece; piece++) {
            hierarchy.refit(piece);
            moves++;
        }
        return !entry.isStatic();
    }
}
