package org.tilery.raster.internal.stages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tilery.shader.internal.link.StageFacts;
import org.tilery.shader.internal.link.TessEvaluationStage;
import org.tilery.shader.internal.link.TessEvaluationStage.Domain;
import org.tilery.shader.internal.link.TessEvaluationStage.Spacing;
import org.tilery.shader.internal.link.VertexLayout;

class TessellatorTest {
    private static final int ONE = Subdivision.ONE;

    private final Tessellator tessellator = new Tessellator();

    private boolean tessellate(Domain domain, Spacing spacing, boolean clockwise, float... levels) {
        TessEvaluationStage stage = new TessEvaluationStage(
                new StageFacts(Set.of(), Set.of(), false, false),
                domain,
                spacing,
                clockwise,
                false,
                new VertexLayout(List.of(), false, 0, false, false, 0),
                (builder, io) -> {
                    throw new AssertionError("the tessellator runs no shader");
                });
        int[] words = new int[levels.length];
        Arrays.setAll(words, i -> Float.floatToRawIntBits(levels[i]));
        return tessellator.tessellate(stage, words, 0);
    }

    private static int segments(Spacing spacing, float level) {
        int whole = (int) Math.ceil(Math.max(1, Math.min(level, 64)));
        return switch (spacing) {
            case EQUAL_SPACING -> whole;
            case FRACTIONAL_EVEN_SPACING -> whole + whole % 2;
            case FRACTIONAL_ODD_SPACING -> Math.min(whole | 1, 63);
        };
    }

    @ParameterizedTest
    @EnumSource(Spacing.class)
    void trianglesCoverTheDomainOnceAndShareTheirEdges(Spacing spacing) {
        SplittableRandom random = new SplittableRandom(5);
        for (int trial = 0; trial < 400; trial++) {
            float[] levels = new float[6];
            int highest = trial % 20 == 0 ? 70 : trial % 3 == 0 ? 2 : 9;
            for (int i = 0; i < levels.length; i++) {
                levels[i] = random.nextInt(1, 8 * highest) / 8f;
            }
            int sides = 3 + trial % 2;
            boolean clockwise = random.nextBoolean();
            assertThat(tessellate(sides == 3 ? Domain.TRIANGLES : Domain.QUADS, spacing, clockwise, levels))
                    .isTrue();
            int border = 0;
            for (int side = 0; side < sides; side++) {
                border += segments(spacing, levels[side]);
            }
            checkCover(Arrays.toString(levels), clockwise ? -1 : 1, sides, border);
        }
    }

    private void checkCover(String name, int winding, int sides, int border) {
        int[] u = tessellator.u;
        int[] v = tessellator.v;
        long total = 0;
        long smallest = 0;
        Set<Integer> open = new HashSet<>();
        for (int i = 0; i < tessellator.indexCount; i += 3) {
            long area = 0;
            for (int corner = 0; corner < 3; corner++) {
                int from = tessellator.indices[i + corner];
                int to = tessellator.indices[i + (corner + 1) % 3];
                area += winding * ((long) u[from] * v[to] - (long) u[to] * v[from]);
                if (!open.remove(to << 16 | from)) {
                    open.add(from << 16 | to);
                }
            }
            total += area;
            smallest = Math.min(smallest, area);
        }
        assertThat(total).as(name).isEqualTo((long) ONE * ONE * (sides - 2));
        assertThat(smallest).as(name).isZero();
        assertThat(open).as(name).hasSize(border);
    }

    @ParameterizedTest
    @EnumSource(Spacing.class)
    void anEdgeIsSymmetricAndHasAtMostTwoShortSegments(Spacing spacing) {
        Subdivision edge = new Subdivision();
        for (float level = 0.5f; level < 66; level += 0.125f) {
            edge.divide(spacing, Subdivision.level(spacing, level));
            int count = edge.segments;
            assertThat(count).isEqualTo(segments(spacing, level));
            int[] lengths = new int[count];
            Arrays.setAll(lengths, i -> edge.positions[i + 1] - edge.positions[i]);
            for (int i = 0; i < count; i++) {
                assertThat(lengths[i]).isPositive().isEqualTo(lengths[count - 1 - i]);
            }
            Arrays.sort(lengths);
            int shortOnes = spacing == Spacing.EQUAL_SPACING || count < 3 ? 0 : 2;
            assertThat(lengths[count - 1] - lengths[shortOnes]).isLessThanOrEqualTo(count);
        }
    }

    @Test
    void countsFollowTheSpecification() {
        tessellate(Domain.TRIANGLES, Spacing.EQUAL_SPACING, false, 1, 1, 1, 0, 1, 0);
        assertThat(tessellator.indexCount).isEqualTo(3);
        tessellate(Domain.TRIANGLES, Spacing.EQUAL_SPACING, false, 5, 5, 5, 0, 5, 0);
        assertThat(tessellator.vertices).isEqualTo(15 + 9 + 3);
        tessellate(Domain.QUADS, Spacing.EQUAL_SPACING, false, 2, 1, 1, 1, 1, 1);
        assertThat(tessellator.vertices).isEqualTo(5 + 1);
        tessellate(Domain.QUADS, Spacing.EQUAL_SPACING, false, 64, 64, 64, 64, 64, 64);
        assertThat(tessellator.indexCount).isEqualTo(6 * 64 * 64);
        tessellate(Domain.ISOLINES, Spacing.FRACTIONAL_ODD_SPACING, false, 3.5f, 3.5f, 0, 0, 0, 0);
        assertThat(tessellator.indexCount).isEqualTo(4 * 5 * 2);
        assertThat(tessellator.v[tessellator.vertices - 1]).isEqualTo(ONE * 3 / 4);
    }

    @Test
    void anOuterLevelOfZeroOrNanDiscardsThePatch() {
        assertThat(tessellate(Domain.QUADS, Spacing.EQUAL_SPACING, false, 2, 2, 2, 0, 2, 2))
                .isFalse();
        assertThat(tessellate(Domain.TRIANGLES, Spacing.EQUAL_SPACING, false, 2, Float.NaN, 2, 2, 2, 2))
                .isFalse();
        assertThat(tessellate(Domain.TRIANGLES, Spacing.EQUAL_SPACING, false, 2, 2, 2, 0, Float.NaN, -1))
                .isTrue();
    }
}
