package org.tilery.bench.internal.report;

import java.util.Locale;

/** Numbers and names for people to read, the same in every locale. */
final class Text {
    private Text() {}

    static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value);
    }

    /** About three significant digits. */
    static String brief(double value) {
        return fixed(value, value >= 100 ? 0 : value >= 10 ? 1 : 2);
    }

    static String percent(double share) {
        return Math.round(100 * share) + "%";
    }

    static String signedPercent(double share) {
        return String.format(Locale.ROOT, "%+.1f%%", 100 * share);
    }

    static String threads(int count) {
        return count + (count == 1 ? " thread" : " threads");
    }

    static String html(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
