package dev.lading.workbook;

import dev.lading.table.CellTypes;
import dev.lading.table.Json;
import dev.lading.table.Schema;
import dev.lading.table.Shelf;
import dev.lading.table.TableRows;
import dev.lading.table.TableSpec;
import dev.lading.table.Tables;
import java.util.ArrayList;
import java.util.List;

/** A problem as a workbook, with a sheet for each table. */
public final class ProblemBook {
    private ProblemBook() {}

    /** A template has all columns, and a sheet that explains them. */
    public static byte[] write(Tables tables, boolean template) {
        Pages pages = new Pages();
        TableRows.of(tables, template)
                .forEach((table, rows) -> pages.add(
                        table.name(), rows, column -> isText(table, rows.get(0).get(column))));
        if (template) {
            pages.add(Shelf.HELP, help(tables.schema()));
        }
        return pages.finish();
    }

    private static boolean isText(TableSpec table, Json heading) {
        return heading instanceof Json.Text name
                && table.column(name.value())
                        .filter(column -> column.type().equals(CellTypes.TEXT))
                        .isPresent();
    }

    private static List<List<Json>> help(Schema schema) {
        List<List<Json>> rows = new ArrayList<>(
                List.of(
                        Pages.texts("sheet", "column", "holds", "meaning"),
                        Pages.texts(
                                "all",
                                "",
                                "",
                                "Unless a column says otherwise, blank means no limit for a limit or window, and 0 for a cost, quantity or duration.")));
        for (TableSpec table : schema.allTables()) {
            table.columns()
                    .forEach(column -> rows.add(Pages.texts(
                            table.name(),
                            column.name(),
                            column.type().label() + (column.isRequired() ? ", required" : ""),
                            column.help().replace("`", ""))));
        }
        return rows;
    }
}
