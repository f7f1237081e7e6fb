package org.tilery.shader;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A random GLSL program of nested control flow, together with Java code that computes the same one lane at a time. */
final class RandomShader {
    /** The program's variables are the elements of a global array. Loop counters follow the first few. */
    private static final int DATA = 4;

    private static final int VARIABLES = 40;
    private static final int DEPTH = 3;

    private enum Exit {
        NONE,
        BREAK,
        CONTINUE,
        RETURN
    }

    private record Expression(String text, ToIntFunction<int[]> code) {
        int value(int[] v) {
            return code.applyAsInt(v);
        }
    }

    private record Statement(String text, Function<int[], Exit> code) {
        Exit run(int[] v) {
            return code.apply(v);
        }
    }

    private final Random random;
    private final List<Statement> functions = new ArrayList<>();
    private int counters = DATA;

    RandomShader(long seed) {
        random = new Random(seed);
        for (int i = 0; i < 2; i++) {
            functions.add(block(DEPTH - 1 + i, false, false));
        }
    }

    /** GLSL that reads the input {@code i} and writes an ivec4 {@code result}. */
    String text() {
        return "int v[" + VARIABLES + "];\nvoid f0() " + functions.get(0).text + "\nvoid f1() " + functions.get(1).text
                + "\nvoid main() { v[0] = i; v[1] = i >> 2; f1(); result = ivec4(v[0], v[1], v[2], v[3]); }";
    }

    int[] expected(int input) {
        int[] v = new int[VARIABLES];
        v[0] = input;
        v[1] = input >> 2;
        functions.get(1).run(v);
        return Arrays.copyOf(v, DATA);
    }

    private Statement block(int depth, boolean canBreak, boolean canContinue) {
        List<Statement> parts = Stream.generate(() -> statement(depth, canBreak, canContinue))
                .limit(1 + random.nextInt(3))
                .toList();
        return new Statement(
                parts.stream().map(Statement::text).collect(Collectors.joining(" ", "{ ", " }")),
                v -> runAll(parts, v));
    }

    private static Exit runAll(List<Statement> parts, int[] v) {
        Exit exit = Exit.NONE;
        for (int i = 0; i < parts.size() && exit == Exit.NONE; i++) {
            exit = parts.get(i).run(v);
        }
        return exit;
    }

    private Statement statement(int depth, boolean canBreak, boolean canContinue) {
        return switch (random.nextInt(depth == 0 ? 3 : 8)) {
            case 0, 1 -> assignment();
            case 2 -> choice(jump(canBreak, canContinue), assignment());
            case 3 -> choice(block(depth - 1, canBreak, canContinue), block(depth - 1, canBreak, canContinue));
            case 4 -> switchStatement(depth - 1, canContinue);
            case 5 -> functions.isEmpty() ? jump(canBreak, canContinue) : call();
            default -> counters < VARIABLES ? loop(depth - 1) : assignment();
        };
    }

    private Statement assignment() {
        Expression index = random.nextInt(4) == 0 ? variable() : constant();
        Expression value = expression(2);
        return new Statement("v[" + index.text + " & 3] += " + value.text + ";", v -> {
            v[index.value(v) & 3] += value.value(v);
            return Exit.NONE;
        });
    }

    private Statement call() {
        return new Statement("f0();", v -> {
            functions.get(0).run(v);
            return Exit.NONE;
        });
    }

    private Statement jump(boolean canBreak, boolean canContinue) {
        int kind = random.nextInt(5);
        Exit exit = kind < 2 && canBreak ? Exit.BREAK : kind < 4 && canContinue ? Exit.CONTINUE : Exit.RETURN;
        return new Statement(exit.name().toLowerCase(Locale.ROOT) + ";", v -> exit);
    }

    private Statement choice(Statement then, Statement otherwise) {
        Expression test = expression(1);
        return new Statement(
                "if ((" + test.text + " & 3) == 0) " + then.text + " else " + otherwise.text,
                v -> ((test.value(v) & 3) == 0 ? then : otherwise).run(v));
    }

    private Statement switchStatement(int depth, boolean canContinue) {
        Expression selector = expression(1);
        List<Statement> cases =
                Stream.generate(() -> block(depth, true, canContinue)).limit(3).toList();
        String text = "switch (%s & 3) { case 0: %s default: %s case 2: %s }"
                .formatted(selector.text, cases.get(0).text, cases.get(1).text, cases.get(2).text);
        return new Statement(text, v -> {
            int label = selector.value(v) & 3;
            Exit exit = runAll(cases.subList(label == 3 ? 1 : label, 3), v);
            return exit == Exit.BREAK ? Exit.NONE : exit;
        });
    }

    private Statement loop(int depth) {
        int counter = counters++;
        Expression limit = random.nextBoolean() ? constant() : variable();
        boolean testFirst = random.nextInt(3) > 0;
        Statement body = block(depth, true, true);
        String form = testFirst ? "for (C = 0; C < (L & 3); C++) B" : "{ C = 0; do B while (++C < (L & 3)); }";
        String text =
                form.replace("C", "v[" + counter + "]").replace("L", limit.text).replace("B", body.text);
        return new Statement(text, v -> {
            for (v[counter] = 0; v[counter] < (limit.value(v) & 3) || (!testFirst && v[counter] == 0); v[counter]++) {
                Exit exit = body.run(v);
                if (exit == Exit.BREAK || exit == Exit.RETURN) {
                    return exit == Exit.BREAK ? Exit.NONE : exit;
                }
            }
            return Exit.NONE;
        });
    }

    private Expression expression(int depth) {
        if (depth == 0) {
            return random.nextInt(3) == 0 ? constant() : variable();
        }
        Expression x = expression(depth - 1);
        Expression y = expression(depth - 1);
        return switch (random.nextInt(4)) {
            case 0 -> new Expression("(" + x.text + " * 3 + " + y.text + ")", v -> x.value(v) * 3 + y.value(v));
            case 1 -> new Expression("(" + x.text + " ^ " + y.text + " >> 1)", v -> x.value(v) ^ (y.value(v) >> 1));
            case 2 -> new Expression("(" + x.text + " > 4 ? " + y.text + " : 1)", v -> x.value(v) > 4 ? y.value(v) : 1);
            default ->
                new Expression(
                        "int(" + x.text + " < 3 || " + y.text + " > 9)", v -> x.value(v) < 3 || y.value(v) > 9 ? 1 : 0);
        };
    }

    private Expression variable() {
        int index = random.nextInt(random.nextBoolean() ? DATA : counters);
        return new Expression("v[" + index + "]", v -> v[index]);
    }

    private Expression constant() {
        int number = random.nextInt(8);
        return new Expression("" + number, v -> number);
    }
}
