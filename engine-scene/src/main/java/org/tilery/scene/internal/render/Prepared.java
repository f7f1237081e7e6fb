package org.tilery.scene.internal.render;

import java.util.Map;
import org.joml.Matrix3x2f;
import org.jspecify.annotations.Nullable;
import org.tilery.core.MipFilter;
import org.tilery.core.Sampler;
import org.tilery.core.Wrap;
import org.tilery.raster.Pipeline;
import org.tilery.raster.Uniforms;
import org.tilery.scene.Material;
import org.tilery.scene.Part;
import org.tilery.scene.Rgb;
import org.tilery.scene.TextureMap;
import org.tilery.scene.TextureSlot;
import org.tilery.shader.Program;

/** A part's mesh, and for each mode its program's values. It holds no reference to the part, which is its weak key. */
final class Prepared {
    static final int MODES = Mode.values().length;

    /** What a part is drawn with in one mode, under one lighting. */
    static final class Binding {
        final Uniforms uniforms;
        private final String lighting;
        private final @Nullable Pipeline[] byWinding = new Pipeline[2];

        private Binding(Uniforms uniforms, String lighting) {
            this.uniforms = uniforms;
            this.lighting = lighting;
        }

        Pipeline pipeline(Resources resources, Mode mode, Part part, boolean mirrored) {
            Pipeline pipeline = byWinding[mirrored ? 1 : 0];
            if (pipeline == null) {
                pipeline = resources.pipeline(
                        uniforms.program(), mode, part.material().doubleSided(), mirrored);
                byWinding[mirrored ? 1 : 0] = pipeline;
            }
            return pipeline;
        }
    }

    final Resources.Shape shape;
    private final @Nullable Binding[] bindings = new Binding[MODES];

    Prepared(Resources.Shape shape) {
        this.shape = shape;
    }

    Binding binding(Resources resources, Part part, Mode mode, String lighting) {
        Binding binding = bindings[mode.ordinal()];
        if (binding == null || (mode.shades() && !binding.lighting.equals(lighting))) {
            Program program = mode.program(part, lighting);
            Uniforms uniforms = Uniforms.of(program);
            if (program == part.material().program()) {
                setOwnValues(uniforms, part.material(), resources);
            } else {
                setFactors(uniforms, part.material());
                setMaps(uniforms, Features.maps(part, !mode.shades()), resources);
            }
            binding = new Binding(uniforms, lighting);
            bindings[mode.ordinal()] = binding;
        }
        return binding;
    }

    private static void setOwnValues(Uniforms uniforms, Material material, Resources resources) {
        for (Map.Entry<String, float[]> entry : material.uniforms().entrySet()) {
            uniforms.uniform(entry.getKey(), entry.getValue());
        }
        for (Map.Entry<String, TextureMap> entry : material.samplers().entrySet()) {
            uniforms.texture(
                    entry.getKey(), resources.texture(entry.getValue().image(), false), sampler(entry.getValue()));
        }
    }

    private static void setFactors(Uniforms uniforms, Material material) {
        Rgb base = material.baseColor();
        Rgb specular = material.specular();
        Rgb emissive = material.emissive();
        Rgb sheen = material.sheen();
        set(uniforms, "uBaseColor", base.red(), base.green(), base.blue(), material.opacity());
        set(uniforms, "uSpecular", specular.red(), specular.green(), specular.blue());
        set(uniforms, "uEmissive", emissive.red(), emissive.green(), emissive.blue());
        set(uniforms, "uSheen", sheen.red(), sheen.green(), sheen.blue(), material.sheenRoughness());
        set(
                uniforms,
                "uClearcoat",
                material.clearcoat(),
                material.clearcoatRoughness(),
                material.clearcoatNormalScale());
        set(uniforms, "uAlphaCutoff", material.alphaCutoff());
        set(uniforms, "uOcclusionStrength", material.occlusionStrength());
        set(uniforms, "uNormalScale", material.normalScale());
        set(uniforms, "uShininess", material.shininess());
        set(uniforms, "uMetallic", material.metallic());
        set(uniforms, "uRoughness", material.roughness());
        set(uniforms, "uTransmission", material.transmission());
    }

    private static void set(Uniforms uniforms, String name, float... values) {
        if (uniforms.declares(name)) {
            uniforms.uniform(name, values);
        }
    }

    private static void setMaps(Uniforms uniforms, Map<TextureSlot, TextureMap> maps, Resources resources) {
        for (Map.Entry<TextureSlot, TextureMap> entry : maps.entrySet()) {
            TextureSlot slot = entry.getKey();
            TextureMap map = entry.getValue();
            if (uniforms.declares(Features.sampler(slot))) {
                // The vertex shader has turned v over, so the map's matrix goes between two such turns.
                Matrix3x2f turn = new Matrix3x2f(1, 0, 0, -1, 0, 1);
                uniforms.texture(Features.sampler(slot), resources.texture(map.image(), slot.isSrgb()), sampler(map))
                        .uniform(
                                Features.transform(slot),
                                new Matrix3x2f(turn)
                                        .mul(map.transform())
                                        .mul(turn)
                                        .get(new float[6]));
            }
        }
    }

    private static Sampler sampler(TextureMap map) {
        return Sampler.builder()
                .magFilter(map.magFilter())
                .minFilter(map.minFilter())
                .mipFilter(map.mipmaps() ? MipFilter.LINEAR : MipFilter.NONE)
                .wrap(map.wrapU(), map.wrapV(), Wrap.REPEAT)
                .build();
    }
}
