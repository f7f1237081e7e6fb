package org.tilery.scene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tilery.raster.Png;

/** A short, seeded form of the fuzzer: good files with bytes changed or cut off. */
class DamagedFilesTest {
    static Stream<Arguments> samples() throws IOException {
        GltfBuilder gltf =
                new GltfBuilder().floats("SCALAR", 3, 0, 1, 2).floats("VEC4", 3, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0);
        String members =
                "'nodes':[{'mesh':0,'skin':0,'children':[1]},{'scale':[1,2,3],'camera':0}],'skins':[{'joints':[0,1]}],"
                        + "'cameras':[{'perspective':{'yfov':1,'znear':1}}],'materials':[{'alphaMode':'MASK','emissiveFactor':[1,1,1]}],"
                        + "'meshes':[{'weights':[1],'primitives':[{'mode':5,'material':0,'attributes':{'POSITION':0,'NORMAL':0,'JOINTS_0':2,'WEIGHTS_0':2},'targets':[{'POSITION':0}]}]}],"
                        + "'animations':[{'samplers':[{'input':1,'output':2}],'channels':[{'sampler':0,'target':{'node':1,'path':'rotation'}}]}]";
        try (InputStream baked = DamagedFilesTest.class.getResourceAsStream("version-1.pvs")) {
            byte[] pvs = baked.readAllBytes();
            InputStream body = new ByteArrayInputStream(pvs, ParserFuzzer.PVS_HEADER.length, pvs.length);
            return Stream.of(
                    text(
                            "obj",
                            "v 0 0 0 1 1 1\nv 2 0 0\nv 1 .5 0\nv 1 2e0 0\nvt 0 1\nvn 0 0 1\ns 1\nusemtl a\nf 1/1/1 2/1 3//1 -1\nl 1 2\np 3\n"),
                    text("mtl", "newmtl m\nKd 1 .5 0\nKs 1\nNs 9\nd 0.5\nPr 1\nmap_Kd -s 1 2 -bm 3 a.png\n"),
                    text(
                            "stl",
                            "solid a\nfacet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\nendsolid\n"),
                    Arguments.of("stl", StlAndPlyTest.binaryStl(1, 0)),
                    text(
                            "ply",
                            "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nelement face 1\nproperty list uchar int vertex_index\nend_header\n0 0\n1 0\n0 1\n4 0 1 2 1\n"),
                    Arguments.of("gltf", gltf.glb(members)),
                    Arguments.of("png", Png.encode(new int[] {1, 2, 3, 4}, 2, 2)),
                    Arguments.of(
                            "hdr",
                            ImageTest.radiance("-Y 1 +X 8", 2, 2, 0, 8, 136, 128, 1, 64, 135, 64, 136, 0, 136, 131)),
                    Arguments.of("pvs", pvs),
                    Arguments.of("pvs-body", new GZIPInputStream(body).readAllBytes()));
        }
    }

    private static Arguments text(String format, String text) {
        return Arguments.of(format, text.getBytes(UTF_8));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("samples")
    void loadsOrRefusesInOneLine(String format, byte[] good, @TempDir Path folder) throws IOException {
        assertThat(ParserFuzzer.parse(folder, format, good)).isTrue();
        Random random = new Random(good.length);
        for (int round = 0; round < Integer.getInteger("tilery.mutations", 120); round++) {
            byte[] bytes = round % 8 == 0 ? Arrays.copyOf(good, 1 + random.nextInt(good.length)) : good.clone();
            for (int i = random.nextInt(3); i >= 0; i--) {
                bytes[random.nextInt(bytes.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt(256) : '0' + random.nextInt(10));
            }
            ParserFuzzer.parse(folder, format, bytes);
        }
    }
}
