package org.tilery.scene.internal.render;

import java.util.EnumMap;
import java.util.Map;
import org.joml.Matrix3x2f;
import org.tilery.scene.Geometry;
import org.tilery.scene.Geometry.Attribute;
import org.tilery.scene.Material;
import org.tilery.scene.Part;
import org.tilery.scene.Shading;
import org.tilery.scene.TextureMap;
import org.tilery.scene.TextureSlot;

/** Writes the preprocessor definitions that cut the surface shaders down to what one part needs. */
public final class Features {
    private final StringBuilder text = new StringBuilder();

    private Features() {}

    /** Returns the definitions for drawing a part in colour. Parts with the same ones share a program. */
    public static String of(Part part) {
        Material material = part.material();
        Geometry geometry = part.geometry();
        Shading shading = shading(part);
        boolean lit = shading != Shading.UNLIT;
        boolean physical = shading == Shading.PBR || shading == Shading.PBR_SPECULAR;
        Map<TextureSlot, TextureMap> maps = maps(part, false);
        return new Features()
                .define(physical ? "PBR" : shading.name(), true)
                .define("SPECULAR_GLOSSINESS", shading == Shading.PBR_SPECULAR)
                .define(material.alphaMode().name(), true)
                .define("POINTS", geometry.kind() == Geometry.Kind.POINTS)
                .define("NORMALS", lit && geometry.has(Attribute.NORMAL))
                .define(
                        "TANGENTS",
                        maps.containsKey(TextureSlot.NORMAL) || maps.containsKey(TextureSlot.CLEARCOAT_NORMAL))
                .define("COLORS", geometry.has(Attribute.COLOR))
                .define("DOUBLE_SIDED", lit && material.doubleSided())
                .define(
                        "HIGHLIGHTS",
                        lit && shading != Shading.PBR && !material.specular().isBlack())
                .define(
                        "EMISSIVE",
                        material.shading() != Shading.UNLIT
                                && !material.emissive().isBlack())
                .define("CLEARCOAT", physical && material.clearcoat() > 0)
                .define("SHEEN", physical && !material.sheen().isBlack())
                .define("TRANSMISSION", physical && material.transmission() > 0)
                .define(
                        "PACKED_OCCLUSION",
                        shading == Shading.PBR
                                && hasPackedOcclusion(material)
                                && maps.containsKey(TextureSlot.METALLIC_ROUGHNESS))
                .lookups(maps);
    }

    /** Returns the definitions for drawing only a part's shape, with or without the holes of its alpha mask. */
    static String ofShape(Part part, boolean withHoles) {
        boolean masked = withHoles && part.material().alphaMode() == Material.AlphaMode.MASK;
        return new Features()
                .define("POINTS", part.geometry().kind() == Geometry.Kind.POINTS)
                .define("MASK", masked)
                .define("COLORS", masked && part.geometry().has(Attribute.COLOR))
                .lookups(masked ? maps(part, true) : Map.of());
    }

    /** Returns the textures that a part's geometry has the attributes for, or only those that give alpha. */
    static Map<TextureSlot, TextureMap> maps(Part part, boolean alphaOnly) {
        Geometry geometry = part.geometry();
        Shading shading = shading(part);
        boolean bumpy = geometry.has(Attribute.NORMAL)
                && geometry.has(Attribute.TANGENT)
                && shading != Shading.UNLIT
                && shading != Shading.GOURAUD;
        Map<TextureSlot, TextureMap> maps = new EnumMap<>(TextureSlot.class);
        for (Map.Entry<TextureSlot, TextureMap> entry :
                part.material().textures().entrySet()) {
            boolean usable =
                    switch (entry.getKey()) {
                        case BASE_COLOR, OPACITY -> true;
                        case NORMAL, CLEARCOAT_NORMAL -> !alphaOnly && bumpy;
                        case OCCLUSION ->
                            !alphaOnly && !(shading == Shading.PBR && hasPackedOcclusion(part.material()));
                        default -> !alphaOnly;
                    };
            if (usable && geometry.has(entry.getValue().uvSet() == 0 ? Attribute.UV0 : Attribute.UV1)) {
                maps.put(entry.getKey(), entry.getValue());
            }
        }
        return maps;
    }

    /** Returns the name of a slot's sampler. */
    static String sampler(TextureSlot slot) {
        return "uMap_".concat(slot.name());
    }

    /** Returns the name of the matrix that a slot's coordinates pass through. */
    static String transform(TextureSlot slot) {
        return "uUv_".concat(slot.name());
    }

    /** Without normals, points and lines cannot be lit, and triangles only pixel by pixel. */
    private static Shading shading(Part part) {
        Shading shading = part.material().shading();
        if (part.geometry().has(Attribute.NORMAL)) {
            return shading;
        }
        return part.geometry().kind() != Geometry.Kind.TRIANGLES
                ? Shading.UNLIT
                : shading == Shading.GOURAUD ? Shading.BLINN_PHONG : shading;
    }

    /** Exporters usually put occlusion in the red of the metallic-roughness image, and then one lookup does for both. */
    private static boolean hasPackedOcclusion(Material material) {
        TextureMap a = material.textures().get(TextureSlot.OCCLUSION);
        TextureMap b = material.textures().get(TextureSlot.METALLIC_ROUGHNESS);
        return a != null
                && b != null
                && a.image() == b.image()
                && a.uvSet() == b.uvSet()
                && a.wrapU() == b.wrapU()
                && a.wrapV() == b.wrapV()
                && a.transform().equals(b.transform());
    }

    private Features define(String name, boolean on) {
        if (on) {
            text.append("#define ").append(name).append('\n');
        }
        return this;
    }

    /** Defines each slot's lookup, and returns all the definitions. */
    private String lookups(Map<TextureSlot, TextureMap> maps) {
        StringBuilder uniforms = new StringBuilder();
        boolean[] sets = new boolean[2];
        for (TextureSlot slot : TextureSlot.values()) {
            TextureMap map = maps.get(slot);
            String lookup = "vec4(1.0)";
            if (map != null) {
                String uv = map.uvSet() == 0 ? "vUv0" : "vUv1";
                boolean moved = !map.transform().equals(new Matrix3x2f(), 0);
                lookup = "texture(" + sampler(slot) + ", " + (moved ? transform(slot) + " * vec3(" + uv + ", 1.0)" : uv)
                        + ")";
                uniforms.append(" uniform sampler2D ")
                        .append(sampler(slot))
                        .append("; uniform mat3x2 ")
                        .append(transform(slot))
                        .append(';');
                sets[map.uvSet()] = true;
                define(slot.name() + "_MAP", true);
            }
            define(slot.name() + "_TEXEL " + lookup, true);
        }
        return define("UV0", sets[0])
                .define("UV1", sets[1])
                .define("MAP_UNIFORMS" + uniforms, true)
                .text
                .toString();
    }
}
