package org.tilery.shader.internal.glsl.check;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;

/** Finds the name that a mistyped one was probably meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 64;

    private Spelling() {}

    /** A question to append to a message, or the empty string if no name is close. */
    public static String suggest(String wrong, Collection<String> names) {
        String best = "";
        int bestDistance = Math.min(2, wrong.length() / 3) + 1;
        for (String name : names) {
            if (name.length() <= LONGEST_COMPARED && Math.abs(name.length() - wrong.length()) < bestDistance) {
                int distance = distance(wrong.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
                if (distance < bestDistance && !name.equals(wrong)) {
                    best = name;
                    bestDistance = distance;
                }
            }
        }
        return best.isEmpty() ? "" : "; did you mean '" + best + "'?";
    }

    /** Levenshtein's distance, one row of its table at a time. */
    private static int distance(String a, String b) {
        int[] row = new int[b.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= a.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= b.length(); j++) {
                int replaced = diagonal + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[b.length()];
    }
}
