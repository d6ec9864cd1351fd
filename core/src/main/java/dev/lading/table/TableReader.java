package dev.lading.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns text into typed rows, by a planner's schema. */
public final class TableReader {
    private static final int SHORT_NAME = 3;
    private static final int MOST_TITLE_LINES = 10;

    private final Messages messages;

    private TableReader(Messages messages) {
        this.messages = messages;
    }

    public static Tables read(Source source, Schema schema, Messages messages) {
        TableReader reader = new TableReader(messages);
        Tables tables = new Tables(schema, source.name(), reader.settings(source, schema.settings()));
        for (Sheet sheet : source.sheets()) {
            Optional<TableSpec> table = schema.table(sheet.name());
            if (table.isEmpty()) {
                reader.unknownTable(sheet, schema);
            } else if (tables.has(table.get())) {
                messages.error(
                        sheet.source(), 0, "", "is a second " + table.get().name() + " table; keep one");
            } else {
                tables.declare(table.get());
                reader.rows(sheet, table.get(), tables);
            }
        }
        return tables;
    }

    private void unknownTable(Sheet sheet, Schema schema) {
        List<String> known = new ArrayList<>(List.of(schema.settings().name()));
        schema.tables().forEach(table -> known.add(table.name()));
        Optional<String> meant = Names.resembled(sheet.name(), known);
        if (meant.isPresent()) {
            messages.error(sheet.source(), 0, "", "is not a known table; did you mean " + meant.get() + "?");
            messages.markUnreadable(meant.get());
        } else {
            messages.warn(sheet.source(), 0, "", "is not read; the tables are called " + Names.alternatives(known));
        }
    }

    private Row settings(Source source, TableSpec spec) {
        Row row = new Row(spec, source.settingsSource(), 0);
        Set<String> seen = new HashSet<>();
        List<String> known = new ArrayList<>(spec.columnNames());
        known.add("kind");
        for (Source.Setting setting : source.settings()) {
            String key = Names.key(setting.name());
            Optional<Column<?>> column = spec.column(key);
            if (key.equals("kind") || key.equals("format")) {
                continue;
            }
            if (!seen.add(key)) {
                messages.error(row.source(), setting.row(), setting.name(), "is set twice; keep one");
            } else if (column.isPresent()) {
                row.locate(column.get(), setting.row());
                row.parse(column.get(), setting.value(), DecimalMark.UNKNOWN, messages);
            } else if (carried(row.source(), setting.row(), setting.name(), known, "setting")) {
                row.putExtra(setting.name(), setting.value());
            }
        }
        return row;
    }

    /** Reports an unknown name, and says whether it is to be carried through. */
    private boolean carried(String source, int row, String name, List<String> known, String noun) {
        Optional<String> meant = Names.resembled(name, known);
        if (meant.isPresent()) {
            messages.error(
                    source,
                    row,
                    name,
                    "is not a known " + noun + "; did you mean " + meant.get()
                            + "? To keep it as a note, give it a less similar name");
            return false;
        }
        String hint = known.stream()
                .filter(other -> other.length() >= SHORT_NAME && Names.key(name).contains(Names.key(other)))
                .max(Comparator.comparingInt(String::length))
                .map(other -> "; if it means " + other + ", rename it")
                .orElse("");
        messages.warn(source, row, name, "is not a known " + noun + ", so it is carried through but not used" + hint);
        return true;
    }

    private void rows(Sheet sheet, TableSpec table, Tables tables) {
        if (sheet.lines().isEmpty()) {
            return;
        }
        int top = headerLine(sheet, table);
        Sheet.Line header = sheet.lines().get(top);
        List<Sheet.Line> body = sheet.lines().subList(top + 1, sheet.lines().size());
        List<Row> rows = new ArrayList<>(body.size());
        body.forEach(line -> rows.add(new Row(table, sheet.source(), line.number())));
        if (top > 0) {
            messages.warn(
                    sheet.source(), header.number(), "", "is read as the header; what is above it is passed over");
        }

        // A three-letter name is one edit from too many words to be suspected once the header has it.
        List<String> suspects = new ArrayList<>(table.columnNames());
        header.cells()
                .forEach(name ->
                        suspects.removeIf(known -> known.length() <= SHORT_NAME && known.equals(Names.key(name))));
        DecimalMarks marks = new DecimalMarks(sheet, table, header, body);
        Set<String> seen = new HashSet<>();
        int width = sheet.lines().stream()
                .mapToInt(line -> line.cells().size())
                .max()
                .orElse(0);
        for (int index = 0; index < width; index++) {
            String name = header.cell(index);
            Optional<Column<?>> column = table.column(name);
            if (name.isEmpty()) {
                headless(sheet, header, body, index);
            } else if (!seen.add(Names.key(name))) {
                messages.error(sheet.source(), header.number(), name, "is in the header twice; keep one");
            } else if (column.isPresent()) {
                DecimalMark mark = column.get().type().numeric()
                        ? marks.of(index, column.get().type(), messages)
                        : DecimalMark.UNKNOWN;
                for (int i = 0; i < body.size(); i++) {
                    rows.get(i).parse(column.get(), body.get(i).cell(index), mark, messages);
                }
            } else if (carried(sheet.source(), firstUse(header, body, index), name, suspects, "column")) {
                for (int i = 0; i < body.size(); i++) {
                    if (!body.get(i).cell(index).isEmpty()) {
                        rows.get(i).putExtra(name, body.get(i).cell(index));
                    }
                }
            }
        }
        for (Column<?> column : table.columns()) {
            if (column.isRequired() && !seen.contains(Names.key(column.name()))) {
                messages.error(
                        sheet.source(), header.number(), column.name(), "this column is missing; the table needs it");
                messages.markUnreadable(table.name());
                rows.forEach(row -> row.markUnreadable(column));
            }
        }
        rows.forEach(tables::add);
    }

    /** Where to point for a column's name: the header or, in JSON, which has none, the first row that uses it. */
    private static int firstUse(Sheet.Line header, List<Sheet.Line> body, int index) {
        return header.number() > 0
                ? header.number()
                : body.stream()
                        .filter(line -> !line.cell(index).isEmpty())
                        .mapToInt(Sheet.Line::number)
                        .findFirst()
                        .orElse(0);
    }

    /** The first line that has every required column; a title may stand above it. */
    private static int headerLine(Sheet sheet, TableSpec table) {
        for (int top = 0; top < Math.min(MOST_TITLE_LINES, sheet.lines().size()); top++) {
            List<String> keys =
                    sheet.lines().get(top).cells().stream().map(Names::key).toList();
            if (table.columns().stream().allMatch(c -> !c.isRequired() || keys.contains(Names.key(c.name())))) {
                return top;
            }
        }
        return 0;
    }

    private void headless(Sheet sheet, Sheet.Line header, List<Sheet.Line> body, int index) {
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
}
