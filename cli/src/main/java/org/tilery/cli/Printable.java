package org.tilery.cli;

/** Keeps names that come from files from steering the terminal. */
final class Printable {
    private Printable() {}

    /** Returns text with each control, line-breaking or direction-changing character as a question mark. */
    static String of(String text) {
        char[] chars = text.toCharArray();
        for (int i = 0; i < chars.length; i++) {
            int type = Character.getType(chars[i]);
            boolean steers = type == Character.CONTROL
                    || type == Character.FORMAT
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR;
            chars[i] = steers ? '?' : chars[i];
        }
        return new String(chars);
    }

    /** As {@link #of}, for a table or a diagnostic: its lines and tabs stay. */
    static String layout(String text) {
        char[] chars = of(text).toCharArray();
        for (int i = 0; i < chars.length; i++) {
            char original = text.charAt(i);
            chars[i] = original == '\n' || original == '\t' ? original : chars[i];
        }
        return new String(chars);
    }
}
