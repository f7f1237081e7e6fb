package org.tilery.raster.internal.record;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.BlockInfo;
import org.tilery.shader.ImageInfo;
import org.tilery.shader.SamplerInfo;
import org.tilery.shader.UniformInfo;
import org.tilery.shader.internal.link.LinkedProgram;
import org.tilery.shader.internal.link.UniformLayout;

/**
 * What a name means in a program.
 *
 * @param index the place in the program's list of that kind
 * @param uniform where a numeric uniform lies
 */
record InputSlot(Kind kind, int index, UniformLayout.@Nullable Slot uniform) {
    static final InputSlot UNDECLARED = new InputSlot(Kind.UNDECLARED, 0, null);

    private static final int NAMES_IN_MESSAGE = 24;

    enum Kind {
        UNDECLARED,
        UNIFORM,
        SAMPLER,
        IMAGE,
        UNIFORM_BLOCK,
        STORAGE_BLOCK
    }

    static InputSlot find(LinkedProgram program, String name) {
        UniformLayout.Slot uniform = program.uniformLayout().find(name);
        if (uniform != null) {
            return new InputSlot(Kind.UNIFORM, 0, uniform);
        }
        for (Kind kind : List.of(Kind.SAMPLER, Kind.IMAGE, Kind.UNIFORM_BLOCK, Kind.STORAGE_BLOCK)) {
            int index = names(program, kind).indexOf(name);
            if (index >= 0) {
                return new InputSlot(kind, index, null);
            }
        }
        return UNDECLARED;
    }

    /** The refusal of a name that a program lacks, which lists those that it has. */
    static IllegalArgumentException undeclared(LinkedProgram program, String name, String advice) {
        List<String> names = new ArrayList<>();
        for (Kind kind : Kind.values()) {
            names.addAll(names(program, kind));
        }
        String known = String.join(", ", names.subList(0, Math.min(names.size(), NAMES_IN_MESSAGE)));
        return new IllegalArgumentException("the program has no uniform or block '" + name + "'; it has "
                + (names.isEmpty() ? "none" : known) + (names.size() > NAMES_IN_MESSAGE ? " and more" : "") + advice);
    }

    private static List<String> names(LinkedProgram program, Kind kind) {
        List<String> names = new ArrayList<>();
        if (kind == Kind.UNIFORM) {
            for (UniformInfo uniform : program.uniforms()) {
                names.add(uniform.name());
            }
        } else if (kind == Kind.SAMPLER) {
            for (SamplerInfo sampler : program.samplers()) {
                names.add(sampler.name());
            }
        } else if (kind == Kind.IMAGE) {
            for (ImageInfo image : program.images()) {
                names.add(image.name());
            }
        } else if (kind != Kind.UNDECLARED) {
            for (BlockInfo block : kind == Kind.UNIFORM_BLOCK ? program.uniformBlocks() : program.storageBlocks()) {
                names.add(block.name());
            }
        }
        return names;
    }
}
