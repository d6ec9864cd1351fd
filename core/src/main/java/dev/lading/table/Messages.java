package dev.lading.table;

import dev.lading.InputException;
import dev.lading.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Collects errors and warnings, so that a user gets all of them at once. */
public final class Messages {
    private final List<Message> errors = new ArrayList<>();
    private final List<Message> warnings = new ArrayList<>();
    private final Set<String> unreadable = new HashSet<>();

    public void error(String source, int row, String column, String text) {
        errors.add(new Message(source, row, column, text));
    }

    public void error(Row row, Column<?> column, String text) {
        error(row.source(), row.number(column), column.name(), text);
    }

    public void warn(String source, int row, String column, String text) {
        warnings.add(new Message(source, row, column, text));
    }

    public void warn(Row row, Column<?> column, String text) {
        warn(row.source(), row.number(column), column.name(), text);
    }

    /** Reports an unknown name, and says whether it is to be carried through. */
    boolean unknownName(String source, int row, String name, List<String> known, String noun) {
        Optional<String> meant = Names.resembled(name, known);
        if (meant.isPresent()) {
            error(
                    source,
                    row,
                    name,
                    "is not a known " + noun + "; did you mean " + meant.get()
                            + "? To keep it as a note, give it a less similar name");
            return false;
        }
        String hint = known.stream()
                .filter(other ->
                        other.length() >= Names.SHORT_NAME && Names.key(name).contains(Names.key(other)))
                .max(Comparator.comparingInt(String::length))
                .map(other -> "; if it means " + other + ", rename it")
                .orElse("");
        warn(source, row, name, "is not a known " + noun + ", so it is carried through but not used" + hint);
        return true;
    }

    /** Notes that a table's errors are already told, so that what merely follows from its absence is not. */
    public void markUnreadable(String table) {
        unreadable.add(Names.key(table));
    }

    public boolean isUnreadable(TableSpec table) {
        return unreadable.contains(Names.key(table.name()));
    }

    public List<Message> warnings() {
        return warnings.stream().distinct().toList();
    }

    /** The exception for an error after which reading cannot go on; it holds the earlier ones too. */
    public InputException fatal(String source, int row, String text) {
        error(source, row, "", text);
        return failure();
    }

    public void throwIfErrors() {
        if (!errors.isEmpty()) {
            throw failure();
        }
    }

    private InputException failure() {
        errors.sort(Comparator.comparing(Message::source).thenComparingInt(Message::row));
        return new InputException(errors.stream().distinct().toList(), warnings);
    }
}
