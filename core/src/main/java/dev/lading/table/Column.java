package dev.lading.table;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** The one declaration of a column or setting. Readers, templates and the reference all come from it. */
public final class Column<T> {
    private static final AtomicInteger DECLARED = new AtomicInteger();

    /** Differs for every column, so that a table finds a column's position in an array. */
    final int serial = DECLARED.getAndIncrement();

    private final String name;
    private final CellType<T> type;
    private final String help;
    private final boolean required;
    private final List<String> aliases;
    private final boolean added;

    private Column(String name, CellType<T> type, String help, boolean required, List<String> aliases, boolean added) {
        this.added = added;
        this.aliases = aliases;
        this.name = name;
        this.type = type;
        this.help = help;
        this.required = required;
    }

    /** A column that may be blank; the help says what that means. */
    public static <T> Column<T> of(String name, CellType<T> type, String help) {
        return new Column<>(name, type, help, false, List.of(), false);
    }

    public static <T> Column<T> required(String name, CellType<T> type, String help) {
        return new Column<>(name, type, help, true, List.of(), false);
    }

    /** This column, which a file may also call by another name. */
    public Column<T> orNamed(String alias) {
        return new Column<>(name, type, help, required, List.of(alias), added);
    }

    /** This column, as one that format 1 did not always have. A file may hold a note of a similar name, which must stay one. */
    public Column<T> added() {
        return new Column<>(name, type, help, required, aliases, true);
    }

    boolean isAdded() {
        return added;
    }

    List<String> aliases() {
        return aliases;
    }

    public String name() {
        return name;
    }

    public CellType<T> type() {
        return type;
    }

    public String help() {
        return help;
    }

    public boolean isRequired() {
        return required;
    }
}
