package org.tilery.shader.internal.glsl.parse;

import org.tilery.shader.internal.glsl.preprocess.Feature;
import org.tilery.shader.internal.glsl.preprocess.Language;
import org.tilery.shader.internal.glsl.preprocess.Syntax;
import org.tilery.shader.internal.glsl.preprocess.Token;
import org.tilery.shader.internal.glsl.tree.Expr;
import org.tilery.shader.internal.glsl.tree.GlslType;

/** The values of numbers. */
final class Literals {
    private Literals() {}

    static Expr number(Token token, Language language) {
        String text = token.text();
        boolean fractional = text.indexOf('.') >= 0 || text.indexOf('e') >= 0 || text.indexOf('E') >= 0;
        return fractional && !Syntax.isHexadecimal(token) ? fraction(token, language) : integer(token, language);
    }

    private static Expr integer(Token token, Language language) {
        long value = Syntax.integerValue(token);
        if (Syntax.isUnsigned(token)) {
            language.require(Feature.MODERN, token, "an unsigned number");
        }
        if (value > 0xffffffffL) {
            throw token.error(token + " does not fit in 32 bits");
        }
        return new Expr.Constant(
                token, Syntax.isUnsigned(token) ? GlslType.UINT : GlslType.INT, new int[] {(int) value});
    }

    private static Expr fraction(Token token, Language language) {
        String text = token.text();
        if (text.endsWith("lf") || text.endsWith("LF")) {
            throw token.error(token + " needs double precision, which is not supported");
        }
        if (text.endsWith("f") || text.endsWith("F")) {
            language.require(Feature.FLOAT_SUFFIX, token, "the suffix 'f'");
            text = text.substring(0, text.length() - 1);
        }
        if (!isFraction(text)) {
            throw token.error(token + " is not a valid number");
        }
        return new Expr.Constant(token, GlslType.FLOAT, new int[] {Float.floatToRawIntBits(Float.parseFloat(text))});
    }

    /** The lexer has seen to the start: digits with at most one point. What remains is to check the exponent. */
    private static boolean isFraction(String text) {
        int at = skip(text, 0, "0123456789.");
        if (at < text.length() && (text.charAt(at) == 'e' || text.charAt(at) == 'E')) {
            int digits = skip(text, at + 1, "+-");
            at = skip(text, digits, "0123456789");
            return at > digits && at == text.length();
        }
        return at == text.length();
    }

    private static int skip(String text, int from, String characters) {
        int at = from;
        while (at < text.length() && characters.indexOf(text.charAt(at)) >= 0) {
            at++;
        }
        return at;
    }
}
