package dev.lading.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Turns text into typed rows, by a planner's schema. */
public final class TableReader {
    private final Source source;
    private final Schema schema;
    private final Messages messages;
    private final Spelling spelling;
    private final Tables tables;

    private TableReader(Source source, Schema schema, Messages messages) {
        this.source = source;
        this.schema = schema;
        this.messages = messages;
        spelling = Spelling.of(source, messages);
        tables = new Tables(schema, source.name(), settings(source, schema.settings(), spelling.mark(), messages));
    }

    public static Tables read(Source source, Schema schema, Messages messages) {
        source.mapping().check(schema, messages);
        TableReader reader = new TableReader(source, schema, messages);
        List<Leaf> others = new ArrayList<>(source.others());
        for (Sheet sheet : Matrices.merge(source.sheets(), reader.tables, messages)) {
            schema.table(sheet.name())
                    .ifPresentOrElse(table -> reader.add(sheet, table), () -> others.add(Leaf.of(sheet)));
        }
        if (source.lenient()) {
            reader.fillIn(others);
        }
        others.forEach(reader::unknownTable);
        return reader.tables;
    }

    private void add(Sheet sheet, TableSpec table) {
        if (tables.has(table)) {
            messages.error(sheet.source(), 0, "", "is a second " + table.name() + " table; keep one");
            return;
        }
        tables.declare(table);
        if (!sheet.header().cells().isEmpty() || !sheet.body().isEmpty()) {
            SheetReader.read(Header.apply(sheet, table, source, tables, messages), table, spelling, messages)
                    .forEach(tables::add);
        }
    }

    /** A table that the problem needs and lacks may go by a common name. If it is the only one, it is whichever has most of its columns. */
    private void fillIn(List<Leaf> others) {
        for (TableSpec table : lacking()) {
            adopt(
                    others.stream()
                            .filter(leaf -> Synonyms.isTable(leaf.name(), table))
                            .toList(),
                    table,
                    others);
        }
        if (lacking().size() == 1
                && others.stream().noneMatch(leaf -> resembled(leaf).isPresent())) {
            TableSpec table = lacking().get(0);
            NavigableMap<Integer, List<Leaf>> byFit = others.stream()
                    .collect(Collectors.groupingBy(
                            leaf -> leaf.content()
                                    .get()
                                    .map(sheet -> Header.fit(sheet, table, source))
                                    .orElse(0),
                            TreeMap::new,
                            Collectors.toList()));
            adopt(
                    byFit.isEmpty() || byFit.lastKey() < 2
                            ? List.of()
                            : byFit.lastEntry().getValue(),
                    table,
                    others);
        }
    }

    private List<TableSpec> lacking() {
        return schema.tables().stream()
                .filter(table -> table.isRequired() && !tables.has(table) && !messages.isUnreadable(table))
                .toList();
    }

    private void adopt(List<Leaf> candidates, TableSpec table, List<Leaf> others) {
        if (candidates.size() == 1) {
            others.remove(candidates.get(0));
            tables.tell("Read " + candidates.get(0).source() + " as " + table.name() + ".");
            candidates.get(0).as(table.name()).ifPresent(sheet -> add(sheet, table));
        }
    }

    private List<String> tableNames() {
        return schema.allTables().stream().map(TableSpec::name).toList();
    }

    /** A name that is near that of a table which is there is no slip, but a copy. */
    private Optional<String> resembled(Leaf leaf) {
        return Names.resembled(leaf.name(), tableNames())
                .filter(name -> schema.table(name).filter(tables::has).isEmpty());
    }

    private void unknownTable(Leaf leaf) {
        Optional<String> meant = resembled(leaf);
        if (meant.isPresent()) {
            messages.error(leaf.source(), 0, "", "is not a known table; did you mean " + meant.get() + "?");
            messages.markUnreadable(meant.get());
        } else {
            messages.warn(
                    leaf.source(), 0, "", "is not read; the tables are called " + Names.alternatives(tableNames()));
        }
    }

    private static Row settings(Source source, TableSpec spec, DecimalMark mark, Messages messages) {
        Row row = new Row(spec, source.settingsSource(), 0);
        Set<String> seen = new HashSet<>();
        List<String> known = new ArrayList<>(spec.columnNames());
        known.add("kind");
        known.addAll(Spelling.NAMES);
        for (Source.Setting setting : source.settings()) {
            String key = Names.key(setting.name());
            Optional<Column<?>> column = spec.column(key);
            if (key.equals("kind")
                    || key.equals("format")
                    || Names.keys(Spelling.NAMES).contains(key)) {
                continue;
            }
            if (!seen.add(key)) {
                messages.error(row.source(), setting.row(), setting.name(), "is set twice; keep one");
            } else if (column.isPresent()) {
                row.locate(column.get(), setting.row());
                row.parse(column.get(), setting.value(), mark, messages);
            } else if (messages.unknownName(row.source(), setting.row(), setting.name(), known, "setting")) {
                row.putExtra(setting.name(), setting.value());
            }
        }
        return row;
    }
}
