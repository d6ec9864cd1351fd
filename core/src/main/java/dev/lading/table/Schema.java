package dev.lading.table;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The declaration of one planner's input. Its settings are a table with one row. */
public record Schema(String kind, TableSpec settings, List<TableSpec> tables) {
    /** The version of the problem and plan formats that this release writes. */
    public static final int FORMAT = 1;

    /** The settings, and then the other tables. */
    public List<TableSpec> allTables() {
        return Stream.concat(Stream.of(settings), tables.stream()).toList();
    }

    public Optional<TableSpec> table(String name) {
        return tables.stream()
                .filter(table -> Names.key(table.name()).equals(Names.key(name)))
                .findFirst();
    }

    /** How many of the input's tables, columns and settings this planner knows. */
    public int recognises(Source source) {
        int known = 0;
        for (Source.Setting setting : source.settings()) {
            known += settings.column(setting.name()).isPresent() ? 1 : 0;
        }
        for (Sheet sheet : source.sheets()) {
            Optional<TableSpec> table = table(sheet.name());
            if (table.isPresent()) {
                known++;
                for (String name : sheet.header().cells()) {
                    known += table.get().column(name).isPresent() ? 1 : 0;
                }
            }
        }
        return known;
    }
}
