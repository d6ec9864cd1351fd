package dev.lading;

/**
 * An error or warning about one place in the input.
 *
 * @param source the file or table
 * @param row the row, counted from 1 as a spreadsheet or editor shows it; 0 if it concerns no single row
 * @param column the column or setting; empty if it concerns no single column
 * @param text what was found, and what would work
 */
public record Message(String source, int row, String column, String text) {
    @Override
    public String toString() {
        return source + (row > 0 ? " row " + row : "") + (column.isEmpty() ? "" : ", " + column) + ": " + text;
    }
}
