package org.tilery.shader.internal.ir;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Creates values: simplifies them, reuses equal ones, and files each in the outermost loop that can compute it. */
final class Nodes {
    private record Key(Op op, Type type, List<Value> arguments, int immediate) {
        // Written out because a record's own methods cost a cold JVM tens of milliseconds.
        @Override
        public boolean equals(Object other) {
            return other instanceof Key key
                    && op == key.op
                    && type == key.type
                    && immediate == key.immediate
                    && arguments.equals(key.arguments);
        }

        @Override
        public int hashCode() {
            int hash = (op.ordinal() * 3 + type.ordinal()) * 8191 + immediate;
            for (Value argument : arguments) {
                hash = hash * 8191 + argument.id();
            }
            return hash;
        }
    }

    private final Region root = new Region(null, false);
    private final Map<Key, Value> known = new HashMap<>();
    private final Simplifier simplifier = new Simplifier(this);
    private final List<Region> openLoops = new ArrayList<>();
    private Region region = root;
    private int count;
    private int work;

    Region root() {
        return root;
    }

    Region region() {
        return region;
    }

    int count() {
        return count;
    }

    /** Counts a step of building, so that a program that only folds constants cannot build for ever. */
    void spend() {
        if (count > Builder.MOST_OPERATIONS || ++work > 20 * Builder.MOST_OPERATIONS) {
            throw new TooLargeException();
        }
    }

    Value constant(Type type, int bits) {
        return intern(new Key(Op.CONSTANT, type, List.of(), bits), root);
    }

    Value input(Type type, int slot) {
        return intern(new Key(Op.INPUT, type, List.of(), slot), root);
    }

    Value pure(Op op, Type type, Value... arguments) {
        return pure(op, type, 0, List.of(arguments));
    }

    Value pure(Op op, Type type, int immediate, List<Value> given) {
        spend();
        boolean swap = op.commutes() && rank(given.get(0)) > rank(given.get(1));
        List<Value> arguments = swap ? List.of(given.get(1), given.get(0)) : given;
        Value simpler = simplifier.simplify(op, type, arguments);
        return simpler != null ? simpler : intern(new Key(op, type, arguments, immediate), home(arguments));
    }

    /** A value that equals no other, at the current place. */
    Value unique(Op op, Type type, int immediate, Value... arguments) {
        spend();
        return add(new Key(op, type, List.of(arguments), immediate), region);
    }

    Region open(boolean loop) {
        region = new Region(region, loop);
        if (loop) {
            openLoops.add(region);
        }
        return region;
    }

    /** Closes regions up to an enclosing one. Each joins its parent only now, after what was hoisted out of it. */
    void closeTo(Region outer, boolean keep) {
        while (region != outer) {
            region.close(keep);
            if (region.isLoop()) {
                openLoops.remove(openLoops.size() - 1);
            }
            if (keep) {
                region.parent().items().add(region);
            }
            region = region.parent();
        }
    }

    private static int rank(Value value) {
        return value.isConstant() ? Integer.MAX_VALUE : value.id();
    }

    private Region home(List<Value> arguments) {
        if (openLoops.isEmpty()) {
            return region;
        }
        int depth = 0;
        for (Value argument : arguments) {
            Region source = argument.region();
            while (!source.isOpen()) {
                source = source.parent();
            }
            depth = Math.max(depth, source.depth());
        }
        for (Region loop : openLoops) {
            if (loop.depth() > depth) {
                return loop.parent();
            }
        }
        return region;
    }

    private Value intern(Key key, Region home) {
        Value value = known.get(key);
        if (value == null || !value.region().isVisible()) {
            value = add(key, home);
            known.put(key, value);
        }
        return value;
    }

    private Value add(Key key, Region home) {
        Value value = new Value(count++, key.op, key.type, key.arguments, key.immediate, home);
        home.items().add(value);
        return value;
    }
}
