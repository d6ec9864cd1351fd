package dev.lading.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A table in aligned columns, for a terminal. */
public final class TextTable {
    private final List<String> header;
    private final List<List<String>> rows = new ArrayList<>();

    /** A heading that ends in {@code >} aligns its column to the right. */
    public TextTable(String... header) {
        this.header = List.of(header);
        rows.add(this.header.stream().map(heading -> heading.replace(">", "")).toList());
    }

    public void add(String... cells) {
        rows.add(List.of(cells));
    }

    public List<String> lines() {
        int[] widths = new int[header.size()];
        for (List<String> row : rows) {
            Arrays.setAll(
                    widths, column -> Math.max(widths[column], row.get(column).length()));
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - row.get(column).length());
                line.append(header.get(column).endsWith(">") ? padding + row.get(column) : row.get(column) + padding)
                        .append("  ");
            }
            lines.add(line.toString().stripTrailing());
        }
        return lines;
    }
}
