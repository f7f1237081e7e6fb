package org.tilery.scene.internal.obj;

import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.scene.Bitmap;
import org.tilery.scene.Material;
import org.tilery.scene.Material.AlphaMode;
import org.tilery.scene.ModelException;
import org.tilery.scene.Rgb;
import org.tilery.scene.Shading;
import org.tilery.scene.TextureSlot;
import org.tilery.scene.internal.Checks;
import org.tilery.scene.internal.image.ImageQueue;
import org.tilery.scene.internal.image.Maps;
import org.tilery.scene.internal.image.Srgb;
import org.tilery.scene.internal.io.Defaults;
import org.tilery.scene.internal.io.References;
import org.tilery.scene.internal.io.TextInput;

/** One material of an MTL file. Its colours are taken for display colours, as most programs that write them mean. */
final class MtlMaterial {
    private final String name;
    private final Path folder;
    private final Map<TextureSlot, MapStatement> maps = new EnumMap<>(TextureSlot.class);
    private @Nullable Rgb diffuse;
    private Rgb specular = Rgb.BLACK;
    private Rgb emissive = Rgb.BLACK;
    private double shininess = 32;
    private double dissolve = Double.NaN;
    private double transparency;
    private double roughness = Double.NaN;
    private double metallic = Double.NaN;
    private boolean highlights = true;

    MtlMaterial(String name, Path folder) {
        this.name = name;
        this.folder = folder;
    }

    void readProperty(TextInput text) throws ModelException {
        switch (text.word().toLowerCase(Locale.ROOT)) {
            case "kd" -> diffuse = readColor(text);
            case "ks" -> specular = readColor(text);
            case "ke" -> emissive = readColor(text);
            case "ns" -> shininess = Checks.clamp(text.number(), 0, 10_000);
            case "d" -> {
                text.accept("-halo");
                dissolve = Checks.clamp(text.number(), 0, 1);
            }
            case "tr" -> transparency = Checks.clamp(text.number(), 0, 1);
            case "pr" -> roughness = Checks.clamp(text.number(), 0, 1);
            case "pm" -> metallic = Checks.clamp(text.number(), 0, 1);
            case "illum" -> highlights = text.number() >= 2;
            case "map_kd" -> maps.put(TextureSlot.BASE_COLOR, new MapStatement(text));
            case "map_ks" -> maps.put(TextureSlot.SPECULAR, new MapStatement(text));
            case "map_ke" -> maps.put(TextureSlot.EMISSIVE, new MapStatement(text));
            case "map_d" -> maps.put(TextureSlot.OPACITY, new MapStatement(text));
            case "bump", "map_bump", "norm", "map_kn" -> maps.put(TextureSlot.NORMAL, new MapStatement(text));
            default -> {
                // The ambient colour, refraction, reflection maps and so on have no counterpart.
            }
        }
    }

    /** Reads a grey or three channels. Above 1, as on a lamp, the excess is a factor. */
    private static Rgb readColor(TextInput text) throws ModelException {
        double red = text.number();
        double green = text.hasValue() ? text.number() : red;
        double blue = text.hasValue() ? text.number() : red;
        double peak = Checks.clamp(Math.max(red, Math.max(green, blue)), 1, 1e6);
        return Srgb.decode(red / peak, green / peak, blue / peak).times(peak);
    }

    void requestImages(References references, ImageQueue images) {
        for (MapStatement map : maps.values()) {
            map.request(references, folder, images);
        }
    }

    Material build(Maps converted) throws IOException {
        // A mirror or a metal is written as highlights on black, which Blinn-Phong would leave nearly all black.
        boolean mirror = diffuse != null
                && diffuse.isBlack()
                && specular.green() > 0.2
                && !maps.containsKey(TextureSlot.BASE_COLOR);
        boolean physical = mirror || !Double.isNaN(roughness) || !Double.isNaN(metallic);
        Material.Builder builder = Material.builder(physical ? Shading.PBR : Shading.BLINN_PHONG)
                .name(name)
                .doubleSided(true)
                .specular(highlights ? highlightColor() : Rgb.BLACK)
                .shininess(shininess)
                .roughness(Double.isNaN(roughness) ? Math.pow(2 / (shininess + 2), 0.25) : roughness)
                .metallic(mirror ? 1 : Double.isNaN(metallic) ? 0 : metallic);
        Map<TextureSlot, Bitmap> images = new EnumMap<>(TextureSlot.class);
        for (Map.Entry<TextureSlot, MapStatement> entry : maps.entrySet()) {
            Bitmap image = entry.getValue().image();
            TextureSlot slot = entry.getKey();
            if (image != null) {
                images.put(slot, image);
                Bitmap usable = slot == TextureSlot.NORMAL
                        ? converted.normals(image)
                        : slot == TextureSlot.OPACITY ? converted.alpha(image) : image;
                builder.texture(slot, entry.getValue().map(usable));
            }
            if (slot == TextureSlot.NORMAL) {
                builder.normalScale(entry.getValue().bumpScale());
            }
        }
        // Exporters write a black or no colour where a map replaces it.
        Bitmap colorMap = images.get(TextureSlot.BASE_COLOR);
        boolean replaced = colorMap != null && (diffuse == null || diffuse.isBlack());
        builder.baseColor(
                replaced ? Rgb.WHITE : diffuse == null ? Defaults.COLOR : reflectance(mirror ? specular : diffuse));
        builder.emissive(images.containsKey(TextureSlot.EMISSIVE) && emissive.isBlack() ? Rgb.WHITE : emissive);
        return withAlpha(builder, colorMap, images.containsKey(TextureSlot.OPACITY))
                .build();
    }

    private Material.Builder withAlpha(Material.Builder builder, @Nullable Bitmap colorMap, boolean opacityMap) {
        // MeshLab and others write "Tr 1" for opaque, and nobody means a surface to be invisible.
        double opacity = !Double.isNaN(dissolve) ? dissolve : transparency < 1 ? 1 - transparency : 1;
        boolean holes = colorMap != null && !colorMap.isOpaque();
        return builder.opacity(opacity)
                .alphaMode(opacity < 1 || opacityMap ? AlphaMode.BLEND : holes ? AlphaMode.MASK : AlphaMode.OPAQUE);
    }

    /** Exporters write a white highlight with an exponent near 0 for a matt surface, which it would wash out. */
    private Rgb highlightColor() {
        return reflectance(specular).times(Math.min(1, shininess / 32));
    }

    /** Scales a colour down if it would reflect more light than it gets. */
    private static Rgb reflectance(Rgb color) {
        return color.times(1 / Math.max(1, Math.max(color.red(), Math.max(color.green(), color.blue()))));
    }
}
