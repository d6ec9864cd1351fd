package dev.lading.table;

import java.util.List;

/**
 * A table as text, before any planner has looked at it.
 *
 * @param source how messages name it
 * @param mark what the file's format says about the decimal mark
 * @param header its first row that is not empty, which may yet turn out to be a title
 * @param body the other rows that are not empty
 */
public record Sheet(String name, String source, DecimalMark mark, Line header, List<Line> body) {
    private static final int MOST_TITLE_LINES = 10;
    /** The cells of one row, trimmed, and that row's number in the file. */
    public record Line(int number, List<String> cells) {
        public String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }
    }

    /** A table of which only the name is known. */
    static Sheet unread(String name, String source) {
        return new Sheet(name, source, DecimalMark.UNKNOWN, new Line(0, List.of()), List.of());
    }

    /** The sheet from the first row that names all these columns; as it is, if no early row does. */
    Sheet belowTitle(List<String> columns) {
        List<String> keys = columns.stream().map(Names::key).toList();
        for (int row = -1; row < Math.min(MOST_TITLE_LINES, body.size()); row++) {
            Line line = row < 0 ? header : body.get(row);
            if (line.cells().stream().map(Names::key).toList().containsAll(keys)) {
                return new Sheet(name, source, mark, line, body.subList(row + 1, body.size()));
            }
        }
        return this;
    }
}
