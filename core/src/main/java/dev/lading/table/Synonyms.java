package dev.lading.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The names that people give to tables and columns. */
final class Synonyms {
    /** By key, the likeliest first. A table's are the nouns for one of its rows. */
    private static final Map<String, List<String>> ALL = load();

    private Synonyms() {}

    private static Map<String, List<String>> load() {
        Map<String, List<String>> all = new HashMap<>();
        for (String line : TextFiles.resource(Synonyms.class, "synonyms.txt")
                .lines()
                .filter(each -> each.contains(":") && !each.startsWith("#"))
                .toList()) {
            String[] sides = line.split(":", 2);
            all.put(Names.key(sides[0]), Names.keys(List.of(sides[1].strip().split(" +", -1))));
        }
        return all;
    }

    private static List<String> nouns(TableSpec table) {
        return ALL.getOrDefault("[" + table.name() + "]", List.of());
    }

    static boolean isTable(String name, TableSpec table) {
        return nouns(table).stream()
                .anyMatch(noun -> Stream.of("", "s", "es", "list")
                        .anyMatch(ending -> Names.key(name).equals(noun + ending)));
    }

    /** The keys that may stand for a column, the likeliest first. */
    static List<String> of(Column<?> column, TableSpec table) {
        List<String> keys = new ArrayList<>(plain(column.name()));
        // As pickup_latitude stands for pickup_lat.
        String[] parts = column.name().split("_", 2);
        if (parts.length == 2) {
            plain(parts[1]).forEach(key -> keys.add(parts[0] + key));
        }
        List<String> prefixed = keys.stream()
                .flatMap(key -> nouns(table).stream().map(noun -> noun + key))
                .toList();
        if (column.equals(TableSpec.ID)) {
            // A code is more likely to be unique than a name is.
            return Stream.of(
                            keys,
                            prefixed,
                            nouns(table),
                            nouns(table).stream().map(noun -> noun + "name").toList(),
                            List.of("name"))
                    .flatMap(List::stream)
                    .toList();
        }
        keys.addAll(prefixed);
        return keys;
    }

    private static List<String> plain(String name) {
        return Stream.concat(Stream.of(Names.key(name)), ALL.getOrDefault(Names.key(name), List.of()).stream())
                .toList();
    }
}
