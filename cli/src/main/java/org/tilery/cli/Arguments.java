package org.tilery.cli;

import java.util.Locale;
import java.util.function.Supplier;
import org.tilery.scene.Shot;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/** Parses the values of the rendering commands' options. A bad one is an {@link IllegalArgumentException}. */
final class Arguments {
    private Arguments() {}

    /** Runs something that judges arguments, and makes its objection a wrong call. */
    static <T> T checked(CommandSpec spec, Supplier<T> judge) {
        try {
            return judge.get();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(spec.commandLine(), e.getMessage(), e);
        }
    }

    /** Parses "WxH", or one number for a square. */
    static int[] size(String text, int longestSide) {
        String[] parts = text.toLowerCase(Locale.ROOT).replace('\u00D7', 'x').split("x", -1);
        int[] sides = {(int) number(parts[0]), (int) number(parts[parts.length - 1])};
        boolean whole = sides[0] == number(parts[0]) && sides[1] == number(parts[parts.length - 1]);
        if (parts.length > 2
                || !whole
                || Math.min(sides[0], sides[1]) < 1
                || Math.max(sides[0], sides[1]) > longestSide) {
            throw wrong("--size", "WIDTHxHEIGHT, each from 1 to " + longestSide, text);
        }
        return sides;
    }

    /** Parses "YAW,PITCH". */
    static double[] angles(String text) {
        String[] parts = text.split(",", -1);
        if (parts.length != 2 || !Double.isFinite(number(parts[0]) + number(parts[1]))) {
            throw wrong("--view", "YAW,PITCH in degrees, such as 30,20", text);
        }
        return new double[] {number(parts[0]), number(parts[1])};
    }

    static Shot.Up up(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "x", "+x" -> Shot.Up.X;
            case "y", "+y" -> Shot.Up.Y;
            case "z", "+z" -> Shot.Up.Z;
            case "-x" -> Shot.Up.NEGATIVE_X;
            case "-y" -> Shot.Up.NEGATIVE_Y;
            case "-z" -> Shot.Up.NEGATIVE_Z;
            default -> throw wrong("--up", "x, y, z, -x, -y or -z", text);
        };
    }

    /** Parses a colour's name, its hexadecimal digits as CSS writes them, or "R,G,B", and returns it as ARGB. */
    static int color(String text) {
        String name = text.trim().toLowerCase(Locale.ROOT);
        return switch (name) {
            case "transparent", "none" -> 0;
            case "white" -> 0xFFFFFFFF;
            case "black" -> 0xFF000000;
            case "gray", "grey" -> 0xFF808080;
            case "silver" -> 0xFFC0C0C0;
            case "red" -> 0xFFFF0000;
            case "green" -> 0xFF008000;
            case "lime" -> 0xFF00FF00;
            case "blue" -> 0xFF0000FF;
            case "navy" -> 0xFF000080;
            case "yellow" -> 0xFFFFFF00;
            case "orange" -> 0xFFFFA500;
            case "cyan" -> 0xFF00FFFF;
            case "magenta" -> 0xFFFF00FF;
            default -> name.contains(",") ? channels(name) : hexadecimal(name);
        };
    }

    private static int hexadecimal(String text) {
        String digits = text.startsWith("#") ? text.substring(1) : text;
        int perChannel = digits.length() > 4 ? 2 : 1;
        int count = digits.length() / perChannel;
        if (count < 3 || count > 4 || digits.length() % perChannel != 0) {
            throw wrongColor(text);
        }
        int rgba = 0;
        for (int i = 0; i < 8; i++) {
            int digit = i / 2 < count ? Character.digit(digits.charAt(i * perChannel / 2), 16) : 15;
            if (digit < 0) {
                throw wrongColor(text);
            }
            rgba = rgba << 4 | digit;
        }
        return Integer.rotateRight(rgba, 8);
    }

    private static int channels(String text) {
        String[] parts = text.split(",", -1);
        int argb = 255;
        for (String part : parts) {
            double value = number(part);
            if (parts.length != 3 || !(value >= 0 && value <= 255) || value != Math.rint(value)) {
                throw wrongColor(text);
            }
            argb = argb << 8 | (int) value;
        }
        return argb;
    }

    /** Returns NaN for what is not a number. */
    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static IllegalArgumentException wrongColor(String text) {
        return wrong(
                "--background",
                "transparent, environment, a name such as white, #RRGGBB, or R,G,B from 0 to 255",
                text);
    }

    private static IllegalArgumentException wrong(String option, String form, String text) {
        return new IllegalArgumentException(option + " takes " + form + ", not '" + text + "'");
    }
}
