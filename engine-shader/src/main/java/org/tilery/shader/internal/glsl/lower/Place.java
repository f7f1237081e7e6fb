package org.tilery.shader.internal.glsl.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.tilery.shader.internal.glsl.tree.GlslType;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;

/**
 * A variable or a part of one, with its indices evaluated.
 *
 * @param store where the variable lives
 * @param type the type of the part
 * @param first the part's first scalar, where all subscripts are zero
 * @param subscripts the indices that are not known yet
 * @param swizzle for each component of a swizzled vector, how far it lies from the first scalar; otherwise empty
 */
record Place(Store store, GlslType type, int first, List<Store.Subscript> subscripts, List<Integer> swizzle) {
    static Place of(Store store, GlslType type) {
        return new Place(store, type, 0, List.of(), List.of());
    }

    /** A place that holds a value and cannot be written. */
    static Place holding(Builder b, GlslType type, Value[] values) {
        return of(Store.of(b, scalar -> values[scalar]), type);
    }

    Value[] read() {
        Value[] values = new Value[type.components()];
        for (int i = 0; i < values.length; i++) {
            values[i] = store.read(scalar(i), subscripts);
        }
        return values;
    }

    void write(Value[] values) {
        for (int i = 0; i < values.length; i++) {
            store.write(scalar(i), subscripts, values[i]);
        }
    }

    Place part(int part) {
        return new Place(store, type.partType(part), scalar(type.partOffset(part)), subscripts, List.of());
    }

    Place select(GlslType selected, List<Integer> components) {
        List<Integer> offsets = new ArrayList<>();
        for (int component : components) {
            offsets.add(scalar(component) - first);
        }
        return new Place(store, selected, first, subscripts, offsets);
    }

    /** An element. An index outside a type of fixed size means the nearest element. */
    Place index(Builder b, Value index) {
        GlslType element = type.partType(0);
        if (type.isRuntimeSized()) {
            return with(element, new Store.Subscript(index, element.components(), 0));
        }
        Value within = b.clamp(index, 0, type.parts() - 1);
        if (within.isConstant() || type.parts() == 1) {
            return part(within.isConstant() ? within.intValue() : 0);
        }
        if (swizzle.isEmpty()) {
            return with(element, new Store.Subscript(within, element.components(), type.parts()));
        }
        List<Value> offsets = new ArrayList<>();
        for (int offset : swizzle) {
            offsets.add(b.constant(offset));
        }
        int count = Collections.max(swizzle) + 1;
        return count == 1 ? part(0) : with(element, new Store.Subscript(b.pick(within, offsets), 1, count));
    }

    /** The number of an array's elements. */
    Value length(Builder b) {
        return type.isRuntimeSized()
                ? store.length(first, subscripts, type.element().components())
                : b.constant(type.parts());
    }

    /** Which of the store's scalars one of this place's is, where all subscripts are zero. */
    int scalar(int index) {
        return first + (swizzle.isEmpty() ? index : swizzle.get(index));
    }

    private Place with(GlslType element, Store.Subscript subscript) {
        List<Store.Subscript> all = new ArrayList<>(subscripts);
        all.add(subscript);
        return new Place(store, element, first, all, List.of());
    }
}
