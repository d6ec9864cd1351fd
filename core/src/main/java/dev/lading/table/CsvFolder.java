package dev.lading.table;

import dev.lading.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A problem as a folder with a CSV file for each table. */
public final class CsvFolder {
    private static final String SETTINGS = "settings";

    private CsvFolder() {}

    /**
     * Reads the folder's CSV files.
     *
     * @param isTable whether any planner reads a table of some name; another file is only named, since it may hold anything
     */
    public static Source read(Path folder, Predicate<String> isTable, Messages messages) {
        List<Path> files = csvFiles(folder);
        if (files.isEmpty()) {
            throw messages.fatal(folder.toString(), 0, "holds no CSV files; a problem has one for each table");
        }
        List<Sheet> sheets = new ArrayList<>();
        List<Source.Setting> settings = new ArrayList<>();
        String settingsSource = SETTINGS + ".csv";
        for (Path file : files) {
            String source = TextFiles.name(file);
            String name = tableName(file);
            boolean isSettings = Names.key(name).equals(SETTINGS);
            Optional<Sheet> sheet = isTable.test(name)
                    ? Csv.read(name, source, TextFiles.read(file, messages), messages)
                    : Optional.of(Sheet.unread(name, source));
            if (sheet.isEmpty()) {
                messages.markUnreadable(name);
            } else if (isSettings) {
                settingsSource = source;
                settings.addAll(settings(sheet.get(), messages));
            } else {
                sheets.add(sheet.get());
            }
        }
        return new Source(TextFiles.name(folder), settingsSource, settings, sheets);
    }

    /** The folder's CSV files, without hidden ones and the lock files that spreadsheets leave. */
    public static List<Path> csvFiles(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> TextFiles.extension(file).equals("csv") && Files.isRegularFile(file))
                    .filter(file -> !TextFiles.name(file).startsWith(".")
                            && !TextFiles.name(file).startsWith("~$"))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(folder.toString(), "cannot be read: " + TextFiles.cause(e));
        }
    }

    public static String tableName(Path file) {
        String name = TextFiles.name(file);
        return name.substring(0, name.length() - ".csv".length());
    }

    private static List<Source.Setting> settings(Sheet file, Messages messages) {
        Sheet sheet = file.belowTitle(List.of("name", "value"));
        List<String> keys = sheet.header().cells().stream().map(Names::key).toList();
        int name = keys.indexOf("name");
        int value = keys.indexOf("value");
        if (name < 0 || value < 0) {
            messages.error(sheet.source(), sheet.header().number(), "", "the header must be name,value");
            return List.of();
        }
        List<Source.Setting> settings = new ArrayList<>();
        for (Sheet.Line line : sheet.body()) {
            if (line.cell(name).isEmpty() || !line.cell(keys.size()).isEmpty()) {
                messages.error(sheet.source(), line.number(), "", "is not a name and one value");
            } else {
                settings.add(new Source.Setting(line.cell(name), line.cell(value), line.number()));
            }
        }
        return settings;
    }

    /**
     * Writes the tables into the folder.
     *
     * @param allColumns whether to write the columns and settings that are blank throughout, as a template does
     */
    public static void write(Tables tables, Path folder, boolean allColumns) {
        Map<Path, String> files = new LinkedHashMap<>();
        files.put(folder.resolve(SETTINGS + ".csv"), Csv.write(settingsRows(tables, allColumns)));
        for (TableSpec table : tables.schema().tables()) {
            if (table.isRequired() || allColumns || !tables.rows(table).isEmpty()) {
                files.put(folder.resolve(table.name() + ".csv"), Csv.write(rows(tables, table, allColumns)));
            }
        }
        for (Path file : Files.isDirectory(folder) ? csvFiles(folder) : List.<Path>of()) {
            String name = tableName(file);
            if (!files.containsKey(file)
                    && (tables.schema().table(name).isPresent()
                            || Names.key(name).equals(SETTINGS))) {
                throw new InputException(
                        file.toString(), "would become part of the written problem; move it or name another folder");
            }
        }
        TextFiles.write(files);
    }

    private static List<List<Json>> settingsRows(Tables tables, boolean allColumns) {
        Row settings = tables.settings();
        List<List<Json>> rows = new ArrayList<>();
        rows.add(List.of(Json.text("name"), Json.text("value")));
        rows.add(List.of(Json.text("format"), Json.number(Schema.FORMAT)));
        rows.add(List.of(Json.text("kind"), Json.text(tables.schema().kind())));
        for (Column<?> column : settings.spec().columns()) {
            if (allColumns || settings.isFilled(column)) {
                rows.add(List.of(Json.text(column.name()), JsonProblem.cell(settings, column)));
            }
        }
        settings.extras().forEach((name, value) -> rows.add(List.of(Json.text(name), Json.text(value))));
        return rows;
    }

    private static List<List<Json>> rows(Tables tables, TableSpec table, boolean allColumns) {
        List<Column<?>> columns = table.columns().stream()
                .filter(column -> allColumns
                        || column.isRequired()
                        || tables.rows(table).stream().anyMatch(row -> row.isFilled(column)))
                .toList();
        List<String> extras = tables.extraColumns(table);
        List<List<Json>> rows = new ArrayList<>();
        rows.add(Stream.concat(columns.stream().map(Column::name), extras.stream())
                .map(Json::text)
                .toList());
        for (Row row : tables.rows(table)) {
            List<Json> cells = new ArrayList<>();
            columns.forEach(column -> cells.add(JsonProblem.cell(row, column)));
            extras.forEach(extra -> cells.add(Json.text(row.extras().getOrDefault(extra, ""))));
            rows.add(cells);
        }
        return rows;
    }
}
