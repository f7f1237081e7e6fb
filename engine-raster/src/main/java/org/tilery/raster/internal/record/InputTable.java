package org.tilery.raster.internal.record;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.link.LinkedProgram;

/** The values that a pass was given by name, and how they reach each program that it runs. */
public final class InputTable implements InputSink {
    private final Map<String, InputValue> byName = new HashMap<>();
    private final Map<LinkedProgram, BoundProgram> programs = new IdentityHashMap<>(8);
    private final Recorder recorder;
    private @Nullable BoundProgram lastProgram;
    private WordArena arena;
    private int arenaNumber;
    private boolean closed;

    /** The values, in the order in which their names first came. */
    final List<InputValue> values = new ArrayList<>();

    /** The number of values that have been set, by which a program tells what is new to it. */
    long version;

    InputTable(Recorder recorder) {
        this.recorder = recorder;
        arena = recorder.takeArena();
    }

    @Override
    public InputValue open(String name) {
        checkOpen();
        InputValue value = byName.get(name);
        if (value == null) {
            value = new InputValue();
            value.name = requireNonNull(name, "name");
            byName.put(name, value);
            values.add(value);
        }
        return value;
    }

    @Override
    public void commit(InputValue value) {
        value.version = ++version;
        value.required = true;
    }

    /** A sink for values that programs need not declare. */
    public InputSink shared() {
        return new InputSink() {
            @Override
            public InputValue open(String name) {
                return InputTable.this.open(name);
            }

            @Override
            public void commit(InputValue value) {
                InputTable.this.commit(value);
                value.required = false;
            }
        };
    }

    /** Makes a set the source of its program's values that the pass has not been given by name. */
    public void use(ProgramInputs inputs) {
        checkOpen();
        program(inputs.program).use(inputs);
    }

    /** Refuses a call on a pass, context or device that has ended. */
    public void checkOpen() {
        if (closed) {
            throw new IllegalStateException("the pass is closed: begin a new one");
        }
        recorder.checkOpen();
    }

    /** A program with its values brought up to date. */
    BoundProgram bind(LinkedProgram program) {
        BoundProgram bound = program(program);
        bound.update(this);
        return bound;
    }

    /** Drops a value that a program refused, so that the pass stays usable. */
    void drop(InputValue value) {
        value.kind = InputValue.Kind.NOTHING;
    }

    WordArena arena() {
        return arena;
    }

    /** Counts the changes of arena. Its identity would not tell, since a long pass may get the same one back. */
    int arenaNumber() {
        return arenaNumber;
    }

    /** Counts the memory of a draw or a dispatch, and pauses the context if it is far ahead. */
    void hold(long bytes) {
        if (recorder.hold(bytes)) {
            recorder.recycle(arena);
            arena = recorder.takeArena();
            arenaNumber++;
            recorder.pace();
        }
    }

    /** Ends the pass, and returns false if that had been done. */
    boolean close() {
        if (closed) {
            return false;
        }
        closed = true;
        recorder.leavePass(arena);
        return true;
    }

    private BoundProgram program(LinkedProgram program) {
        BoundProgram bound = lastProgram;
        if (bound == null || bound.program() != program) {
            bound = programs.get(program);
            if (bound == null) {
                bound = new BoundProgram(program);
                programs.put(program, bound);
            }
            lastProgram = bound;
        }
        return bound;
    }
}
