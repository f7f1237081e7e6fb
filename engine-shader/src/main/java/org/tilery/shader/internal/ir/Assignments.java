package org.tilery.shader.internal.ir;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A log of assignments, so that a branch costs what it assigns and not what is in scope. */
final class Assignments {
    /** A moment: how long the log was, and how many variables existed. */
    record Mark(int position, int variables) {}

    private record Entry(Variable variable, Value before) {}

    private final List<Entry> log = new ArrayList<>();
    private int variables;

    Variable declare(Value initial) {
        return new Variable(variables++, initial);
    }

    void set(Variable variable, Value value) {
        if (variable.current != value) {
            log.add(new Entry(variable, variable.current));
            variable.current = value;
        }
    }

    Mark mark() {
        return new Mark(log.size(), variables);
    }

    /** The current values of the variables that existed at the mark and were assigned after it. */
    Map<Variable, Value> since(Mark mark) {
        Map<Variable, Value> assigned = new LinkedHashMap<>();
        for (Entry entry : log.subList(mark.position, log.size())) {
            if (entry.variable.serial < mark.variables) {
                assigned.put(entry.variable, entry.variable.current);
            }
        }
        return assigned;
    }

    /** Takes back every assignment after the mark, and returns what {@link #since} gave before that. */
    Map<Variable, Value> undo(Mark mark) {
        Map<Variable, Value> assigned = since(mark);
        while (log.size() > mark.position) {
            Entry entry = log.remove(log.size() - 1);
            entry.variable.current = entry.before;
        }
        return assigned;
    }
}
