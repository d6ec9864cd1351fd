package dev.lading.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How a user's own files become Lading's tables. It is itself a table, with the columns table, column, from and value. */
public record Mapping(String source, List<Entry> entries) {
    public static final String NAME = "mapping";
    public static final Mapping NONE = new Mapping(NAME, List.of());

    /** As {@code from}: the rows' numbers. */
    static final String NUMBERED = "#";

    /** As {@code column}: that header is only carried through. */
    static final String NOTE = "note";

    private static final List<String> HEADER = List.of("table", "column", "from", "value");

    /** One row. Without a column, {@code from} names the table's file or sheet. */
    record Entry(int row, String table, String column, String from, String value) {}

    /** Empty if the sheet has no mapping's header. */
    static Optional<Mapping> of(Sheet file, Messages messages) {
        Optional<Sheet> found = file.fromHeader(cells -> Names.keys(cells).containsAll(HEADER.subList(0, 2)));
        return found.map(sheet -> {
            List<String> keys = Names.keys(sheet.header().cells());
            List<Entry> entries = new ArrayList<>();
            for (Sheet.Line line : sheet.body()) {
                List<String> cells = HEADER.stream()
                        .map(column -> keys.contains(column) ? line.cell(keys.indexOf(column)) : "")
                        .toList();
                Entry entry = new Entry(line.number(), cells.get(0), cells.get(1), cells.get(2), cells.get(3));
                if (entry.table().isEmpty()
                        || entry.from().isEmpty() == entry.value().isEmpty()
                        || (entry.column().isEmpty() && entry.from().isEmpty())) {
                    messages.error(
                            sheet.source(),
                            line.number(),
                            "",
                            "needs a table, and either from or, for a column, a value");
                } else {
                    entries.add(entry);
                }
            }
            return new Mapping(sheet.source(), entries);
        });
    }

    /** From a CSV file of its own. */
    public static Mapping read(Path file, Messages messages) {
        String name = TextFiles.name(file);
        return Csv.read(NAME, name, TextFiles.read(file, messages), messages)
                .flatMap(sheet -> of(sheet, messages))
                .orElseThrow(
                        () -> messages.fatal(name, 0, "is no mapping; its header must be " + String.join(",", HEADER)));
    }

    /** The entries for a table's columns. */
    List<Entry> columns(String table) {
        return entries.stream()
                .filter(entry ->
                        !entry.column().isEmpty() && Names.key(entry.table()).equals(Names.key(table)))
                .toList();
    }

    /** The entries that name a table's file or sheet. */
    List<Entry> tables() {
        return entries.stream().filter(entry -> entry.column().isEmpty()).toList();
    }

    /** Its settings win over the others. */
    List<Source.Setting> settings(List<Source.Setting> others) {
        List<Source.Setting> own = columns(Shelf.SETTINGS).stream()
                .map(entry -> new Source.Setting(entry.column(), entry.value(), 0))
                .toList();
        return Stream.concat(
                        own.stream(),
                        others.stream()
                                .filter(other -> Source.find(own, other.name()).isEmpty()))
                .toList();
    }

    /** Reports the entries that name nothing of this planner's. */
    void check(Schema schema, Messages messages) {
        for (Entry entry : entries) {
            Optional<TableSpec> table = schema.table(entry.table());
            if (Names.key(entry.table()).equals(Shelf.SETTINGS)) {
                if (!entry.column().isEmpty() && entry.value().isEmpty()) {
                    messages.error(source, entry.row(), "value", "is blank; a setting needs one");
                }
            } else if (table.isEmpty()) {
                messages.error(
                        source,
                        entry.row(),
                        "table",
                        Names.quoted(entry.table()) + " is no table of " + schema.kind() + "; write "
                                + Names.alternatives(schema.tables().stream()
                                        .map(TableSpec::name)
                                        .toList()));
            } else if (!entry.column().isEmpty()
                    && !Names.key(entry.column()).equals(NOTE)
                    && table.get().column(entry.column()).isEmpty()) {
                messages.error(
                        source,
                        entry.row(),
                        "column",
                        Names.quoted(entry.column()) + " is no column of "
                                + table.get().name()
                                + Names.resembled(entry.column(), table.get().columnNames())
                                        .map(meant -> "; did you mean " + meant + "?")
                                        .orElse("; write "
                                                + Names.alternatives(table.get().columnNames())));
            }
        }
    }
}
