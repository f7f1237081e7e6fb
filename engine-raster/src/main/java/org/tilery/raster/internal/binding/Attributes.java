package org.tilery.raster.internal.binding;

import org.jspecify.annotations.Nullable;
import org.tilery.core.ComponentType;
import org.tilery.raster.internal.command.AttributeBinding;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.texture.AttributeFormat;

/** Both sides of a vertex attribute's binding: its code in a key, its parameter words, and the IR that reads them. */
final class Attributes {
    /** The parameter words of one location. */
    static final int WORDS = 4;

    private static final int OFFSET = 0;
    private static final int STRIDE = 1;
    private static final int DIVISOR = 2;
    private static final int ELEMENTS = 3;

    private static final int SIZE_SHIFT = 3;
    private static final int NORMALIZED = 1 << 6;
    private static final int ALIGNED = 1 << 7;
    private static final int INSTANCED = 1 << 8;
    private static final int DIVIDED = 1 << 9;
    private static final int CONSTANT = 1 << 10;

    private static final int NOWHERE = Integer.MIN_VALUE;

    private Attributes() {}

    /** What the fetch is specialised by; 0 for a location with no source, which supplies no components. */
    static int code(@Nullable AttributeBinding binding) {
        if (binding == null) {
            return 0;
        }
        return binding.type().ordinal()
                | binding.size() << SIZE_SHIFT
                | (binding.normalized() ? NORMALIZED : 0)
                | (isAligned(binding) ? ALIGNED : 0)
                | (binding.divisor() > 0 ? INSTANCED : 0)
                | (binding.divisor() > 1 ? DIVIDED : 0)
                | (binding.stride() == 0 ? CONSTANT : 0);
    }

    static void write(AttributeBinding binding, int[] words, int at) {
        int unit = AttributeFormat.unit(isAligned(binding));
        words[at + OFFSET] = binding.offset() / unit;
        words[at + STRIDE] = binding.stride() / unit;
        words[at + DIVISOR] = binding.divisor();
        words[at + ELEMENTS] = binding.elements();
    }

    static AttributeFormat format(int code) {
        return new AttributeFormat(
                ComponentType.values()[code & 7],
                code >> SIZE_SHIFT & 7,
                (code & NORMALIZED) != 0,
                (code & ALIGNED) != 0);
    }

    /** Where a lane's element lies, for {@link AttributeFormat#fetch}. */
    static Value position(Builder b, int code, int location, Value vertex, Value instance) {
        int at = Memories.attributeWords(location);
        Value element = vertex;
        if ((code & CONSTANT) != 0) {
            element = b.constant(0);
        } else if ((code & INSTANCED) != 0) {
            Value step = (code & DIVIDED) != 0 ? b.divUnsigned(instance, Memories.read(b, at + DIVISOR)) : instance;
            element = b.add(step, Memories.read(b, Memories.BASE_INSTANCE));
        }
        Value position = b.fma(element, Memories.read(b, at + STRIDE), Memories.read(b, at + OFFSET));
        return b.select(b.lessUnsigned(element, Memories.read(b, at + ELEMENTS)), position, b.constant(NOWHERE));
    }

    private static boolean isAligned(AttributeBinding binding) {
        return (binding.offset() | binding.stride()) % Integer.BYTES == 0;
    }
}
