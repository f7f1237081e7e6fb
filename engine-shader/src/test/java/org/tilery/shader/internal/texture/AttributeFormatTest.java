package org.tilery.shader.internal.texture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tilery.core.ComponentType;
import org.tilery.core.internal.BufferStorage;
import org.tilery.core.internal.Half;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.math.Lanes;

class AttributeFormatTest {
    @ParameterizedTest
    @EnumSource(ComponentType.class)
    void readsEveryLayout(ComponentType type) {
        byte[] bytes = new byte[256];
        new Random(3).nextBytes(bytes);
        for (int i = 1; i < bytes.length && !type.isInteger(); i += 2) {
            // No NaNs.
            bytes[i] &= ~0x40;
        }
        ByteBuffer data = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int layout = 0; layout < 16; layout++) {
            check(
                    new AttributeFormat(type, 1 + layout % 4, (layout & 4) != 0 && type.isInteger(), (layout & 8) != 0),
                    data);
        }
    }

    private static void check(AttributeFormat format, ByteBuffer data) {
        int step = format.aligned() ? 4 : format.type().bytes();
        int[][] positions = new int[40][];
        Arrays.setAll(positions, i -> new int[] {i * step / AttributeFormat.unit(format.aligned())});
        int[][] results = Lanes.run(
                (b, in) -> {
                    Value[] components = new Value[4];
                    Arrays.setAll(components, c -> format.fetch(b, 0, in[0], c, false));
                    return components;
                },
                positions,
                BufferStorage.of(data).words);
        for (int i = 0; i < positions.length; i++) {
            for (int c = 0; c < 4; c++) {
                double expected = c < format.size()
                        ? read(format, data, i * step + c * format.type().bytes())
                        : c == 3 ? 1 : 0;
                assertThat((double) Float.intBitsToFloat(results[i][c]))
                        .isCloseTo(expected, within(2e-7 * Math.abs(expected)));
            }
        }
    }

    private static double read(AttributeFormat format, ByteBuffer data, int at) {
        double number =
                switch (format.type()) {
                    case F32 -> data.getFloat(at);
                    case F16 -> Half.toFloat(data.getChar(at));
                    case I8 -> data.get(at);
                    case U8 -> Byte.toUnsignedInt(data.get(at));
                    case I16 -> data.getShort(at);
                    case U16 -> data.getChar(at);
                    case I32 -> data.getInt(at);
                    case U32 -> (double) Integer.toUnsignedLong(data.getInt(at));
                };
        double largest = Math.pow(2, 8 * format.type().bytes() - (format.type().isSigned() ? 1 : 0)) - 1;
        return format.normalized() ? Math.max(number / largest, -1) : number;
    }
}
