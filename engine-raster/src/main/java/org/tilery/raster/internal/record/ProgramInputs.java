package org.tilery.raster.internal.record;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.core.TextureView;
import org.tilery.core.internal.Surface;
import org.tilery.raster.internal.command.TextureBinding;
import org.tilery.shader.BlockInfo;
import org.tilery.shader.ScalarType;
import org.tilery.shader.ValueType;
import org.tilery.shader.internal.link.LinkedProgram;
import org.tilery.shader.internal.link.UniformLayout;

/** The values of all of one program's uniforms, samplers, images and blocks. Each is checked as it is set. */
public final class ProgramInputs implements InputSink {
    final LinkedProgram program;
    final int[] words;
    final @Nullable TextureBinding[] textures;
    final @Nullable Surface[] images;
    final InputValue.@Nullable Block[] uniformBlocks;
    final InputValue.@Nullable Block[] storageBlocks;

    /** These grow with each change, so that a reader can tell whether its copy is current. */
    long wordsVersion;

    long resourcesVersion;

    private @Nullable InputValue scratch;
    private @Nullable Map<String, InputSlot> slots;

    /** Starts with the shaders' initializers, and nothing bound. */
    public ProgramInputs(LinkedProgram program) {
        this.program = program;
        words = program.uniformLayout().initialWords();
        textures = new TextureBinding[program.samplers().size()];
        images = new Surface[program.images().size()];
        uniformBlocks = new InputValue.Block[program.uniformBlocks().size()];
        storageBlocks = new InputValue.Block[program.storageBlocks().size()];
    }

    /** The program. */
    public LinkedProgram program() {
        return program;
    }

    /** Whether the program has a uniform or block of that name. */
    public boolean declares(String name) {
        return slot(name) != InputSlot.UNDECLARED;
    }

    @Override
    public InputValue open(String name) {
        if (scratch == null) {
            scratch = new InputValue();
        }
        scratch.name = requireNonNull(name, "name");
        return scratch;
    }

    @Override
    public void commit(InputValue value) {
        InputSlot slot = slot(value.name);
        if (slot == InputSlot.UNDECLARED) {
            throw InputSlot.undeclared(program, value.name, "");
        }
        set(slot, value);
    }

    private InputSlot slot(String name) {
        if (slots == null) {
            slots = new HashMap<>();
        }
        InputSlot slot = slots.get(name);
        if (slot == null) {
            slot = InputSlot.find(program, name);
            slots.put(name, slot);
        }
        return slot;
    }

    /** Takes all values from another set for the same program. */
    void copyFrom(ProgramInputs other) {
        System.arraycopy(other.words, 0, words, 0, words.length);
        wordsVersion++;
        copy(other.textures, textures);
        copy(other.images, images);
        copy(other.uniformBlocks, uniformBlocks);
        copy(other.storageBlocks, storageBlocks);
    }

    private void copy(@Nullable Object[] from, @Nullable Object[] to) {
        for (int i = 0; i < from.length; i++) {
            bind(to, i, from[i]);
        }
    }

    private void bind(@Nullable Object[] bindings, int index, @Nullable Object resource) {
        if (bindings[index] != resource) {
            bindings[index] = resource;
            resourcesVersion++;
        }
    }

    void set(InputSlot slot, InputValue value) {
        int index = slot.index();
        switch (slot.kind()) {
            case UNIFORM -> setNumbers(requireNonNull(slot.uniform()), value);
            case SAMPLER -> {
                TextureBinding binding =
                        (TextureBinding) resource(value, InputValue.Kind.TEXTURE, "a sampler: set it with texture()");
                if (textures[index] != binding) {
                    TextureRules.checkSampler(program.samplers().get(index), binding);
                    bind(textures, index, binding);
                }
            }
            case IMAGE -> {
                TextureView view =
                        (TextureView) resource(value, InputValue.Kind.IMAGE, "an image: set it with image()");
                TextureRules.checkImage(program.images().get(index), view);
                bind(images, index, Surface.of(view));
            }
            case UNIFORM_BLOCK ->
                bind(uniformBlocks, index, block(program.uniformBlocks().get(index), value));
            case STORAGE_BLOCK ->
                bind(storageBlocks, index, block(program.storageBlocks().get(index), value));
            case UNDECLARED -> {}
        }
    }

    private static Object resource(InputValue value, InputValue.Kind wanted, String advice) {
        if (value.kind != wanted) {
            throw new IllegalArgumentException(
                    "'" + value.name + "' was given " + value.describe() + ", but is " + advice);
        }
        return requireNonNull(value.resource);
    }

    private static InputValue.Block block(BlockInfo info, InputValue value) {
        InputValue.Block block =
                (InputValue.Block) resource(value, InputValue.Kind.BUFFER, "a block: set it with buffer()");
        if (block.size() < info.size()) {
            throw new IllegalArgumentException(
                    "the block '" + info.name() + "' needs " + info.size() + " bytes, but was given " + block.size());
        }
        return block;
    }

    private void setNumbers(UniformLayout.Slot slot, InputValue value) {
        ValueType type = slot.type();
        ScalarType scalar = type.scalar();
        boolean floats = value.kind == InputValue.Kind.FLOATS;
        boolean typeFits =
                floats ? scalar == ScalarType.FLOAT || scalar == ScalarType.BOOL : value.kind == InputValue.Kind.INTS;
        boolean shapeFits = value.columns == 0 || (value.columns == type.columns() && value.rows == type.rows());
        int count = value.count;
        boolean countFits =
                count == type.components() || (count > 0 && count <= slot.words() && count % type.components() == 0);
        if (!typeFits || !shapeFits || !countFits) {
            throw mismatch(slot, value);
        }
        if (floats == (scalar == ScalarType.FLOAT)) {
            System.arraycopy(value.words, 0, words, slot.offset(), count);
        } else {
            // Integers become floats, as they do in GLSL; a float is true unless it is 0 or -0.
            for (int i = 0; i < count; i++) {
                int word = value.words[i];
                words[slot.offset() + i] = floats ? (word << 1 == 0 ? 0 : 1) : Float.floatToRawIntBits((float) word);
            }
        }
        wordsVersion++;
    }

    private static IllegalArgumentException mismatch(UniformLayout.Slot slot, InputValue value) {
        ValueType type = slot.type();
        String unit = (type.scalar() == ScalarType.FLOAT ? " float" : " integer") + (type.components() > 1 ? "s" : "");
        String declared = type + (slot.length() > 1 ? "[" + slot.length() + "]" : "");
        return new IllegalArgumentException(
                "the uniform '" + value.name + "' is declared " + declared + ", but was given "
                        + value.describe() + ": give it " + type.components() + unit
                        + (slot.length() > 1 ? " for each of up to " + slot.length() + " elements" : ""));
    }
}
