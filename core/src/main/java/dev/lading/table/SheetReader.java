package dev.lading.table;

import dev.lading.Unit;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns one sheet into typed rows, column by column. */
final class SheetReader {
    private static final int MOST_SHARED = 1 << 15;
    private static final Set<String> TOTAL_LABELS = Set.of("total", "total:", "totals", "sum", "grandtotal");

    private final Header.Named named;
    private final Spelling spelling;
    private final Sheet sheet;
    private final TableSpec table;
    private final Messages messages;
    private final Sheet.Line header;
    private final List<Sheet.Line> body;
    private final List<Row> rows;

    private SheetReader(Header.Named named, TableSpec table, Spelling spelling, Messages messages) {
        this.named = named;
        this.spelling = spelling;
        sheet = named.sheet();
        this.table = table;
        this.messages = messages;
        header = sheet.header();
        body = sheet.body();
        rows = body.stream()
                .map(line -> new Row(table, sheet.source(), line.number()))
                .toList();
    }

    static List<Row> read(Header.Named sheet, TableSpec table, Spelling spelling, Messages messages) {
        List<Column<?>> required =
                table.columns().stream().filter(Column::isRequired).toList();
        SheetReader reader = new SheetReader(sheet, table, spelling, messages);
        Set<String> named = reader.readColumns();
        required.stream()
                .filter(column -> !named.contains(Names.key(column.name())))
                .forEach(reader::missing);
        reader.refuseTotalRow();
        reader.warnOfShortRow();
        return reader.rows;
    }

    private Set<String> readColumns() {
        DecimalMarks marks = new DecimalMarks(sheet, table, spelling.mark());
        Set<String> seen = new HashSet<>();
        int width = Math.max(
                header.cells().size(),
                body.stream().mapToInt(line -> line.cells().size()).max().orElse(0));
        for (int index = 0; index < width; index++) {
            String name = header.cell(index);
            Column<?> column = table.column(name).orElse(null);
            if (name.isEmpty()) {
                headless(index);
            } else if (!seen.add(Names.key(column == null ? name : column.name()))) {
                messages.error(sheet.source(), header.number(), name, "is in the header twice; keep one");
            } else if (column == null) {
                unknown(index, name);
            } else {
                known(
                        index,
                        column,
                        column.type().numeric() ? marks.of(index, column.type(), messages) : DecimalMark.UNKNOWN);
            }
        }
        return seen;
    }

    /** Equal cells share one value: a travel table repeats its places and figures in millions of rows. */
    private <T> void known(int index, Column<T> column, DecimalMark mark) {
        Map<String, T> shared = new HashMap<>();
        DateOrder order = column.type().isMoment() ? dateOrder(index) : DateOrder.UNKNOWN;
        Unit unit = named.units().get(column);
        for (int i = 0; i < body.size(); i++) {
            String cell = body.get(i).cell(index);
            T value = shared.get(cell);
            if (value != null) {
                rows.get(i).set(column, value);
                continue;
            }
            rows.get(i).parse(column, column.type().isMoment() ? order.settle(cell) : cell, mark, messages);
            value = rows.get(i).get(column);
            if (value != null && unit != null) {
                value = column.type().inUnit(value, unit);
                rows.get(i).set(column, value);
            }
            if (value != null && shared.size() < MOST_SHARED) {
                shared.put(cell, value);
            }
        }
    }

    /** By the setting, or else by the column's other cells, or else by the rest of the table. */
    private DateOrder dateOrder(int index) {
        Set<DateOrder> shown =
                spelling.order() == DateOrder.UNKNOWN ? shownBy(IntStream.of(index)) : Set.of(spelling.order());
        if (shown.isEmpty()) {
            shown = shownBy(IntStream.range(0, header.cells().size())
                    .filter(other -> table.column(header.cell(other))
                            .filter(column -> column.type().isMoment())
                            .isPresent()));
        }
        return shown.size() == 1 ? shown.iterator().next() : DateOrder.UNKNOWN;
    }

    private Set<DateOrder> shownBy(IntStream columns) {
        return columns.boxed()
                .flatMap(index -> body.stream().map(line -> DateOrder.shownBy(line.cell(index))))
                .filter(order -> order != DateOrder.UNKNOWN)
                .collect(Collectors.toSet());
    }

    private void unknown(int index, String name) {
        // A short name is not suspected of being misspelt once the header has it.
        List<String> present = header.cells().stream().map(Names::key).toList();
        List<String> suspects = table.columns().stream()
                .filter(column -> !(named.saved() && column.isAdded()))
                .map(Column::name)
                .filter(known -> known.length() > Names.SHORT_NAME || !present.contains(known))
                .toList();
        if (named.notes().contains(name)
                || messages.unknownName(sheet.source(), firstUse(index), name, suspects, "column")) {
            for (int i = 0; i < body.size(); i++) {
                String cell = body.get(i).cell(index);
                if (!cell.isEmpty()) {
                    rows.get(i).putExtra(name, cell);
                }
            }
        }
    }

    /** Where to point for a column's name: the header or, in JSON, which has none, the first row that uses it. */
    private int firstUse(int index) {
        return header.number() > 0
                ? header.number()
                : body.stream()
                        .filter(line -> !line.cell(index).isEmpty())
                        .mapToInt(Sheet.Line::number)
                        .findFirst()
                        .orElse(0);
    }

    private void headless(int index) {
        for (Sheet.Line line : body) {
            if (line.cell(index).isEmpty()) {
                continue;
            }
            String found = Names.quoted(line.cell(index)) + " is in column " + (index + 1) + ", which has no header";
            if (header.cells().stream().skip(index).anyMatch(name -> !name.isEmpty())) {
                messages.warn(sheet.source(), line.number(), "", found + "; that column is not read");
                return;
            }
            messages.error(
                    sheet.source(),
                    line.number(),
                    "",
                    found + "; name the column or, if a cell holds the separator, put that cell in quotes");
        }
    }

    /** People leave out trailing separators, but a cell that is lost in the middle of a row looks the same. */
    private void warnOfShortRow() {
        int width = header.cells().size();
        while (width > 0 && header.cell(width - 1).isEmpty()) {
            width--;
        }
        for (int i = 0; header.number() > 0 && i < body.size(); i++) {
            if (body.get(i).cells().size() < width) {
                messages.warn(
                        sheet.source(),
                        body.get(i).number(),
                        "",
                        "has " + body.get(i).cells().size() + " of " + width
                                + " cells; here and in any other short row, the last ones are read as blank");
                return;
            }
        }
    }

    /** A spreadsheet's row of totals would pass for a very large order or vehicle. */
    private void refuseTotalRow() {
        if (rows.size() < 3 || !table.has(TableSpec.ID)) {
            return;
        }
        Row last = rows.get(rows.size() - 1);
        if (TOTAL_LABELS.contains(Names.key(last.id()))
                && table.columns().stream().anyMatch(column -> holdsSum(last, column))) {
            messages.error(
                    last,
                    TableSpec.ID,
                    Names.quoted(last.id()) + " holds the sums of the rows above it; delete this row");
        }
    }

    private boolean holdsSum(Row last, Column<?> column) {
        double all = rows.stream()
                .mapToDouble(row -> row.get(column) instanceof Double value ? value : 0)
                .sum();
        return last.get(column) instanceof Double value
                && value != 0
                && Math.abs(all - 2 * value) <= 1e-6 * Math.abs(all);
    }

    private void missing(Column<?> column) {
        messages.error(
                sheet.source(),
                header.number(),
                column.name(),
                "this column is missing; the table needs it. If it has another name, give that in a mapping");
        messages.markUnreadable(table.name());
        rows.forEach(row -> row.markUnreadable(column));
    }
}
