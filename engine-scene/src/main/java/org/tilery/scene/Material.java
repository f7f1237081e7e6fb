package org.tilery.scene;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.raster.Uniforms;
import org.tilery.scene.internal.Checks;
import org.tilery.shader.Program;

/** How a surface answers light. A texture multiplies the factor of the same meaning. Immutable and thread-safe. */
public final class Material {
    /** What a surface's alpha means. */
    public enum AlphaMode {
        /** Nothing: the surface is solid. */
        OPAQUE,
        /** The surface has a hole wherever alpha is below the cutoff. */
        MASK,
        /** The surface is blended over what lies behind it. */
        BLEND
    }

    private final Shading shading;
    private final Map<TextureSlot, TextureMap> textures;
    private final @Nullable Program program;
    private final Map<String, float[]> uniforms;
    private final Map<String, TextureMap> samplers;
    private final String name;
    private final Rgb baseColor;
    private final float opacity;
    private final AlphaMode alphaMode;
    private final float alphaCutoff;
    private final boolean doubleSided;
    private final float metallic;
    private final float roughness;
    private final Rgb specular;
    private final float shininess;
    private final Rgb emissive;
    private final float normalScale;
    private final float occlusionStrength;
    private final float clearcoat;
    private final float clearcoatRoughness;
    private final float clearcoatNormalScale;
    private final Rgb sheen;
    private final float sheenRoughness;
    private final float transmission;

    private Material(Builder builder) {
        shading = builder.shading;
        textures = Collections.unmodifiableMap(new EnumMap<>(builder.textures));
        program = builder.program;
        uniforms = Map.copyOf(builder.uniforms);
        samplers = Map.copyOf(builder.samplers);
        name = builder.name;
        baseColor = builder.baseColor;
        opacity = builder.opacity;
        alphaMode = builder.alphaMode;
        alphaCutoff = builder.alphaCutoff;
        doubleSided = builder.doubleSided;
        metallic = builder.metallic;
        roughness = builder.roughness;
        specular = builder.specular;
        shininess = builder.shininess;
        emissive = builder.emissive;
        normalScale = builder.normalScale;
        occlusionStrength = builder.occlusionStrength;
        clearcoat = builder.clearcoat;
        clearcoatRoughness = builder.clearcoatRoughness;
        clearcoatNormalScale = builder.clearcoatNormalScale;
        sheen = builder.sheen;
        sheenRoughness = builder.sheenRoughness;
        transmission = builder.transmission;
    }

    /** Starts a white, opaque, one-sided material. */
    public static Builder builder(Shading shading) {
        return new Builder(shading, null);
    }

    /**
     * Starts a material that is drawn by your own program. Of the other properties, only the alpha mode and the
     * sidedness count.
     *
     * <p>The program may declare the inputs {@code aPosition}, {@code aNormal}, {@code aTangent}, {@code aUv0},
     * {@code aUv1} and {@code aColor}, and the uniforms {@code mat4 uMvp}, {@code uModelView} and {@code uModel} and
     * {@code mat3 uNormalMatrix}. Its output is shown as it is, so it should be premultiplied sRGB. Its vertices must
     * stay inside the geometry's bounds, or they may be culled.
     */
    public static Builder builder(Program program) {
        return new Builder(Shading.UNLIT, program);
    }

    /** Returns your own program, or null for a built-in lighting model. */
    public @Nullable Program program() {
        return program;
    }

    /** Returns the values for your program's uniforms, unmodifiable. The arrays are shared. */
    public Map<String, float[]> uniforms() {
        return uniforms;
    }

    /** Returns the textures for your program's samplers, unmodifiable. */
    public Map<String, TextureMap> samplers() {
        return samplers;
    }

    /** Returns the lighting model. */
    public Shading shading() {
        return shading;
    }

    /** Returns the textures, unmodifiable. */
    public Map<TextureSlot, TextureMap> textures() {
        return textures;
    }

    /** Returns whether what lies behind the surface shows through it, by blending or transmission. */
    public boolean isTransparent() {
        return alphaMode == AlphaMode.BLEND || transmission > 0;
    }

    /** Returns the name, which may be empty. */
    public String name() {
        return name;
    }

    /** Returns the base or diffuse colour. */
    public Rgb baseColor() {
        return baseColor;
    }

    /** Returns the alpha of the base colour. */
    public float opacity() {
        return opacity;
    }

    /** Returns what alpha means. */
    public AlphaMode alphaMode() {
        return alphaMode;
    }

    /** Returns the alpha below which a masked surface has a hole. */
    public float alphaCutoff() {
        return alphaCutoff;
    }

    /** Returns whether the backs of triangles are drawn. */
    public boolean doubleSided() {
        return doubleSided;
    }

    /** Returns how metallic a PBR surface is. */
    public float metallic() {
        return metallic;
    }

    /** Returns the perceptual roughness. */
    public float roughness() {
        return roughness;
    }

    /** Returns the colour of highlights. */
    public Rgb specular() {
        return specular;
    }

    /** Returns the Blinn-Phong exponent. */
    public float shininess() {
        return shininess;
    }

    /** Returns the light that the surface gives off. */
    public Rgb emissive() {
        return emissive;
    }

    /** Returns the factor on the normal map's slopes. */
    public float normalScale() {
        return normalScale;
    }

    /** Returns how much the occlusion map counts. */
    public float occlusionStrength() {
        return occlusionStrength;
    }

    /** Returns the strength of the clear coat. */
    public float clearcoat() {
        return clearcoat;
    }

    /** Returns the clear coat's roughness. */
    public float clearcoatRoughness() {
        return clearcoatRoughness;
    }

    /** Returns the factor on the slopes of the clear coat's normal map. */
    public float clearcoatNormalScale() {
        return clearcoatNormalScale;
    }

    /** Returns the colour of the sheen. */
    public Rgb sheen() {
        return sheen;
    }

    /** Returns the sheen's roughness. */
    public float sheenRoughness() {
        return sheenRoughness;
    }

    /** Returns the share of light that passes through. */
    public float transmission() {
        return transmission;
    }

    /** Collects a material's properties. A value out of range is an {@link IllegalArgumentException}. Not thread-safe. */
    public static final class Builder {
        private final Shading shading;
        private final EnumMap<TextureSlot, TextureMap> textures = new EnumMap<>(TextureSlot.class);
        private final @Nullable Program program;
        private final Map<String, float[]> uniforms = new HashMap<>();
        private final Map<String, TextureMap> samplers = new HashMap<>();
        private String name = "";
        private Rgb baseColor = Rgb.WHITE;
        private float opacity = 1;
        private AlphaMode alphaMode = AlphaMode.OPAQUE;
        private float alphaCutoff = 0.5f;
        private boolean doubleSided;
        private float metallic;
        private float roughness = 0.5f;
        private Rgb specular;
        private float shininess = 32;
        private Rgb emissive = Rgb.BLACK;
        private float normalScale = 1;
        private float occlusionStrength = 1;
        private float clearcoat;
        private float clearcoatRoughness;
        private float clearcoatNormalScale = 1;
        private Rgb sheen = Rgb.BLACK;
        private float sheenRoughness;
        private float transmission;

        private Builder(Shading shading, @Nullable Program program) {
            this.shading = shading;
            this.program = program;
            specular = Rgb.WHITE.times(shading == Shading.PBR || shading == Shading.PBR_SPECULAR ? 0.04 : 0.2);
        }

        /** Sets a float, vector, matrix or array uniform of your own program. */
        public Builder uniform(String uniformName, float... values) {
            requireProgram(uniformName);
            uniforms.put(uniformName, values.clone());
            return this;
        }

        /** Gives a sampler of your own program an image, as stored, with its bottom row at t = 0. */
        public Builder sampler(String samplerName, TextureMap map) {
            requireProgram(samplerName);
            samplers.put(samplerName, map);
            return this;
        }

        private void requireProgram(String declared) {
            if (program == null || !Uniforms.of(program).declares(declared)) {
                throw new IllegalArgumentException("the material has no program of its own that declares " + declared);
            }
        }

        /** Lays a texture on the surface. It is ignored on geometry without texture coordinates. */
        public Builder texture(TextureSlot slot, TextureMap map) {
            textures.put(slot, map);
            return this;
        }

        /** Sets the name. The default is empty. */
        public Builder name(String value) {
            name = value;
            return this;
        }

        /** Sets the base or diffuse colour. The default is white. */
        public Builder baseColor(Rgb value) {
            baseColor = value;
            return this;
        }

        /** Sets the base colour's alpha, from 0 to 1 (the default). It counts unless the alpha mode is opaque. */
        public Builder opacity(double value) {
            opacity = Checks.unit("opacity", value);
            return this;
        }

        /** Sets what alpha means. The default is {@link AlphaMode#OPAQUE}. */
        public Builder alphaMode(AlphaMode value) {
            alphaMode = value;
            return this;
        }

        /** Sets the alpha below which a masked surface has a hole, at least 0. The default is 0.5. */
        public Builder alphaCutoff(double value) {
            alphaCutoff = (float) Checks.nonNegative("alphaCutoff", value);
            return this;
        }

        /** Sets whether the backs of triangles are drawn. By default they are not. */
        public Builder doubleSided(boolean value) {
            doubleSided = value;
            return this;
        }

        /** Sets how metallic a PBR surface is, from 0 (the default) to 1. */
        public Builder metallic(double value) {
            metallic = Checks.unit("metallic", value);
            return this;
        }

        /** Sets the perceptual roughness, from 0 (a mirror) to 1. The default is 0.5. Glossiness is 1 minus this. */
        public Builder roughness(double value) {
            roughness = Checks.unit("roughness", value);
            return this;
        }

        /**
         * Sets the colour of highlights, except for metallic-roughness PBR. The default is a grey of 0.04 for PBR, and
         * else of 0.2.
         */
        public Builder specular(Rgb value) {
            specular = value;
            return this;
        }

        /** Sets the exponent of Gouraud and Blinn-Phong highlights, at least 0. The default is 32. */
        public Builder shininess(double value) {
            shininess = (float) Checks.nonNegative("shininess", value);
            return this;
        }

        /** Sets the light that the surface gives off. The default is none. */
        public Builder emissive(Rgb value) {
            emissive = value;
            return this;
        }

        /** Sets the factor on the normal map's slopes. The default is 1. */
        public Builder normalScale(double value) {
            normalScale = (float) Checks.finite("normalScale", value);
            return this;
        }

        /** Sets how much the occlusion map counts, from 0 to 1 (the default). */
        public Builder occlusionStrength(double value) {
            occlusionStrength = Checks.unit("occlusionStrength", value);
            return this;
        }

        /** Sets the strength of a clear coat over a PBR surface, from 0 (the default) to 1. */
        public Builder clearcoat(double value) {
            clearcoat = Checks.unit("clearcoat", value);
            return this;
        }

        /** Sets the clear coat's roughness, from 0 (the default) to 1. */
        public Builder clearcoatRoughness(double value) {
            clearcoatRoughness = Checks.unit("clearcoatRoughness", value);
            return this;
        }

        /** Sets the factor on the slopes of the clear coat's normal map. The default is 1. */
        public Builder clearcoatNormalScale(double value) {
            clearcoatNormalScale = (float) Checks.finite("clearcoatNormalScale", value);
            return this;
        }

        /** Sets the colour of a PBR cloth's sheen. The default is none. */
        public Builder sheen(Rgb value) {
            sheen = value;
            return this;
        }

        /** Sets the sheen's roughness, from 0 (the default) to 1. */
        public Builder sheenRoughness(double value) {
            sheenRoughness = Checks.unit("sheenRoughness", value);
            return this;
        }

        /** Sets the share of light that passes straight through a PBR surface, from 0 (the default) to 1. */
        public Builder transmission(double value) {
            transmission = Checks.unit("transmission", value);
            return this;
        }

        /** Returns the material. */
        public Material build() {
            return new Material(this);
        }
    }
}
