package org.tilery.shader.internal.glsl.preprocess;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.ShaderSource;
import org.tilery.shader.internal.glsl.preprocess.Token.Kind;
import org.tilery.shader.internal.link.ShaderLimits;

/** Holds the macros, and replaces them by the rules of C++. A replacement takes the place of the macro's use. */
final class MacroExpander {
    private final Map<String, Macro> macros = new HashMap<>();

    /** The macros whose expansions are being read. */
    private final Set<String> active = new HashSet<>();

    private int spent;
    private int depth;
    private boolean inCondition;

    /** What {@code #line} adds to the real line to give {@code __LINE__}. */
    int lineShift;

    /** The value of {@code __FILE__}. */
    int fileNumber;

    void predefine(Token at, String name, int value) {
        macros.put(name, new Macro(null, List.of(number(at, value))));
    }

    void define(Token name, Macro macro) {
        Macro earlier = macros.put(name.text(), macro);
        if (earlier != null && !earlier.sameAs(macro)) {
            throw name.error("the macro " + name + " is already defined differently");
        }
    }

    void undefine(Token name) {
        macros.remove(name.text());
    }

    boolean isDefined(Token name) {
        return macros.containsKey(name.text()) || name.is("__LINE__") || name.is("__FILE__");
    }

    /** Expands the expression of an {@code #if}, in which {@code defined} is an operator. */
    List<Token> expandCondition(List<Token> tokens) {
        inCondition = true;
        List<Token> result = expand(tokens);
        inCondition = false;
        return result;
    }

    List<Token> expand(List<Token> tokens) {
        Deque<Token> input = new ArrayDeque<>(tokens);
        List<Token> output = new ArrayList<>(tokens.size());
        for (Token token = take(input); token != null; token = take(input)) {
            if (token.kind() != Kind.NAME) {
                output.add(token);
            } else if (token.is("__LINE__") || token.is("__FILE__")) {
                output.add(number(token, token.is("__LINE__") ? token.line() + lineShift : fileNumber));
            } else if (inCondition && token.is("defined")) {
                output.add(defined(token, input));
            } else if (!replace(token, input)) {
                output.add(token);
            }
        }
        return output;
    }

    /** The next token, past the ends of any expansions. */
    private @Nullable Token take(Deque<Token> input) {
        Token token = input.poll();
        while (token != null && token.kind() == Kind.MACRO_END) {
            active.remove(token.text());
            token = input.poll();
        }
        boolean recursive = token != null && token.kind() == Kind.NAME && active.contains(token.text());
        return token != null && recursive ? token.as(Kind.INERT_NAME, token.text()) : token;
    }

    private boolean takeIf(Deque<Token> input, String text) {
        Token token = take(input);
        if (token != null && !token.is(text)) {
            input.push(token);
            return false;
        }
        return token != null;
    }

    private Token defined(Token operator, Deque<Token> input) {
        boolean bracketed = takeIf(input, "(");
        Token name = take(input);
        if (name == null || (name.kind() != Kind.NAME && name.kind() != Kind.INERT_NAME)) {
            throw operator.error("'defined' needs the name of a macro");
        }
        if (bracketed && !takeIf(input, ")")) {
            throw name.error("expected ')' after " + name);
        }
        return number(operator, isDefined(name) ? 1 : 0);
    }

    /** If a name starts the use of a macro, puts the replacement back on the input, to be read again. */
    private boolean replace(Token name, Deque<Token> input) {
        Macro macro = macros.get(name.text());
        List<String> parameters = macro == null ? null : macro.parameters();
        if (macro == null || (parameters != null && !takeIf(input, "("))) {
            return false;
        }
        List<List<Token>> arguments = parameters == null ? List.of() : arguments(name, parameters.size(), input);
        List<Token> replacement = substitute(name, macro, arguments);
        active.add(name.text());
        input.push(name.as(Kind.MACRO_END, name.text()));
        for (int i = replacement.size() - 1; i >= 0; i--) {
            input.push(replacement.get(i));
        }
        return true;
    }

    private List<List<Token>> arguments(Token name, int expected, Deque<Token> input) {
        List<List<Token>> arguments = new ArrayList<>();
        List<Token> current = new ArrayList<>();
        int open = 1;
        while (open > 0) {
            Token token = take(input);
            if (token == null) {
                throw name.error("the arguments of the macro " + name + " have no closing ')'");
            }
            spend(name, 1);
            open += (token.is("(") ? 1 : 0) - (token.is(")") ? 1 : 0);
            if (open == 0 || (open == 1 && token.is(","))) {
                arguments.add(current);
                current = new ArrayList<>();
            } else {
                current.add(token);
            }
        }
        int given = expected == 0 && arguments.size() == 1 && arguments.get(0).isEmpty() ? 0 : arguments.size();
        if (given != expected) {
            throw name.error("the macro " + name + " takes " + expected + " arguments, not " + given);
        }
        return arguments;
    }

    private List<Token> substitute(Token use, Macro macro, List<List<Token>> arguments) {
        List<Token> body = macro.body();
        List<Token> result = new ArrayList<>();
        Map<Integer, List<Token>> expanded = new HashMap<>();
        int operandStart = 0;
        for (int i = 0; i < body.size(); i++) {
            Token token = body.get(i);
            if (token.is("##")) {
                continue;
            }
            boolean pastedLeft = i > 0 && body.get(i - 1).is("##");
            boolean pasted =
                    pastedLeft || (i + 1 < body.size() && body.get(i + 1).is("##"));
            int parameter = macro.parameterIndex(token);
            List<Token> piece = parameter < 0 ? List.of(use.as(token.kind(), token.text())) : arguments.get(parameter);
            if (parameter >= 0 && !pasted) {
                piece = expanded.computeIfAbsent(parameter, index -> expandArgument(use, arguments.get(index)));
            }
            spend(use, piece.size() + 1);
            operandStart = pastedLeft ? operandStart : result.size();
            if (pastedLeft && result.size() > operandStart && !piece.isEmpty()) {
                result.add(paste(result.remove(result.size() - 1), piece.get(0)));
                piece = piece.subList(1, piece.size());
            }
            result.addAll(piece);
        }
        return result;
    }

    private List<Token> expandArgument(Token use, List<Token> argument) {
        if (++depth > ShaderLimits.NESTING) {
            throw use.error("macro arguments are nested over " + ShaderLimits.NESTING + " deep");
        }
        List<Token> result = expand(argument);
        depth--;
        return result;
    }

    private Token paste(Token left, Token right) {
        String text = left.text() + right.text();
        spend(left, text.length());
        if (text.length() <= ShaderLimits.TOKEN_LENGTH && !text.startsWith("/*")) {
            Token joined = new Lexer(new SourceFile(new ShaderSource("", text))).next();
            if (joined.is(text)) {
                return left.as(joined.kind(), text);
            }
        }
        throw left.error("pasting " + left + " and " + right + " does not give one token");
    }

    private void spend(Token at, int tokens) {
        spent += tokens;
        if (spent > ShaderLimits.MACRO_TOKENS) {
            throw at.error("macros expand to over " + ShaderLimits.MACRO_TOKENS + " tokens");
        }
    }

    private static Token number(Token at, int value) {
        return at.as(Kind.NUMBER, Integer.toString(value));
    }
}
