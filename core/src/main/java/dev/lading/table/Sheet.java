package dev.lading.table;

import java.util.List;

/**
 * A table as text, before any planner has looked at it.
 *
 * @param source how messages name it
 * @param mark what the file's format says about the decimal mark
 * @param lines its rows that are not empty; the first is the header, unless a title stands above that
 */
public record Sheet(String name, String source, DecimalMark mark, List<Line> lines) {
    /** The cells of one row, trimmed, and that row's number in the file. */
    public record Line(int number, List<String> cells) {
        public String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }
    }

    public List<String> header() {
        return lines.isEmpty() ? List.of() : lines.get(0).cells();
    }
}
