package org.tilery.shader.internal.glsl.linker;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tilery.shader.BlockInfo;
import org.tilery.shader.internal.glsl.lower.ResourceMap;
import org.tilery.shader.internal.glsl.lower.Survey;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.glsl.tree.MemoryLayout;
import org.tilery.shader.internal.glsl.tree.Storage;
import org.tilery.shader.internal.glsl.tree.Symbol;
import org.tilery.shader.internal.link.Reflection;
import org.tilery.shader.internal.link.ShaderLimits;

/** Numbers the uniform and storage blocks of a program. The counters of each binding make one more storage block. */
final class BlockTable {
    private static final int WORD = Integer.BYTES;

    private final ResourceMap map;
    private final List<BlockInfo> uniformBlocks = new ArrayList<>();
    private final List<BlockInfo> storageBlocks = new ArrayList<>();

    BlockTable(ResourceMap map) {
        this.map = map;
    }

    void add(Symbol symbol) {
        boolean storage = symbol.storage() == Storage.BUFFER;
        List<BlockInfo> list = storage ? storageBlocks : uniformBlocks;
        GlslType block = symbol.type().innermost();
        MemoryLayout layout = new MemoryLayout(symbol.qualifiers());
        boolean rowMajor = symbol.qualifiers().rowMajor(false);
        int size = WORD * layout.size(block, rowMajor);
        if (!storage && size > ShaderLimits.UNIFORM_BLOCK_BYTES) {
            throw symbol.at()
                    .error(symbol + " has " + size + " bytes, over the limit of " + ShaderLimits.UNIFORM_BLOCK_BYTES);
        }
        int count = symbol.type().components() / block.components();
        requireRoom(list, count, symbol);
        map.blockNumbers.put(symbol.key(), list.size());
        List<BlockInfo.Member> members = members(block, layout, rowMajor);
        boolean writable = false;
        for (GlslType.Field field : block.fields()) {
            writable |= storage && !field.qualifiers().has("readonly");
        }
        int binding = symbol.qualifiers().layout("binding");
        for (int i = 0; i < count; i++) {
            Leaf element = new Leaf(block.toString(), symbol.type(), 0, false);
            while (element.type().isArray()) {
                element = element.part(element.type().partAt(i * block.components() - element.first()));
            }
            list.add(new Reflection.Block(
                    element.name(), size, members, writable, binding < 0 ? -1 : binding + i, false));
        }
    }

    void addCounters(List<Symbol> uniforms) {
        Map<Integer, List<Symbol>> byBinding = new TreeMap<>();
        for (Symbol symbol : uniforms) {
            if (symbol.type().contains(GlslType.Kind.COUNTER)) {
                byBinding
                        .computeIfAbsent(symbol.qualifiers().layout("binding"), key -> new ArrayList<>())
                        .add(symbol);
            }
        }
        for (Map.Entry<Integer, List<Symbol>> entry : byBinding.entrySet()) {
            addCounterBlock(entry.getKey(), entry.getValue());
        }
    }

    List<BlockInfo> describe(boolean storage, Collection<Survey> surveys) {
        List<BlockInfo> described = new ArrayList<>();
        for (BlockInfo block : storage ? storageBlocks : uniformBlocks) {
            boolean used = false;
            for (Survey survey : surveys) {
                used |= (storage ? survey.storageBlocks : survey.uniformBlocks).get(described.size());
            }
            described.add(new Reflection.Block(
                    block.name(), block.size(), block.members(), block.writable(), block.binding(), used));
        }
        return List.copyOf(described);
    }

    private void addCounterBlock(int binding, List<Symbol> counters) {
        requireRoom(storageBlocks, 1, counters.get(0));
        int number = storageBlocks.size();
        BitSet taken = new BitSet();
        List<BlockInfo.Member> members = new ArrayList<>();
        for (Symbol counter : counters) {
            int offset = counter.qualifiers().layout("offset");
            int[] slots = new int[counter.type().components()];
            for (int i = 0; i < slots.length; i++) {
                if (taken.get(offset / WORD + i)) {
                    throw counter.at().error(counter + " overlaps another counter of the binding " + binding);
                }
                taken.set(offset / WORD + i);
                slots[i] = (number << ResourceMap.COUNTER_SHIFT) + offset / WORD + i;
            }
            map.uniformSlots.put(counter.key(), slots);
            members.add(new Reflection.BlockMember(
                    counter.name(),
                    GlslType.UINT.valueType(),
                    slots.length,
                    offset,
                    counter.type().isArray() ? WORD : 0,
                    0,
                    false));
        }
        map.counterBlocks.set(number);
        storageBlocks.add(
                new Reflection.Block("atomic_uint[" + binding + "]", WORD * taken.length(), members, true, -1, false));
    }

    private static List<BlockInfo.Member> members(GlslType block, MemoryLayout layout, boolean rowMajor) {
        List<BlockInfo.Member> members = new ArrayList<>();
        for (Leaf leaf : Leaf.of("", block, rowMajor)) {
            GlslType type = leaf.type();
            boolean matrix = type.innermost().isMatrix();
            members.add(new Reflection.BlockMember(
                    leaf.name(),
                    leaf.valueType(),
                    type.isRuntimeSized() ? 0 : leaf.length(),
                    WORD * layout.wordOf(block, rowMajor, leaf.first()),
                    type.isArray() ? WORD * layout.arrayStride(type, leaf.rowMajor()) : 0,
                    matrix ? WORD * layout.matrixStride(type.innermost(), leaf.rowMajor()) : 0,
                    matrix && leaf.rowMajor()));
        }
        return List.copyOf(members);
    }

    private static void requireRoom(List<BlockInfo> list, int count, Symbol symbol) {
        if (list.size() + count > ShaderLimits.BLOCKS) {
            throw symbol.at()
                    .error("the program has over " + ShaderLimits.BLOCKS + " '" + symbol.storage() + "' blocks");
        }
    }
}
