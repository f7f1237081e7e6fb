package org.tilery.shader.internal.glsl.preprocess;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tilery.shader.internal.link.ShaderLimits;

/**
 * A macro's definition.
 *
 * @param parameters their names, or null if the macro takes no argument list
 * @param body the replacement
 */
record Macro(@Nullable List<String> parameters, List<Token> body) {
    /** Parses what follows the name in a {@code #define}. The line includes its end. */
    static Macro parse(List<Token> line) {
        List<String> parameters = null;
        int at = 0;
        if (line.get(0).is("(") && !line.get(0).spaced()) {
            parameters = new ArrayList<>();
            at = line.get(1).is(")") ? 2 : parseParameters(line, parameters);
        }
        List<Token> body = line.subList(at, line.size() - 1);
        if (!body.isEmpty()
                && (body.get(0).is("##") || body.get(body.size() - 1).is("##"))) {
            throw body.get(0).error("'##' cannot be at either end of a macro");
        }
        for (Token token : body) {
            if (token.is("#") && parameters != null) {
                throw token.error("GLSL has no strings, so a macro cannot use '#'");
            }
        }
        return new Macro(parameters, body);
    }

    /** Whether two definitions are the same, as a repeated one must be. */
    boolean sameAs(Macro other) {
        if (!Objects.equals(parameters, other.parameters) || body.size() != other.body.size()) {
            return false;
        }
        for (int i = 0; i < body.size(); i++) {
            Token token = other.body.get(i);
            if (!body.get(i).is(token.text()) || (i > 0 && body.get(i).spaced() != token.spaced())) {
                return false;
            }
        }
        return true;
    }

    /** The position of a token among the parameters, or -1. */
    int parameterIndex(Token token) {
        return parameters == null ? -1 : parameters.indexOf(token.text());
    }

    private static int parseParameters(List<Token> line, List<String> parameters) {
        for (int at = 1; ; at += 2) {
            Token name = line.get(at);
            if (name.kind() != Token.Kind.NAME) {
                throw name.error("expected the name of a macro parameter, but found " + name);
            }
            if (parameters.contains(name.text())) {
                throw name.error("the macro has two parameters called " + name);
            }
            if (parameters.size() == ShaderLimits.NESTING) {
                throw name.error("a macro has over " + ShaderLimits.NESTING + " parameters");
            }
            parameters.add(name.text());
            Token after = line.get(at + 1);
            if (after.is(")")) {
                return at + 2;
            }
            if (!after.is(",")) {
                throw after.error("expected ',' or ')', but found " + after);
            }
        }
    }
}
