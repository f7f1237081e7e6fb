package org.tilery.shader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.Op;
import org.tilery.shader.internal.ir.Value;
import org.tilery.shader.internal.jvm.Hardware;
import org.tilery.shader.internal.link.LinkedProgram;

/** Counts the operations that each lane runs for common idioms. */
class CodeQualityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            m * vec4(p, 1.0)                                        | 12
            m * m * m * vec4(p, 1.0)                                | 12
            m * instance * vec4(p, 1.0)                             | 28
            vec4(p * 0.5 + 0.5, 1.0 - 2.0 * p.x)                    | 4
            vec4(normalize(p), 0)                                   | 8
            vec4(pow(p.x, 5.0))                                     | 3
            vec4(mix(m[0].xyz, m[1].xyz, p.x), 0)                   | 3
            table[floatBitsToInt(p.x)]                              | 11
            """)
    void anIdiomTakesNoMoreThanItsLeastOperations(String expression, int most) {
        assumeTrue(Hardware.FUSED_MULTIPLY_ADD);
        LinkedProgram program = Shaders.program(
                "vec4",
                "in vec3 p; in mat4 instance; uniform mat4 m; uniform vec4 table[500];" + "void main() { result = "
                        + expression + "; }");
        Builder b = new Builder();
        Set<Value> varying = new HashSet<>();
        program.vertex().lower(b, FakePipeline.of(b)).captured().forEach(value -> collect(value, varying));
        assertThat(varying)
                .filteredOn(value -> value.op() != Op.INPUT && value.op() != Op.BITCAST)
                .hasSizeBetween(1, most);
    }

    /** Gathers the operations that depend on an input. */
    private static boolean collect(Value value, Set<Value> varying) {
        boolean depends = value.op() == Op.INPUT;
        for (Value argument : value.arguments()) {
            depends |= collect(argument, varying);
        }
        if (depends) {
            varying.add(value);
        }
        return depends;
    }
}
