package org.tilery.shader.internal.glsl.linker;

import java.util.ArrayList;
import java.util.List;
import org.tilery.shader.ValueType;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.link.ShaderLimits;

/**
 * A part of a variable as reflection lists it: a number, a sampler or its like, or an array of those.
 *
 * @param name the full name
 * @param type its type
 * @param first its first scalar within the variable
 * @param rowMajor whether, in a block, its matrices are stored row by row
 */
record Leaf(String name, GlslType type, int first, boolean rowMajor) {
    /** The leaves of a variable, in order. Of an array of structures that is too large to copy, only the first. */
    static List<Leaf> of(String name, GlslType type, boolean rowMajor) {
        List<Leaf> leaves = new ArrayList<>();
        new Leaf(name, type, 0, rowMajor).addTo(leaves);
        return leaves;
    }

    int length() {
        return type.isArray() ? type.parts() : 1;
    }

    ValueType valueType() {
        return type.innermost().valueType();
    }

    /** The name of one element, which is the leaf's own if it is no array. */
    String elementName(int element) {
        return type.isArray() ? name + "[" + element + "]" : name;
    }

    Leaf part(int part) {
        if (type.isArray()) {
            return new Leaf(elementName(part), type.element(), first + type.partOffset(part), rowMajor);
        }
        GlslType.Field field = type.fields().get(part);
        String full = (name.isEmpty() ? "" : name + ".") + field.name().text();
        return new Leaf(
                full,
                field.type(),
                first + type.partOffset(part),
                field.qualifiers().rowMajor(rowMajor));
    }

    private void addTo(List<Leaf> leaves) {
        if (!type.innermost().isStruct() && type.depth() <= 1) {
            leaves.add(this);
            return;
        }
        boolean huge = type.isArray() && type.components() > ShaderLimits.TYPE_COMPONENTS;
        for (int i = 0; i < (huge ? 1 : type.parts()); i++) {
            part(i).addTo(leaves);
        }
    }
}
