package org.tilery.raster.internal.stages;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.link.ShaderLimits;
import org.tilery.shader.internal.link.TessControlStage;
import org.tilery.shader.internal.link.TessEvaluationStage;
import org.tilery.shader.internal.link.TessEvaluationStage.Domain;
import org.tilery.shader.internal.link.TessEvaluationStage.Spacing;

/**
 * Divides a patch's domain into points, lines or triangles. A triangle or a quad is a set of nested rings, each listed
 * counter-clockwise from its corner at the low u and high v, with a strip of triangles between each ring and the next.
 * The result stays until the next call, which is free if the levels are the same.
 */
final class Tessellator {
    private static final int ONE = Subdivision.ONE;
    private static final int TWO_THIRDS = 2 * ONE / 3;
    private static final int SIDE = ShaderLimits.TESS_LEVEL + 1;
    private static final int OUTER_LEVELS = 4;

    /** The coordinates of the vertices, out of {@link Subdivision#ONE}. */
    final int[] u = new int[SIDE * SIDE];

    final int[] v = new int[SIDE * SIDE];
    int vertices;

    /** The vertices of each primitive in turn. */
    final int[] indices = new int[6 * SIDE * SIDE];

    int indexCount;

    private final Strips strips = new Strips(this);
    private final Subdivision edge = new Subdivision();
    private final Subdivision[] inner = {new Subdivision(), new Subdivision()};
    private final int[] levels = new int[TessControlStage.LEVEL_SLOTS];
    private final int[] wanted = new int[TessControlStage.LEVEL_SLOTS];
    private Ring outside = new Ring();
    private Ring inside = new Ring();
    private @Nullable TessEvaluationStage stage;
    private Spacing spacing = Spacing.EQUAL_SPACING;
    private boolean clockwise;

    /** The vertices along each side of a ring, corners included. A ring may have shrunk to a line or a point. */
    private static final class Ring {
        final int[][] sides = new int[4][SIDE];
        final int[] segments = new int[4];
    }

    /** The vertices of the primitives that a stage makes. */
    static int primitiveSize(TessEvaluationStage stage) {
        return stage.pointMode() ? 1 : stage.domain() == Domain.ISOLINES ? 2 : 3;
    }

    /** Takes the bits of the four outer and two inner levels. Returns false if they discard the patch. */
    boolean tessellate(TessEvaluationStage evaluation, int[] words, int at) {
        Domain domain = evaluation.domain();
        int outerLevels = domain == Domain.QUADS ? 4 : domain == Domain.TRIANGLES ? 3 : 2;
        for (int i = 0; i < wanted.length; i++) {
            float given = Float.intBitsToFloat(words[at + i]);
            if (i < outerLevels && !(given > 0)) {
                return false;
            }
            boolean used = i < outerLevels || (i >= OUTER_LEVELS && i < OUTER_LEVELS + outerLevels - 2);
            boolean countsLines = domain == Domain.ISOLINES && i == 0;
            wanted[i] =
                    used ? Subdivision.level(countsLines ? Spacing.EQUAL_SPACING : evaluation.spacing(), given) : ONE;
        }
        if (stage != evaluation || !Arrays.equals(wanted, levels)) {
            System.arraycopy(wanted, 0, levels, 0, levels.length);
            stage = evaluation;
            spacing = evaluation.spacing();
            clockwise = evaluation.clockwise();
            generate(evaluation, outerLevels);
        }
        return true;
    }

    private void generate(TessEvaluationStage evaluation, int sides) {
        vertices = 0;
        indexCount = 0;
        if (evaluation.domain() == Domain.ISOLINES) {
            isolines();
        } else {
            outermostRing(sides);
            fill(sides);
        }
        if (evaluation.pointMode()) {
            for (indexCount = 0; indexCount < vertices; indexCount++) {
                indices[indexCount] = indexCount;
            }
        }
    }

    private void isolines() {
        Subdivision lines = inner[0];
        lines.divide(Spacing.EQUAL_SPACING, levels[0]);
        edge.divide(spacing, levels[1]);
        for (int line = 0; line < lines.segments; line++) {
            vertex(0, lines.positions[line]);
            for (int point = 1; point <= edge.segments; point++) {
                indices[indexCount++] = vertices - 1;
                indices[indexCount++] = vertex(edge.positions[point], lines.positions[line]);
            }
        }
    }

    private void outermostRing(int sides) {
        for (int side = 0; side < sides; side++) {
            edge.divide(spacing, levels[side]);
            outside.segments[side] = edge.segments;
            for (int point = 0; point < edge.segments; point++) {
                int along = edge.positions[point];
                outside.sides[side][point] = switch (side) {
                    case 0 -> vertex(0, ONE - along);
                    case 1 -> vertex(along, 0);
                    case 2 -> vertex(sides == 3 ? ONE - along : ONE, along);
                    default -> vertex(ONE - along, ONE);
                };
            }
        }
        closeCorners(outside, sides);
    }

    private void fill(int sides) {
        boolean divided = false;
        for (int level : levels) {
            divided |= level > ONE;
        }
        for (int axis = 0; axis < inner.length; axis++) {
            int level = levels[OUTER_LEVELS + (sides == 3 ? 0 : axis)];
            // An inner level of 1 counts as just over 1 as soon as anything else is divided.
            inner[axis].divide(spacing, divided ? Math.max(level, Subdivision.lowestDividing(spacing)) : level);
        }
        int grid = vertices;
        for (int j = 1; j < inner[1].segments && sides == 4; j++) {
            for (int i = 1; i < inner[0].segments; i++) {
                vertex(inner[0].positions[i], inner[1].positions[j]);
            }
        }
        for (int depth = 1; 2 * depth <= Math.min(inner[0].segments, inner[1].segments); depth++) {
            if (sides == 3) {
                triangleRing(depth);
            } else {
                quadRing(depth, grid);
            }
            joinRings(sides, depth == 1);
        }
        fillCentre(sides);
    }

    private void joinRings(int sides, boolean outermost) {
        for (int side = 0; side < sides; side++) {
            strips.start(outside.sides[side], inside.sides[side]);
            if (outermost) {
                strips.transition(outside.segments[side], inside.segments[side]);
            } else {
                strips.trapezoid(inside.segments[side]);
            }
        }
        Ring spare = outside;
        outside = inside;
        inside = spare;
    }

    /** What the last ring encloses: nothing, one triangle, or a row of quads. */
    private void fillCentre(int sides) {
        int[][] ring = outside.sides;
        int high = outside.segments[0];
        int wide = outside.segments[1];
        if (Math.min(high, wide) == 0) {
            return;
        }
        if (sides == 3) {
            triangle(ring[0][0], ring[1][0], ring[2][0]);
            return;
        }
        int side = wide > high ? 1 : 0;
        int quads = Math.max(high, wide);
        int[] opposite = inside.sides[0];
        for (int point = 0; point <= quads; point++) {
            opposite[point] = ring[side + 2][quads - point];
        }
        strips.start(ring[side], opposite);
        strips.row(quads, side == 0 && quads % 2 == 1 ? quads / 2 : -1);
    }

    private void triangleRing(int depth) {
        Subdivision division = inner[0];
        int segments = division.segments - 2 * depth;
        // The ring's corners lie where the perpendiculars through the points at this depth meet.
        int distance = (int) ((long) division.positions[depth] * TWO_THIRDS + ONE / 2 >> 16);
        int centre = segments == 0 ? vertex(ONE / 3, ONE / 3) : -1;
        for (int side = 0; side < 3; side++) {
            inside.segments[side] = segments;
            inside.sides[side][0] = centre;
            for (int point = 0; point < segments; point++) {
                int along =
                        division.positions[side == 1 ? depth + point : depth + segments - point] - (distance + 1) / 2;
                inside.sides[side][point] = switch (side) {
                    case 0 -> vertex(distance, along);
                    case 1 -> vertex(along, distance);
                    default -> vertex(along, ONE - along - distance);
                };
            }
        }
        closeCorners(inside, 3);
    }

    /** Picks a ring out of the grid of inner vertices. */
    private void quadRing(int depth, int grid) {
        int row = inner[0].segments - 1;
        int at = grid + (inner[1].segments - depth - 1) * row + depth - 1;
        for (int side = 0; side < 4; side++) {
            int step = (side % 2 == 0 ? row : 1) * (side == 1 || side == 2 ? 1 : -1);
            inside.segments[side] = inner[1 - side % 2].segments - 2 * depth;
            for (int point = 0; point <= inside.segments[side]; point++) {
                inside.sides[side][point] = at + point * step;
            }
            at += inside.segments[side] * step;
        }
    }

    private static void closeCorners(Ring ring, int sides) {
        for (int side = 0; side < sides; side++) {
            ring.sides[side][ring.segments[side]] = ring.sides[(side + 1) % sides][0];
        }
    }

    private int vertex(int atU, int atV) {
        u[vertices] = atU;
        v[vertices] = atV;
        return vertices++;
    }

    /** Adds a triangle that is given counter-clockwise. */
    void triangle(int first, int second, int third) {
        indices[indexCount++] = first;
        indices[indexCount++] = clockwise ? third : second;
        indices[indexCount++] = clockwise ? second : third;
    }
}
