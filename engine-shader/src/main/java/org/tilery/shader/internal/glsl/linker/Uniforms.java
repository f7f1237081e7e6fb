package org.tilery.shader.internal.glsl.linker;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tilery.shader.ImageInfo;
import org.tilery.shader.SamplerInfo;
import org.tilery.shader.UniformInfo;
import org.tilery.shader.internal.glsl.builtin.ImageFormats;
import org.tilery.shader.internal.glsl.lower.ResourceMap;
import org.tilery.shader.internal.glsl.lower.Survey;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.Qualifiers;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.glsl.tree.Unit;
import org.tilery.shader.internal.link.LinkedProgram;
import org.tilery.shader.internal.link.Reflection;
import org.tilery.shader.internal.link.ShaderLimits;
import org.tilery.shader.internal.link.UniformLayout;

/** Lays out the uniforms, samplers and images of a program, and describes them. */
final class Uniforms {
    /** A sampler or an image, and the declaration that it is part of. */
    private record Element(String name, GlslType type, Symbol symbol, int binding) {}

    private final ResourceMap map;
    private final BlockTable blocks;
    private final List<UniformInfo> uniforms = new ArrayList<>();
    private final List<Element> samplers = new ArrayList<>();
    private final List<Element> images = new ArrayList<>();
    private final Map<Integer, Symbol> locations = new HashMap<>();
    private int wordCount;

    Uniforms(Collection<Unit> stages, ResourceMap map) {
        this.map = map;
        this.blocks = new BlockTable(map);
        Set<String> used = new HashSet<>();
        SharedGlobals globals = new SharedGlobals();
        for (Unit stage : stages) {
            for (Symbol symbol : stage.globals.values()) {
                if ((symbol.storage() == Storage.UNIFORM || symbol.storage() == Storage.BUFFER)
                        && !symbol.isBuiltin()) {
                    // GLSL ES 1.00 overlooks different precisions unless both shaders use the uniform.
                    boolean both = stage.uses(symbol) && !used.add(symbol.key());
                    globals.add(
                            symbol,
                            stage.language.es() && !symbol.isBlock() && (both || stage.language.version() > 100));
                }
            }
        }
        List<Symbol> symbols = globals.finish();
        rejectSharedNames(symbols);
        for (Symbol symbol : symbols) {
            if (symbol.isBlock()) {
                blocks.add(symbol);
            } else if (!symbol.type().contains(GlslType.Kind.COUNTER)) {
                add(symbol, used.contains(symbol.key()));
            }
        }
        blocks.addCounters(symbols);
    }

    LinkedProgram.Resources describe(Collection<Survey> surveys) {
        BitSet usedSamplers = new BitSet();
        BitSet usedImages = new BitSet();
        for (Survey survey : surveys) {
            usedSamplers.or(survey.samplers);
            usedImages.or(survey.images);
        }
        List<SamplerInfo> samplerInfos = new ArrayList<>();
        for (Element sampler : samplers) {
            GlslType type = sampler.type;
            boolean used = usedSamplers.get(samplerInfos.size());
            samplerInfos.add(new Reflection.Sampler(
                    sampler.name, type.shape(), type.scalar(), type.isShadow(), sampler.binding, used));
        }
        List<ImageInfo> imageInfos = new ArrayList<>();
        for (Element image : images) {
            Qualifiers qualifiers = image.symbol.qualifiers();
            boolean used = usedImages.get(imageInfos.size());
            imageInfos.add(new Reflection.Image(
                    image.name,
                    image.type.shape(),
                    image.type.scalar(),
                    ImageFormats.of(qualifiers),
                    !qualifiers.has("readonly"),
                    image.binding,
                    used));
        }
        return new LinkedProgram.Resources(
                new UniformLayout(uniforms, map.initialWords()),
                List.copyOf(samplerInfos),
                List.copyOf(imageInfos),
                blocks.describe(false, surveys),
                blocks.describe(true, surveys));
    }

    private void add(Symbol symbol, boolean used) {
        int[] slots = new int[symbol.type().components()];
        int location = symbol.qualifiers().layout("location");
        int binding = symbol.qualifiers().layout("binding");
        for (Leaf leaf : Leaf.of(symbol.name(), symbol.type(), false)) {
            GlslType type = leaf.type().innermost();
            if (type.isNumeric()) {
                uniforms.add(new Reflection.Uniform(leaf.name(), leaf.valueType(), leaf.length(), used));
                allocateWords(symbol, leaf, slots);
            }
            for (int i = 0; i < leaf.length(); i++) {
                if (!type.isNumeric()) {
                    int scalar = leaf.first() + i;
                    slots[scalar] = addElement(
                            new Element(leaf.elementName(i), type, symbol, binding < 0 ? -1 : binding + scalar));
                }
                if (location >= 0) {
                    claim(location++, symbol);
                }
            }
        }
        map.uniformSlots.put(symbol.key(), slots);
    }

    private void allocateWords(Symbol symbol, Leaf leaf, int[] slots) {
        int count = leaf.type().components();
        if (wordCount + count > ShaderLimits.UNIFORM_COMPONENTS) {
            throw symbol.at().error("the uniforms have over " + ShaderLimits.UNIFORM_COMPONENTS + " components");
        }
        wordCount += count;
        int[] initial = symbol.value();
        for (int i = leaf.first(); i < leaf.first() + count; i++) {
            slots[i] = map.addWord(initial == null ? 0 : initial[i]);
        }
    }

    private int addElement(Element element) {
        boolean sampler = element.type.kind() == GlslType.Kind.SAMPLER;
        List<Element> list = sampler ? samplers : images;
        int most = sampler ? ShaderLimits.SAMPLERS : ShaderLimits.IMAGES;
        if (list.size() == most) {
            throw element.symbol.at().error("the program has over " + most + (sampler ? " samplers" : " images"));
        }
        list.add(element);
        (sampler ? map.samplers : map.images).add(new ResourceMap.Handle(element.symbol.key(), element.type));
        return list.size() - 1;
    }

    private void claim(int location, Symbol symbol) {
        Symbol other = locations.put(location, symbol);
        if (other != null) {
            throw symbol.at()
                    .error(symbol + " shares the location " + location + " with " + other + " at "
                            + other.at().place());
        }
    }

    /** The members of a block without an instance name share one space of names with all other uniforms. */
    private static void rejectSharedNames(List<Symbol> symbols) {
        Map<String, Token> names = new HashMap<>();
        for (Symbol symbol : symbols) {
            List<Token> declared = new ArrayList<>();
            if (!symbol.isBlock()) {
                declared.add(symbol.at());
            } else if (symbol.name().isEmpty()) {
                for (GlslType.Field field : symbol.type().fields()) {
                    declared.add(field.name());
                }
            }
            for (Token name : declared) {
                Token other = names.put(name.text(), name);
                if (other != null) {
                    throw name.error(name + " is in another block, or in none, at " + other.place());
                }
            }
        }
    }
}
