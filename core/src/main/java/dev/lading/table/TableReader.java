package dev.lading.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Turns text into typed rows, by a planner's schema. */
public final class TableReader {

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
                SheetReader.read(sheet, table.get(), messages).forEach(tables::add);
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
            } else if (messages.unknownName(row.source(), setting.row(), setting.name(), known, "setting")) {
                row.putExtra(setting.name(), setting.value());
            }
        }
        return row;
    }
}
