package dev.lading.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * A table as text, before any planner has looked at it.
 *
 * @param source how messages name it
 * @param mark what the file's format says about the decimal mark
 * @param header its first row that is not empty, which may yet turn out to be a title
 * @param body the other rows that are not empty
 */
public record Sheet(String name, String source, DecimalMark mark, Line header, List<Line> body) {
    public static final int MOST_TITLE_LINES = 10;
    /** The cells of one row, trimmed, and that row's number in the file. */
    public record Line(int number, List<String> cells) {
        public String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }
    }

    /** The sheet from the first row that passes for a header; empty if no early row does. */
    Optional<Sheet> fromHeader(Predicate<List<String>> isHeader) {
        for (int row = -1; row < Math.min(MOST_TITLE_LINES, body.size()); row++) {
            Line line = row < 0 ? header : body.get(row);
            if (isHeader.test(line.cells())) {
                return Optional.of(new Sheet(name, source, mark, line, body.subList(row + 1, body.size())));
            }
        }
        return Optional.empty();
    }
}
