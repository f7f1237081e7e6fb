package org.tilery.bench.internal.json;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;

/** Makes valid JSON with one wrong value, which changing bytes at random seldom does. */
public final class Damage {
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"(\\s*:)?|[\\w.+-]+");
    private static final List<String> WRONG =
            List.of("null", "true", "\"\"", "[]", "{}", "-1", "0", "0.5", "33", "1e999", "2147483647");

    private Damage() {}

    /** Returns a copy of a document for each of its plain values, with that one replaced. */
    public static List<String> eachValue(String json) {
        Random random = new Random(1);
        return TOKEN.matcher(json)
                .results()
                .filter(token -> token.group(1) == null)
                .map(token -> json.substring(0, token.start())
                        + WRONG.get(random.nextInt(WRONG.size()))
                        + json.substring(token.end()))
                .toList();
    }
}
