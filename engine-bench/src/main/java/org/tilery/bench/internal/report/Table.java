package org.tilery.bench.internal.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Rows of text under a heading, for a terminal or a page. Columns with no entries are left out. */
final class Table {
    private final int textColumns;
    private final List<List<String>> rows = new ArrayList<>();

    /** The first {@code textColumns} are aligned left, and the others, which hold numbers, right. */
    Table(int textColumns, String... heading) {
        this.textColumns = textColumns;
        add(heading);
    }

    void add(String... cells) {
        rows.add(List.of(cells));
    }

    boolean isEmpty() {
        return rows.size() == 1;
    }

    String text() {
        StringBuilder text = new StringBuilder();
        int[] columns = columns();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column : columns) {
                String cell = row.get(column).replaceAll("\\p{Cntrl}", "?");
                String padding = " ".repeat(width(column) - cell.length());
                line.append(column < textColumns ? cell + padding : padding + cell)
                        .append("  ");
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    String html() {
        StringBuilder html = new StringBuilder("<div class=\"scroll\"><table>");
        int[] columns = columns();
        for (int i = 0; i < rows.size(); i++) {
            String tag = i == 0 ? "th" : "td";
            html.append("<tr>");
            for (int column : columns) {
                html.append('<').append(tag).append(column < textColumns ? " class=\"text\">" : ">");
                html.append(Text.html(rows.get(i).get(column)))
                        .append("</")
                        .append(tag)
                        .append('>');
            }
            html.append("</tr>\n");
        }
        return html.append("</table></div>\n").toString();
    }

    private int[] columns() {
        return IntStream.range(0, rows.get(0).size())
                .filter(column ->
                        rows.stream().skip(1).anyMatch(row -> !row.get(column).isEmpty()))
                .toArray();
    }

    private int width(int column) {
        return rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0);
    }
}
