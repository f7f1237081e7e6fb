package org.tilery.scene.internal.gltf;

import java.io.IOException;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.tilery.scene.Material;
import org.tilery.scene.Material.AlphaMode;
import org.tilery.scene.ModelException;
import org.tilery.scene.Rgb;
import org.tilery.scene.Shading;
import org.tilery.scene.TextureMap;
import org.tilery.scene.TextureSlot;
import org.tilery.scene.internal.Checks;

/** Reads materials. Factors that exporters let stray out of range are clamped. */
final class GltfMaterials {
    private static final String SPECULAR_GLOSSINESS = "KHR_materials_pbrSpecularGlossiness";
    private static final String CLEARCOAT = "KHR_materials_clearcoat";
    private static final String SHEEN = "KHR_materials_sheen";
    private static final String TRANSMISSION = "KHR_materials_transmission";
    private static final double BRIGHTEST = 1e9;

    private final Json materials;
    private final GltfTextures textures;
    private final Map<Integer, Material> built = new HashMap<>();

    GltfMaterials(Json document, GltfTextures textures) throws ModelException {
        this.materials = document.get("materials");
        this.textures = textures;
    }

    /** Starts to decode the textures of the material that an index names. */
    void prefetch(Json index) throws IOException {
        if (index.exists()) {
            for (Json info :
                    textureInfos(materials.at(index.indexIn(materials))).values()) {
                textures.request(info);
            }
        }
    }

    /** Returns the material that an index names, or glTF's default one if it is absent. */
    Material get(Json index) throws IOException {
        int number = index.exists() ? index.indexIn(materials) : Integer.MAX_VALUE;
        Material material = built.get(number);
        if (material == null) {
            material = read(materials.at(number));
            built.put(number, material);
        }
        return material;
    }

    /** Returns three numbers as a colour. */
    static Rgb color(double[] channels, double factor) {
        return Rgb.linear(
                Checks.clamp(channels[0] * factor, 0, BRIGHTEST),
                Checks.clamp(channels[1] * factor, 0, BRIGHTEST),
                Checks.clamp(channels[2] * factor, 0, BRIGHTEST));
    }

    private static Shading shading(Json material) throws ModelException {
        if (material.extension("KHR_materials_unlit").exists()) {
            return Shading.UNLIT;
        }
        return material.extension(SPECULAR_GLOSSINESS).exists() ? Shading.PBR_SPECULAR : Shading.PBR;
    }

    private Material read(Json material) throws IOException {
        Shading shading = shading(material);
        Json metal = material.get("pbrMetallicRoughness");
        Json gloss = material.extension(SPECULAR_GLOSSINESS);
        boolean glossy = shading == Shading.PBR_SPECULAR;
        double[] base = (glossy ? gloss.get("diffuseFactor") : metal.get("baseColorFactor")).numbers(1, 1, 1, 1);
        double strength = material.extension("KHR_materials_emissive_strength")
                .get("emissiveStrength")
                .number(1);
        Material.Builder builder = Material.builder(shading)
                .name(material.get("name").text(material.exists() ? "" : "default"))
                .baseColor(color(base, 1))
                .opacity(Checks.clamp(base[3], 0, 1))
                .alphaMode(alphaMode(material.get("alphaMode")))
                .alphaCutoff(Math.max(0, material.get("alphaCutoff").number(0.5)))
                .doubleSided(material.get("doubleSided").isTrue())
                .emissive(color(material.get("emissiveFactor").numbers(0, 0, 0), strength))
                .normalScale(material.get("normalTexture").get("scale").number(1))
                .occlusionStrength(unit(material.get("occlusionTexture").get("strength"), 1));
        if (glossy) {
            builder.specular(color(gloss.get("specularFactor").numbers(1, 1, 1), 1))
                    .roughness(1 - unit(gloss.get("glossinessFactor"), 1));
        } else if (shading == Shading.PBR) {
            builder.metallic(unit(metal.get("metallicFactor"), 1)).roughness(unit(metal.get("roughnessFactor"), 1));
            readLayers(material, builder);
        }
        for (Map.Entry<TextureSlot, Json> entry : textureInfos(material).entrySet()) {
            TextureMap map = textures.map(entry.getValue());
            if (map != null) {
                builder.texture(entry.getKey(), map);
            }
        }
        return builder.build();
    }

    private static void readLayers(Json material, Material.Builder builder) throws ModelException {
        Json coat = material.extension(CLEARCOAT);
        Json sheen = material.extension(SHEEN);
        builder.clearcoat(unit(coat.get("clearcoatFactor"), 0))
                .clearcoatRoughness(unit(coat.get("clearcoatRoughnessFactor"), 0))
                .clearcoatNormalScale(
                        coat.get("clearcoatNormalTexture").get("scale").number(1))
                .sheen(color(sheen.get("sheenColorFactor").numbers(0, 0, 0), 1))
                .sheenRoughness(unit(sheen.get("sheenRoughnessFactor"), 0))
                .transmission(unit(material.extension(TRANSMISSION).get("transmissionFactor"), 0));
    }

    /** Returns the texture references that the material's shading uses. */
    private static Map<TextureSlot, Json> textureInfos(Json material) throws ModelException {
        Map<TextureSlot, Json> infos = new EnumMap<>(TextureSlot.class);
        Shading shading = shading(material);
        Json metal = material.get("pbrMetallicRoughness");
        infos.put(TextureSlot.BASE_COLOR, metal.get("baseColorTexture"));
        if (shading != Shading.UNLIT) {
            infos.put(TextureSlot.NORMAL, material.get("normalTexture"));
            infos.put(TextureSlot.OCCLUSION, material.get("occlusionTexture"));
            infos.put(TextureSlot.EMISSIVE, material.get("emissiveTexture"));
        }
        if (shading == Shading.PBR_SPECULAR) {
            infos.put(
                    TextureSlot.BASE_COLOR,
                    material.extension(SPECULAR_GLOSSINESS).get("diffuseTexture"));
            infos.put(
                    TextureSlot.SPECULAR,
                    material.extension(SPECULAR_GLOSSINESS).get("specularGlossinessTexture"));
        } else if (shading == Shading.PBR) {
            infos.put(TextureSlot.METALLIC_ROUGHNESS, metal.get("metallicRoughnessTexture"));
            infos.put(TextureSlot.CLEARCOAT, material.extension(CLEARCOAT).get("clearcoatTexture"));
            infos.put(
                    TextureSlot.CLEARCOAT_ROUGHNESS,
                    material.extension(CLEARCOAT).get("clearcoatRoughnessTexture"));
            infos.put(
                    TextureSlot.CLEARCOAT_NORMAL, material.extension(CLEARCOAT).get("clearcoatNormalTexture"));
            infos.put(TextureSlot.SHEEN, material.extension(SHEEN).get("sheenColorTexture"));
            infos.put(TextureSlot.SHEEN_ROUGHNESS, material.extension(SHEEN).get("sheenRoughnessTexture"));
            infos.put(TextureSlot.TRANSMISSION, material.extension(TRANSMISSION).get("transmissionTexture"));
        }
        infos.values().removeIf(info -> !info.exists());
        return infos;
    }

    private static AlphaMode alphaMode(Json mode) throws ModelException {
        return switch (mode.text("OPAQUE")) {
            case "OPAQUE" -> AlphaMode.OPAQUE;
            case "MASK" -> AlphaMode.MASK;
            case "BLEND" -> AlphaMode.BLEND;
            default -> throw mode.error("must be OPAQUE, MASK or BLEND");
        };
    }

    private static double unit(Json factor, double otherwise) throws ModelException {
        return Checks.clamp(factor.number(otherwise), 0, 1);
    }
}
