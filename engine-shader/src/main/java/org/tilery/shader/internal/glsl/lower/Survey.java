package org.tilery.shader.internal.glsl.lower;

import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.tilery.shader.ShaderException;
import org.tilery.shader.internal.glsl.tree.Unit;
import org.tilery.shader.internal.ir.Builder;
import org.tilery.shader.internal.ir.TooLargeException;

/**
 * What a stage really uses. It is found by lowering the stage once, while the program is linked, which sees through
 * calls, constant conditions and swizzles. After that it does not change.
 *
 * <p>A later lowering may unroll loops differently, and so meet an access that the survey proved never happens. Such an
 * access is not admitted, and emits nothing.
 */
public final class Survey {
    /** The traits of a stage that the pipeline must know. */
    public enum Trait {
        DISCARDS,
        DERIVATIVES,
        BARRIERS,
        SIDE_EFFECTS
    }

    public final BitSet samplers = new BitSet();
    public final BitSet images = new BitSet();
    public final BitSet uniformBlocks = new BitSet();
    public final BitSet storageBlocks = new BitSet();

    private final Map<String, BitSet> inputs = new HashMap<>();
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private boolean finished;
    private int sharedWords;

    private Survey() {}

    /** Surveys a linked stage. This is also what finds that it is too large. */
    public static Survey of(Unit unit, ResourceMap resources) {
        Survey survey = new Survey();
        Builder builder = new Builder();
        Probe probe = new Probe(builder);
        try {
            Invocation invocation = new Invocation(builder, unit, resources, survey, probe, probe);
            invocation.run();
            survey.sharedWords = invocation.globals.sharedWords();
        } catch (TooLargeException e) {
            ShaderException error = unit.main().at().error(String.valueOf(e.getMessage()));
            error.initCause(e);
            throw error;
        }
        survey.finished = true;
        return survey;
    }

    public boolean has(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether a scalar of an input is read, for any vertex. */
    public boolean reads(String key, int scalar) {
        BitSet scalars = inputs.get(key);
        return scalars != null && scalars.get(scalar);
    }

    public int sharedWords() {
        return sharedWords;
    }

    boolean isFinished() {
        return finished;
    }

    boolean rulesOut(Trait trait) {
        return finished && !has(trait);
    }

    void note(Trait trait) {
        if (!finished) {
            traits.add(trait);
        }
    }

    void noteRead(String key, int scalar) {
        if (!finished) {
            inputs.computeIfAbsent(key, absent -> new BitSet()).set(scalar);
        }
    }

    /** Whether the stage may use one of its samplers, images or blocks. */
    boolean admits(BitSet resources, int number) {
        if (!finished) {
            resources.set(number);
        }
        return resources.get(number);
    }
}
