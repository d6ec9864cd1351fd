package dev.lading.table;

import dev.lading.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gives a sheet the header that its table declares: by the mapping, by the columns' own names, and then by common ones. */
final class Header {
    private static final Pattern BRACKETED = Pattern.compile("(.+?)\\h*[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern TIME_SUFFIX =
            Pattern.compile("(.+)[_ -](sec|seconds|min|mins|minutes|hrs|hours|days)", Pattern.CASE_INSENSITIVE);

    /** A column, and where its cells come from: a column of the sheet or, below 0, the mapping alone. */
    private record Link(Column<?> column, int index, String value, Optional<Unit> unit) {}

    private final TableSpec table;

    private final List<String> cells;
    private final List<Sheet.Line> body;
    private final Map<Column<?>, Link> links = new LinkedHashMap<>();
    private final BitSet taken = new BitSet();
    private final BitSet notes = new BitSet();

    /** The columns that are read under a common name, and still carried through under their own. */
    private final BitSet shared = new BitSet();

    private final List<Mapping.Entry> unmet = new ArrayList<>();

    private Header(List<String> cells, List<Sheet.Line> body, TableSpec table, Source source) {
        this.cells = cells;
        this.body = body;
        this.table = table;

        source.mapping().columns(table.name()).forEach(this::follow);
        for (int index = 0; index < cells.size(); index++) {
            Column<?> column = table.column(cells.get(index)).orElse(null);
            if (column != null && !taken.get(index)) {
                notes.set(
                        index,
                        links.containsKey(column)
                                && source.mapping().columns(table.name()).stream()
                                        .anyMatch(entry ->
                                                table.column(entry.column()).equals(Optional.of(column))));
                links.putIfAbsent(column, new Link(column, index, "", Optional.empty()));
                taken.set(index);
            }
        }
        if (source.lenient()
                && taken.cardinality()
                        < cells.stream().filter(cell -> !cell.isEmpty()).count()) {
            table.columns().stream()
                    .filter(column -> !links.containsKey(column))
                    .forEach(this::guess);
        }
    }

    private void follow(Mapping.Entry entry) {
        int index = entry.from().isEmpty() ? -1 : Names.keys(cells).indexOf(Names.key(entry.from()));
        if (index < 0 && !entry.from().isEmpty() && !entry.from().equals(Mapping.NUMBERED)) {
            unmet.add(entry);
            return;
        }
        Optional<Column<?>> column = table.column(entry.column());
        column.ifPresent(own -> links.put(
                own, new Link(own, index, entry.value(), index < 0 ? Optional.empty() : unit(own, cells.get(index)))));
        if (index >= 0 && (column.isPresent() || Names.key(entry.column()).equals(Mapping.NOTE))) {
            taken.set(index);
            notes.set(index, column.isEmpty());
        }
    }

    private void guess(Column<?> column) {
        List<String> keys = Synonyms.of(column, table);
        IntStream.range(0, cells.size())
                .filter(index -> !taken.get(index)
                        && keys.contains(key(column, cells.get(index)))
                        && (!column.isAdded() || isReadable(column, index)))
                .boxed()
                .min(Comparator.comparingInt(index -> keys.indexOf(key(column, cells.get(index)))))
                .ifPresent(index -> {
                    links.put(column, new Link(column, index, "", unit(column, cells.get(index))));
                    taken.set(index);
                    shared.set(index, column.isAdded() && column.type().numeric());
                });
    }

    private boolean isReadable(Column<?> column, int index) {
        return !column.type().numeric()
                || body.stream()
                        .allMatch(line -> line.cell(index).chars().noneMatch(c -> Character.isLetter(c) || c == '-'));
    }

    /** Without its unit, and its dots. */
    private static String key(Column<?> column, String heading) {
        return Names.key(split(column, heading).map(found -> found.group(1)).orElse(heading))
                .replace(".", "");
    }

    private static Optional<Matcher> split(Column<?> column, String heading) {
        return Stream.of(BRACKETED, TIME_SUFFIX)
                .limit(column.type().isTime() ? 2 : 1)
                .map(pattern -> pattern.matcher(heading))
                .filter(Matcher::matches)
                .findFirst();
    }

    /** That of a heading such as "service (min)". */
    private static Optional<Unit> unit(Column<?> column, String heading) {
        return split(column, heading)
                .filter(found -> column.type().isTime())
                .map(found -> Names.key(found.group(2)).replaceFirst("^in", ""))
                .flatMap(word -> Stream.of(Unit.values())
                        .filter(unit -> !word.isEmpty()
                                && ((Names.of(unit) + "s").startsWith(word.replaceFirst("(?<=..)s$", ""))
                                        || (unit == Unit.HOUR && word.matches("hrs?"))))
                        .findFirst());
    }

    private boolean isComplete() {
        return unmet.isEmpty()
                && table.columns().stream().filter(Column::isRequired).allMatch(links::containsKey);
    }

    /**
     * A sheet, ready to be read.
     *
     * @param saved whether it states its format, as what a release has written does
     * @param units those that headings give to their columns' plain numbers
     */
    record Named(Sheet sheet, Map<Column<?>, Unit> units, Set<String> notes, boolean saved) {}

    /** It passes over a title, and tells the tables how each other name was read. */
    static Named apply(Sheet file, TableSpec table, Source source, Tables tables, Messages messages) {
        Sheet sheet =
                file.header().number() == 0 ? file : find(file, table, source).orElse(file);
        if (sheet.body().size() < file.body().size()) {
            messages.warn(
                    sheet.source(),
                    sheet.header().number(),
                    "",
                    "is read as the header; what is above it is passed over");
        }
        Header header = new Header(sheet.header().cells(), sheet.body(), table, source);
        header.unmet.forEach(entry -> messages.error(
                source.mapping().source(),
                entry.row(),
                "from",
                sheet.source() + " has no column " + Names.quoted(entry.from()) + "; write "
                        + Names.alternatives(header.cells.stream()
                                .filter(cell -> !cell.isEmpty())
                                .toList())));
        return header.rename(sheet, tables, source.setting("format").isPresent());
    }

    /** How many of a table's columns a sheet has. */
    static int fit(Sheet file, TableSpec table, Source source) {
        return find(file, table, source)
                .map(sheet -> new Header(sheet.header().cells(), sheet.body(), table, source).links.size())
                .orElse(0);
    }

    private static Optional<Sheet> find(Sheet file, TableSpec table, Source source) {
        return Stream.of(true, false)
                .flatMap(several ->
                        file.fromHeader(cells -> new Header(cells, List.of(), table, source).suits(several)).stream())
                .findFirst();
    }

    /** A title such as "Order" could pass for a header of one column, so one with several is looked for first. */
    private boolean suits(boolean several) {
        return isComplete() && (!several || taken.cardinality() > 1);
    }

    private Named rename(Sheet sheet, Tables tables, boolean saved) {
        List<String> names = new ArrayList<>(cells);
        notes.stream()
                .filter(index -> table.column(cells.get(index)).isPresent())
                .forEach(index -> names.set(index, cells.get(index) + " (note)"));
        List<Link> added = new ArrayList<>();
        List<String> told = new ArrayList<>();
        Map<Column<?>, Unit> units = new HashMap<>();
        BitSet renamed = new BitSet();
        for (Link link : links.values()) {
            String name = link.column().name();
            link.unit().ifPresent(unit -> units.put(link.column(), unit));
            if (link.index() < 0 || renamed.get(link.index()) || shared.get(link.index())) {
                added.add(link);
            } else {
                names.set(
                        link.index(),
                        table.column(cells.get(link.index())).equals(Optional.of(link.column()))
                                ? cells.get(link.index())
                                : name);
                renamed.set(link.index());
            }
            if (link.index() < 0) {
                told.add((link.value().isEmpty() ? "the row's number" : link.value()) + " as " + name);
            } else if (!table.column(cells.get(link.index())).equals(Optional.of(link.column()))) {
                told.add(cells.get(link.index()) + " as " + name
                        + link.unit().map(unit -> " in " + Names.of(unit) + "s").orElse(""));
            }
        }
        if (!told.isEmpty()) {
            tables.tell("Read in " + sheet.source() + ": " + String.join(", ", told) + ".");
        }
        notes.or(shared);
        Set<String> carried = notes.stream().mapToObj(names::get).collect(Collectors.toSet());
        names.addAll(0, added.stream().map(link -> link.column().name()).toList());
        List<Sheet.Line> body = added.isEmpty()
                ? sheet.body()
                : Views.of(sheet.body().size(), row -> widened(sheet.body().get(row), row, added));
        return new Named(
                new Sheet(
                        sheet.name(),
                        sheet.source(),
                        sheet.mark(),
                        new Sheet.Line(sheet.header().number(), names),
                        body),
                units,
                carried,
                saved);
    }

    private static Sheet.Line widened(Sheet.Line line, int row, List<Link> added) {
        return new Sheet.Line(
                line.number(), Views.of(added.size() + line.cells().size(), index -> {
                    if (index >= added.size()) {
                        return line.cell(index - added.size());
                    }
                    Link link = added.get(index);
                    return link.index() >= 0
                            ? line.cell(link.index())
                            : link.value().isEmpty() ? Integer.toString(row + 1) : link.value();
                }));
    }
}
