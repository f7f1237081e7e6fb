package org.tilery.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.tilery.scene.Fixtures.corners;
import static org.tilery.scene.Fixtures.geometry;
import static org.tilery.scene.GltfBuilder.MESH;
import static org.tilery.scene.GltfBuilder.NODE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.joml.Vector2f;
import org.joml.Vector3d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tilery.raster.Png;
import org.tilery.scene.Geometry.Attribute;

class GltfTest {
    private static final String TEXTURE = "'textures':[{'source':0}],'images':[{'uri':'"
            + Fixtures.dataUri(Png.encode(new int[] {-1}, 1, 1)) + "'}],";

    @TempDir
    Path folder;

    private final GltfBuilder gltf = new GltfBuilder();

    private Model load(String members) throws IOException {
        return Fixtures.load(folder, "a.gltf", gltf.json(members));
    }

    private static String mesh(String primitive) {
        return "'meshes':[{'primitives':[{" + primitive + "}]}]";
    }

    @Test
    void readsGlbAndRefusesOneCutShort() throws IOException {
        byte[] glb = gltf.glb(NODE + MESH);
        assertThat(geometry(Fixtures.load(folder, "a.glb", glb)).positions())
                .containsExactly(0, 0, 0, 1, 0, 0, 0, 1, 0);
        assertThatThrownBy(() -> Fixtures.load(folder, "a.glb", Arrays.copyOf(glb, 100)))
                .hasMessageEndingWith("byte 8: the header counts " + glb.length + " bytes, but the file has 100");
    }

    @Test
    void readsInterleavedNormalisedAndSparseAccessors() throws IOException {
        gltf.view("'byteStride':4,", new byte[] {9, 127, -128, 0, 9, 0, 0, 0, 9, 0, 127, 0})
                .view("", new byte[] {1})
                .view("", new byte[] {0, 0, -127});
        gltf.accessor("'bufferView':1,'byteOffset':1,'componentType':5120,'normalized':true,'type':'VEC3','count':3,"
                + "'sparse':{'count':1,'indices':{'bufferView':2,'componentType':5121},'values':{'bufferView':3}}");
        assertThat(geometry(load(NODE + mesh("'attributes':{'POSITION':1}"))).positions())
                .containsExactly(1, -1, 0, 0, 0, -1, 0, 1, 0);
    }

    @ParameterizedTest
    @CsvSource({"0,0123", "1,0123", "2,01122330", "3,011223", "4,012", "5,012132", "6,012023"})
    void turnsEveryModeIntoAList(int mode, String indices) throws IOException {
        gltf.floats("VEC3", 4, new float[12]);
        int[] read = geometry(load(NODE + mesh("'attributes':{'POSITION':1},'mode':" + mode)))
                .indices();
        assertThat(read).containsExactly(indices.chars().map(c -> c - '0').toArray());
    }

    @ParameterizedTest
    @CsvSource({"STEP,1.5,0", "LINEAR,1.5,2", "LINEAR,-1,0", "LINEAR,9,8", "CUBICSPLINE,2,5"})
    void interpolatesKeyframes(String interpolation, double time, double x) throws IOException {
        gltf.floats("SCALAR", 2, 1, 3);
        if (interpolation.equals("CUBICSPLINE")) {
            // Half way, the spline is the mean of the values plus span / 8 times the difference of the tangents.
            gltf.floats("VEC3", 6, 0, 0, 0, 0, 0, 0, 6, 0, 0, 2, 0, 0, 8, 0, 0, 0, 0, 0);
        } else {
            gltf.floats("VEC3", 2, 0, 0, 0, 8, 0, 0);
        }
        Model model = load(NODE + MESH + "," + animation("translation", 0, interpolation));
        model.pose(time);
        assertThat(model.root().worldBounds().min().x()).isCloseTo(x, within(1e-6));
        assertThat(model.animations().get(0).duration()).isEqualTo(3);
    }

    private static String animation(String path, int node, String interpolation) {
        return "'animations':[{'samplers':[{'input':1,'output':2,'interpolation':'" + interpolation
                + "'}],'channels':[{'sampler':0,'target':{'node':" + node + ",'path':'" + path + "'}}]}]";
    }

    @Test
    void skinsByTheJointsAloneAndRotatesTheShorterWay() throws IOException {
        float half = (float) Math.sqrt(0.5);
        gltf.floats("SCALAR", 2, 0, 3).floats("VEC4", 2, 0, 0, 0, 1, 0, 0, -half, -half);
        gltf.floats("VEC4", 3, new float[12]).floats("VEC4", 3, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0);
        Model model = load("'nodes':[{'mesh':0,'skin':0,'translation':[50,0,0]},{}],'skins':[{'joints':[1]}],"
                + mesh("'attributes':{'POSITION':0,'JOINTS_0':3,'WEIGHTS_0':4}") + ","
                + animation("rotation", 1, "LINEAR"));
        model.pose(1);
        // A third of a quarter turn.
        assertThat(geometry(model).positions())
                .containsExactly(new float[] {0, 0, 0, 0.866f, 0.5f, 0, -0.5f, 0.866f, 0}, within(1e-3f));
        assertThat(model.root().worldBounds().max().x()).isLessThan(1);
    }

    @Test
    void morphsByDefaultAndAnimatedWeights() throws IOException {
        gltf.floats("SCALAR", 2, 0, 1).floats("SCALAR", 2, 0, 2);
        Model model = load(
                "'nodes':[{'mesh':0,'weights':[0.5]}]," + mesh("'attributes':{'POSITION':0},'targets':[{'POSITION':0}]")
                        + "," + animation("weights", 0, "LINEAR"));
        assertThat(geometry(model).bounds().max().x()).isEqualTo(1.5);
        model.pose(1);
        assertThat(geometry(model).bounds().max().x()).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "-1,-1,-1"})
    void makesNormalsAndTangentsForANormalMap(float uAlongX, float tangentX, float sign) throws IOException {
        gltf.floats("VEC2", 3, 0, 1, uAlongX, 1, 0, 0);
        Geometry geometry = geometry(load(NODE + TEXTURE + "'materials':[{'normalTexture':{'index':0}}],"
                + mesh("'attributes':{'POSITION':0,'TEXCOORD_0':1},'material':0")));
        assertThat(corners(geometry, Attribute.NORMAL)).startsWith(new float[] {0, 0, 1}, within(1e-6f));
        assertThat(corners(geometry, Attribute.TANGENT)).startsWith(new float[] {tangentX, 0, 0, sign}, within(1e-6f));
    }

    @Test
    void readsMaterialExtensions() throws IOException {
        Material material = Fixtures.material(load(NODE + TEXTURE + mesh("'attributes':{'POSITION':0},'material':0")
                + ",'materials':[{'emissiveFactor':[1,0.5,0],'alphaMode':'MASK','emissiveTexture':{'index':0,'extensions':"
                + "{'KHR_texture_transform':{'offset':[0,1],'rotation':1.5707963,'scale':[2,2],'texCoord':1}}},'extensions':{"
                + "'KHR_materials_emissive_strength':{'emissiveStrength':4},'KHR_materials_clearcoat':{'clearcoatFactor':0.25},"
                + "'KHR_materials_sheen':{'sheenColorFactor':[0,1,0]}}}]"));
        assertThat(material.emissive()).isEqualTo(Rgb.linear(4, 2, 0));
        assertThat(material.clearcoat()).isEqualTo(0.25f);
        assertThat(material.sheen()).isEqualTo(Rgb.linear(0, 1, 0));
        assertThat(material.metallic()).isEqualTo(1);
        TextureMap map = material.textures().get(TextureSlot.EMISSIVE);
        assertThat(map.uvSet()).isEqualTo(1);
        assertThat(map.transform().transformPosition(new Vector2f(0.5f, 0)).distance(0, 0))
                .isLessThan(1e-6f);
    }

    @Test
    void readsCamerasLightsAndInstances() throws IOException {
        Model model =
                load(MESH + ",'cameras':[{'name':'eye','type':'perspective','perspective':{'yfov':1,'znear':0.5}}],"
                        + "'extensions':{'KHR_lights_punctual':{'lights':[{'type':'spot','intensity':3,'range':7}]}},'nodes':["
                        + "{'camera':0,'translation':[1,2,3],'rotation':[0,1,0,0],'extensions':{'KHR_lights_punctual':{'light':0}}},"
                        + "{'mesh':0,'extensions':{'EXT_mesh_gpu_instancing':{'attributes':{'TRANSLATION':0}}}}]");
        assertThat(model.cameraNames()).containsExactly("eye");
        assertThat(model.camera(0).position()).isEqualTo(new Vector3d(1, 2, 3));
        assertThat(model.camera(0).forward().z()).isEqualTo(1);
        assertThat(model.camera(0).far()).isInfinite();
        assertThat(model.root().children().get(0).light().outerAngle()).isEqualTo(45);
        assertThat(Fixtures.parts(model)).hasSize(3);
        assertThat(model.root().worldBounds().max()).isEqualTo(new Vector3d(2, 2, 0));
    }

    @Test
    void warnsOnceOfAnOptionalExtension() throws IOException {
        assertThat(load("'extensionsUsed':['KHR_materials_ior','KHR_materials_ior','KHR_materials_unlit']")
                        .warnings())
                .containsExactly("the extension KHR_materials_ior is not supported, and is ignored");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'extensionsRequired':['KHR_texture_basisu']|the required extension KHR_texture_basisu (KTX2 textures) is not supported",
                "'nodes':[{'children':[1]},{'children':[0]}]|nodes[0]: is its own ancestor: the nodes form a cycle",
                "'nodes':[{'children':[0]}]|nodes[0]: is its own ancestor",
                "'nodes':[{'children':[2]},{'children':[2]},{}]|nodes[1].children[0]: nodes[2] is already a child of nodes[0]",
                "'nodes':[{'mesh':3}]|nodes[0].mesh: names meshes[3], but there are 0",
                "'nodes':[{'scale':[1,2]}]|nodes[0].scale: must have 3 numbers, but has 2",
                "'nodes':{}|nodes: must be an array",
                "'nodes':[{'mesh':0}],'meshes':[{'primitives':[{'attributes':{'POSITION':1}}]}]|accessors[1]: 2000000000 elements end at byte 24000000000, but the buffer view has 36",
                "'nodes':[{'mesh':0}],'meshes':[{'primitives':[{'attributes':{'POSITION':2}}]}]|accessors[2]: asks for far more numbers than the file",
                "'nodes':[}|invalid JSON"
            })
    void refusesABrokenFileByPlaceAndCause(String members, String message) {
        gltf.accessor("'bufferView':0,'componentType':5126,'type':'VEC3','count':2000000000")
                .accessor("'componentType':5126,'type':'VEC3','count':200000000");
        assertThatThrownBy(() -> load(members))
                .isInstanceOf(ModelException.class)
                .hasMessageStartingWith(folder.resolve("a.gltf") + ": ")
                .hasMessageContaining(message)
                .hasMessageNotContaining("\n");
    }

    @Test
    void limitsTheDepthOfNodes() throws IOException {
        assertThat(load(chain(1024)).root().subtree()).hasSize(1025);
        assertThatThrownBy(() -> load(chain(1025)))
                .hasMessageEndingWith("nodes[1024]: lies 1025 nodes deep, and the limit is 1024");
    }

    static String chain(int length) {
        return IntStream.range(1, length)
                .mapToObj(i -> "{'children':[" + i + "]},")
                .collect(Collectors.joining("", "'nodes':[", "{}]"));
    }
}
