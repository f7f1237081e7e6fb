package org.tilery.raster;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tilery.core.Cull;
import org.tilery.core.Framebuffer;
import org.tilery.core.FrontFace;
import org.tilery.core.Mesh;
import org.tilery.core.PolygonMode;
import org.tilery.core.ProvokingVertex;
import org.tilery.core.Topology;

/** Topologies, facing and polygon modes. */
class PrimitiveTest extends Drawing {
    private static final String ID_VERTEX =
            PLACE + "flat out int vId; void main() { gl_Position = place(); vId = gl_VertexID; }";
    private static final String ID_FRAGMENT =
            "flat in int vId; out vec4 color; void main() { color = vec4(vId, gl_FrontFacing, gl_PrimitiveID, 1.0); }";

    @Test
    void aPointIsASquareWithItsOwnCoordinates() {
        Framebuffer values = floats();
        Pipeline pipeline =
                shade("", "vec4(gl_PointCoord, 0.0, 1.0)").pointSize(4).build();
        draw(
                values,
                BLACK,
                pass -> pass.draw(pipeline, mesh(Topology.POINTS, 6, 6, 0.5f).build()));
        assertArrayEquals(new float[] {0.125f, 0.125f, 0, 1}, texel(values.color(0), 4, 7), 1e-5f);
        assertArrayEquals(new float[] {0.875f, 0.875f, 0, 1}, texel(values.color(0), 7, 4), 1e-5f);
        assertArrayEquals(new float[4], texel(values.color(0), 8, 4));
    }

    @Test
    void aLineLeavesOutItsLastPixelAndALoopCloses() {
        float[] corners = {0.5f, 0.5f, 0, 4.5f, 0.5f, 0, 4.5f, 3.5f, 0, 0.5f, 3.5f, 0};
        draw(pass -> pass.draw(plain().build(), mesh(Topology.LINES, corners).build()));
        assertEquals(".####\n.....\n.....\n####.\n", picture(5, 4));
        draw(pass ->
                pass.draw(plain().build(), mesh(Topology.LINE_STRIP, corners).build()));
        assertEquals(".####\n....#\n....#\n#####\n", picture(5, 4));
        draw(pass ->
                pass.draw(plain().build(), mesh(Topology.LINE_LOOP, corners).build()));
        assertEquals("#####\n#...#\n#...#\n#####\n", picture(5, 4));
    }

    @Test
    void aWideLineRepeatsAcrossItsMinorAxis() {
        draw(pass -> pass.draw(
                plain().lineWidth(3).build(),
                mesh(Topology.LINES, 2.5f, 5.5f, 0, 9.5f, 5.5f, 0).build()));
        assertCovers(2, 4, 7, 3);
    }

    @Test
    void wireframeAndPointModesDrawEdgesAndCorners() {
        Mesh triangle = mesh(Topology.TRIANGLES, 0.5f, 0.5f, 0, 4.5f, 0.5f, 0, 0.5f, 4.5f, 0)
                .build();
        draw(pass -> pass.draw(plain().polygonMode(PolygonMode.LINE).build(), triangle));
        assertEquals("#....\n##...\n#.#..\n#..#.\n#####\n", picture(5, 5));
        draw(pass -> pass.draw(plain().polygonMode(PolygonMode.POINT).build(), triangle));
        assertEquals("#....\n.....\n.....\n.....\n#...#\n", picture(5, 5));
        draw(pass ->
                pass.draw(plain().polygonMode(PolygonMode.LINE).cull(Cull.FRONT).build(), triangle));
        assertEquals(0, covered());
    }

    @ParameterizedTest
    @CsvSource({"CCW,NONE,256", "CCW,BACK,256", "CCW,FRONT,0", "CW,BACK,0", "CW,FRONT,256", "CCW,FRONT_AND_BACK,0"})
    void cullingFollowsTheWindingThroughAStrip(FrontFace front, Cull cull, int pixels) {
        draw(pass -> pass.draw(plain().frontFace(front).cull(cull).build(), screen(0)));
        assertEquals(pixels, covered());
        assertEquals(pixels == 0 ? 2 : 0, context.statistics().count(Counter.TRIANGLES_CULLED_FACE));
    }

    @ParameterizedTest
    @CsvSource({"TRIANGLE_STRIP,LAST,2,3", "TRIANGLE_STRIP,FIRST,0,1", "TRIANGLE_FAN,LAST,2,3", "TRIANGLE_FAN,FIRST,1,2"
    })
    void theProvokingVertexGivesFlatValues(Topology topology, ProvokingVertex provoking, int first, int second) {
        Framebuffer values = floats();
        Mesh mesh = topology == Topology.TRIANGLE_STRIP
                ? screen(0)
                : mesh(topology, 16, 0, 0, 0, 0, 0, 0, 16, 0, 16, 16, 0).build();
        draw(
                values,
                BLACK,
                pass -> pass.draw(
                        pipeline(ID_VERTEX, ID_FRAGMENT)
                                .provokingVertex(provoking)
                                .build(),
                        mesh));
        float front = topology == Topology.TRIANGLE_STRIP ? 1 : 0;
        assertArrayEquals(new float[] {first, front, 0, 1}, texel(values.color(0), 1, 1));
        assertArrayEquals(new float[] {second, front, 1, 1}, texel(values.color(0), 14, 14));
    }

    @Test
    void aRestartBeginsANewStrip() {
        Mesh.Builder strips =
                mesh(Topology.TRIANGLE_STRIP, 0, 0, 0, 2, 0, 0, 0, 1, 0, 2, 1, 0, 3, 1, 0, 5, 1, 0, 3, 2, 0, 5, 2, 0);
        Mesh largest = strips.indices(new short[] {0, 1, 2, 3, -1, 4, 5, 6, 7}).build();
        Mesh chosen = strips.indices(new int[] {99, 0, 1, 2, 3, 99, 0, 99, 4, 5, 6, 7})
                .build();
        draw(pass -> pass.draw(plain().cull(Cull.BACK).primitiveRestart().build(), largest));
        assertEquals("...##\n##...\n", picture(5, 2));
        draw(pass -> pass.draw(plain().cull(Cull.BACK).primitiveRestart(99).build(), chosen));
        assertEquals("...##\n##...\n", picture(5, 2));
    }

    @Test
    void withoutAGeometryShaderAdjacentVerticesAreIgnored() {
        Mesh mesh = mesh(Topology.LINES_ADJACENCY, 9, 9, 0, 0.5f, 0.5f, 0, 3.5f, 0.5f, 0, 9, 0, 0)
                .build();
        draw(pass -> pass.draw(plain().build(), mesh));
        assertCovers(0, 0, 3, 1);
    }

    @Test
    void theViewportMapsAndTheScissorCuts() {
        Pipeline pipeline = plain().build();
        draw(pass -> pass.viewport(-4, 2, 8, 4).draw(pipeline, quad(-99, -99, 99, 99, 0)));
        assertCovers(0, 2, 4, 4);
        draw(pass -> pass.scissor(13, -5, 100, 7).draw(pipeline, screen(0)));
        assertCovers(13, 0, 3, 2);
        draw(pass -> pass.scissor(40, 0, 3, 3)
                .draw(pipeline, screen(0))
                .scissor(0, 0, 9, 9)
                .viewport(0, 0, 0, 0)
                .draw(pipeline, screen(0)));
        assertEquals(0, covered());
    }
}
