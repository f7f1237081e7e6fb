package org.tilery.shader.internal.texture;

import java.util.List;
import org.tilery.core.internal.TextureStorage;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/** Mends a footprint that hangs over the edge of a cube's face, with texels from the faces next to it. */
final class CubeSeams {
    /**
     * For each face, what lies beyond its left, right, bottom and top edge: the neighbour, the edge of the neighbour
     * that is met, and whether the two run in opposite directions.
     */
    private static final String[] NEIGHBOURS = {
        "+Z right same, -Z left same, +Y right opposite, -Y right same",
        "-Z right same, +Z left same, +Y left same, -Y left opposite",
        "-X bottom same, +X bottom opposite, -Z bottom opposite, +Z bottom same",
        "-X top opposite, +X top same, +Z top same, -Z top opposite",
        "-X right same, +X left same, +Y top same, -Y bottom same",
        "+X right same, -X left same, +Y bottom opposite, -Y top opposite"
    };

    private static final List<String> FACES = List.of("+X", "-X", "+Y", "-Y", "+Z", "-Z");
    private static final List<String> EDGES = List.of("left", "right", "bottom", "top");

    /** The bits of an edge's entry. The bits above them hold the neighbour. */
    private static final int FAR = 1;

    private static final int HORIZONTAL = 2;
    private static final int OPPOSITE = 4;

    /** The table as constants that a lane can shift: for each edge a word, with four bits for each face. */
    private static final int[] NEIGHBOUR_WORDS = new int[4];

    private static final int[] EDGE_WORDS = new int[4];

    static {
        for (int face = 0; face < CubeFace.FACES; face++) {
            String[] entries = NEIGHBOURS[face].split(",");
            for (int edge = 0; edge < entries.length; edge++) {
                String[] parts = entries[edge].trim().split(" ");
                NEIGHBOUR_WORDS[edge] |= FACES.indexOf(parts[0]) << 4 * face;
                EDGE_WORDS[edge] |= (EDGES.indexOf(parts[1]) | (parts[2].equals("same") ? 0 : OPPOSITE)) << 4 * face;
            }
        }
    }

    private final Builder b;
    private final Level level;
    private final Value firstFace;
    private final Value face;
    private final Axis.Span[] spans;

    /** Takes the INT layer of the cube's first face, and the face's number within the cube. */
    CubeSeams(Builder b, Level level, Value firstFace, Value face, Axis.Span x, Axis.Span y) {
        this.b = b;
        this.level = level;
        this.firstFace = firstFace;
        this.face = face;
        this.spans = new Axis.Span[] {x, y};
    }

    /**
     * The address of the texel that lies one step outside a face, where {@link #mend} finds it.
     *
     * @param layer the face's layer in the storage
     */
    static int across(TextureStorage cube, int level, int layer, int x, int y) {
        int last = cube.width(level) - 1;
        int face = layer % CubeFace.FACES;
        int crossed = x < 0 ? 0 : x > last ? 1 : y < 0 ? 2 : 3;
        int edge = EDGE_WORDS[crossed] >> 4 * face;
        int held = Math.max(0, Math.min(crossed < 2 ? y : x, last));
        int running = (edge & OPPOSITE) != 0 ? last - held : held;
        int fixed = (edge & FAR) != 0 ? last : 0;
        int neighbour = layer - face + (NEIGHBOUR_WORDS[crossed] >> 4 * face & 7);
        boolean horizontal = (edge & HORIZONTAL) != 0;
        return cube.rowStart(level, neighbour, horizontal ? fixed : running) + 4 * (horizontal ? running : fixed);
    }

    /**
     * Replaces the words and the weights of the four texels, behind a branch that most groups of lanes skip.
     *
     * @param hasApron whether the words are right already
     */
    void mend(Value[][] texels, Value[] weights, boolean hasApron) {
        if (hasApron) {
            System.arraycopy(shareMissingCorner(weights), 0, weights, 0, weights.length);
            return;
        }
        Value before = b.or(spans[0].first(), spans[1].first());
        Value after = b.sub(level.last(0), b.max(spans[0].second(), spans[1].second()));
        Variables[] words = new Variables[texels.length];
        for (int corner = 0; corner < texels.length; corner++) {
            words[corner] = new Variables(b, texels[corner]);
        }
        Variables shares = new Variables(b, weights);
        b.when(b.less(b.or(before, after), b.constant(0)), () -> {
            for (int corner = 0; corner < texels.length; corner++) {
                words[corner].set(level.load(address(corner & 1, corner >> 1)));
            }
            shares.set(shareMissingCorner(weights));
        });
        for (int corner = 0; corner < texels.length; corner++) {
            texels[corner] = words[corner].get();
        }
        System.arraycopy(shares.get(), 0, weights, 0, weights.length);
    }

    private Value address(int column, int row) {
        Value x = texel(0, column);
        Value y = texel(1, row);
        Value inside = level.address(x, y, b.add(firstFace, face));
        return b.select(isOutside(0, column), across(0, y), b.select(isOutside(1, row), across(1, x), inside));
    }

    /** The address of a texel just across the edge that an axis ends at, given its place along that edge. */
    private Value across(int axis, Value along) {
        Value last = level.last(0);
        Value edge = entry(EDGE_WORDS, axis);
        Value held = b.clamp(along, b.constant(0), last);
        Value running = b.select(has(edge, OPPOSITE), b.sub(last, held), held);
        Value fixed = b.select(has(edge, FAR), last, b.constant(0));
        Value horizontal = has(edge, HORIZONTAL);
        Value layer = b.add(firstFace, b.and(entry(NEIGHBOUR_WORDS, axis), 7));
        return level.address(b.select(horizontal, running, fixed), b.select(horizontal, fixed, running), layer);
    }

    private Value entry(int[] table, int axis) {
        Value word = b.select(isOutside(axis, 0), b.constant(table[2 * axis]), b.constant(table[2 * axis + 1]));
        return b.ushr(word, b.shl(face, 2));
    }

    /** Only three texels meet at a corner of the cube. The fourth counts as their mean. */
    private Value[] shareMissingCorner(Value[] weights) {
        // These masks are INTs, which cost a kernel less than BOOLs do.
        Value[][] outside = new Value[2][];
        for (int axis = 0; axis < outside.length; axis++) {
            Value beyond = b.sub(level.last(0), texel(axis, 1));
            outside[axis] = new Value[] {b.shr(texel(axis, 0), 31), b.shr(beyond, 31)};
        }
        Value[] missing = new Value[weights.length];
        Value spare = b.constant(0);
        for (int corner = 0; corner < weights.length; corner++) {
            missing[corner] = b.and(outside[0][corner & 1], outside[1][corner >> 1]);
            spare = b.or(spare, b.and(missing[corner], weights[corner]));
        }
        // The missing texel was read as a copy of one of the three, so it can keep what is left over.
        Value third = b.shr(b.mul(spare, b.constant(Axis.WHOLE / 3)), Axis.WEIGHT_BITS);
        Value[] shared = new Value[weights.length];
        for (int corner = 0; corner < weights.length; corner++) {
            shared[corner] = b.sub(b.add(weights[corner], third), b.and(missing[corner], b.shl(third, 2)));
        }
        return shared;
    }

    private Value texel(int axis, int which) {
        return which == 0 ? spans[axis].first() : spans[axis].second();
    }

    private Value isOutside(int axis, int which) {
        return which == 0 ? b.less(texel(axis, 0), b.constant(0)) : b.less(level.last(0), texel(axis, 1));
    }

    private Value has(Value entry, int bit) {
        return b.notEqual(b.and(entry, bit), b.constant(0));
    }
}
