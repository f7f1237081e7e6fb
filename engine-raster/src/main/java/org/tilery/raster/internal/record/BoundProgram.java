package org.tilery.raster.internal.record;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tilery.core.internal.BufferStorage;
import org.tilery.core.internal.Handles;
import org.tilery.core.internal.Surface;
import org.tilery.raster.internal.command.BufferRange;
import org.tilery.raster.internal.command.Resources;
import org.tilery.raster.internal.command.TextureBinding;
import org.tilery.shader.BlockInfo;
import org.tilery.shader.ImageInfo;
import org.tilery.shader.SamplerInfo;
import org.tilery.shader.internal.link.LinkedProgram;

/** One program within one pass: its present values, and the snapshots of them that its last draw captured. */
final class BoundProgram {
    private static final BufferRange[] NO_BLOCKS = {};

    private final ProgramInputs inputs;

    /** What each of the table's names means to this program. */
    private final List<InputSlot> slots = new ArrayList<>();

    private long tableVersion;

    private @Nullable ProgramInputs base;
    private long baseVersion = -1;

    private int[] words = {};
    private long wordsVersion = -1;
    private int arenaNumber;
    private WordArena.@Nullable Shelf shelf;

    private @Nullable Resources resources;
    private long resourcesVersion = -1;

    /** The snapshot that was last checked against the pass's attachments. */
    @Nullable
    Resources checked;

    BoundProgram(LinkedProgram program) {
        inputs = new ProgramInputs(program);
    }

    LinkedProgram program() {
        return inputs.program;
    }

    void use(ProgramInputs source) {
        if (base != source) {
            base = source;
            baseVersion = -1;
        }
    }

    /** Applies what has changed since the last draw: first the base, and over it the table's values. */
    void update(InputTable table) {
        if (base != null && baseVersion != base.wordsVersion + base.resourcesVersion) {
            baseVersion = base.wordsVersion + base.resourcesVersion;
            inputs.copyFrom(base);
            tableVersion = 0;
        }
        if (tableVersion == table.version) {
            return;
        }
        for (int i = 0; i < table.values.size(); i++) {
            InputValue value = table.values.get(i);
            if (i == slots.size()) {
                slots.add(InputSlot.find(inputs.program, value.name));
            }
            if (value.version > tableVersion && value.kind != InputValue.Kind.NOTHING) {
                apply(slots.get(i), value, table);
            }
        }
        tableVersion = table.version;
    }

    private void apply(InputSlot slot, InputValue value, InputTable table) {
        try {
            if (slot == InputSlot.UNDECLARED && value.required) {
                throw InputSlot.undeclared(
                        inputs.program, value.name, ". A value that only some programs declare goes through shared()");
            }
            inputs.set(slot, value);
        } catch (IllegalArgumentException e) {
            table.drop(value);
            throw e;
        }
        value.required = false;
    }

    /** A copy of the uniforms that nothing changes until the pass is over. */
    int[] captureWords(InputTable table) {
        if (shelf == null || arenaNumber != table.arenaNumber()) {
            arenaNumber = table.arenaNumber();
            shelf = table.arena().shelf(inputs.words.length);
            wordsVersion = -1;
        }
        if (wordsVersion != inputs.wordsVersion) {
            wordsVersion = inputs.wordsVersion;
            words = shelf.copyOf(inputs.words);
        }
        return words;
    }

    /** A snapshot of the bindings with the buffers' present versions, which is the last one if nothing has changed. */
    Resources captureResources() {
        Resources last = resources;
        if (last != null
                && resourcesVersion == inputs.resourcesVersion
                && isCurrent(last.uniformBlocks(), inputs.uniformBlocks)
                && isCurrent(last.storageBlocks(), inputs.storageBlocks)) {
            return last;
        }
        LinkedProgram program = inputs.program;
        Resources snapshot = new Resources(
                usedTextures(),
                usedImages(),
                capture(inputs.uniformBlocks, program.uniformBlocks(), false),
                capture(inputs.storageBlocks, program.storageBlocks(), true));
        resources = snapshot;
        resourcesVersion = inputs.resourcesVersion;
        return snapshot;
    }

    private static boolean isCurrent(@Nullable BufferRange[] ranges, InputValue.@Nullable Block[] blocks) {
        for (int i = 0; i < ranges.length; i++) {
            BufferRange range = ranges[i];
            if (range != null
                    && range.storage()
                            != Handles.open(requireNonNull(blocks[i]).buffer()).current()) {
                return false;
            }
        }
        return true;
    }

    private @Nullable TextureBinding[] usedTextures() {
        @Nullable TextureBinding[] textures = inputs.textures.length == 0 ? inputs.textures : inputs.textures.clone();
        for (int i = 0; i < textures.length; i++) {
            SamplerInfo info = inputs.program.samplers().get(i);
            if (!info.used()) {
                textures[i] = null;
            } else if (textures[i] == null) {
                throw unbound("sampler", info.name(), "texture");
            }
        }
        return textures;
    }

    private @Nullable Surface[] usedImages() {
        @Nullable Surface[] images = inputs.images.length == 0 ? inputs.images : inputs.images.clone();
        for (int i = 0; i < images.length; i++) {
            ImageInfo info = inputs.program.images().get(i);
            if (!info.used()) {
                images[i] = null;
            } else if (images[i] == null) {
                throw unbound("image", info.name(), "image");
            }
        }
        return images;
    }

    private static @Nullable BufferRange[] capture(
            InputValue.@Nullable Block[] blocks, List<BlockInfo> infos, boolean storage) {
        @Nullable BufferRange[] ranges = blocks.length == 0 ? NO_BLOCKS : new BufferRange[blocks.length];
        for (int i = 0; i < blocks.length; i++) {
            BlockInfo info = infos.get(i);
            InputValue.Block block = blocks[i];
            if (!info.used()) {
                continue;
            }
            if (block == null) {
                throw unbound(storage ? "storage block" : "uniform block", info.name(), "buffer");
            }
            BufferStorage version = Handles.open(block.buffer()).capture();
            if (storage && info.writable()) {
                // An update that follows must know that this version is not final, before the device gets to it.
                version.markWritten();
            }
            ranges[i] = new BufferRange(version, block.offset(), block.size());
        }
        return ranges;
    }

    private static IllegalStateException unbound(String what, String name, String setter) {
        return new IllegalStateException("nothing is bound to the " + what + " '" + name + "': call " + setter + "(\""
                + name + "\", ...) first");
    }
}
