package org.tilery.shader.internal.glsl.preprocess;

import org.tilery.shader.ShaderException;

/** The rules that the preprocessor's expressions share with the language's. */
public final class Syntax {
    private Syntax() {}

    /** How tightly a binary operator binds, from 1; or 0 for any other text. */
    public static int precedence(String operator) {
        return switch (operator) {
            case "||" -> 1;
            case "^^" -> 2;
            case "&&" -> 3;
            case "|" -> 4;
            case "^" -> 5;
            case "&" -> 6;
            case "==", "!=" -> 7;
            case "<", ">", "<=", ">=" -> 8;
            case "<<", ">>" -> 9;
            case "+", "-" -> 10;
            case "*", "/", "%" -> 11;
            default -> 0;
        };
    }

    public static boolean isHexadecimal(Token number) {
        return number.text().startsWith("0x") || number.text().startsWith("0X");
    }

    public static boolean isUnsigned(Token number) {
        return number.text().endsWith("u") || number.text().endsWith("U");
    }

    /** The value of a decimal, octal or hexadecimal literal. */
    public static long integerValue(Token number) {
        String text = number.text();
        int start = isHexadecimal(number) ? 2 : 0;
        int end = text.length() - (isUnsigned(number) ? 1 : 0);
        int radix = isHexadecimal(number) ? 16 : text.startsWith("0") ? 8 : 10;
        try {
            return Long.parseLong(text, start, end, radix);
        } catch (NumberFormatException e) {
            ShaderException error = number.error(number + " is not a valid integer");
            error.initCause(e);
            throw error;
        }
    }
}
