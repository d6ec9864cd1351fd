package dev.lading.travel;

import dev.lading.Place;
import dev.lading.table.CellTypes;
import dev.lading.table.Column;
import dev.lading.table.Messages;
import dev.lading.table.Names;
import dev.lading.table.Row;
import dev.lading.table.TableSpec;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The columns that say where a row is, and the rules for them. */
public final class PlaceColumns {
    public static final Column<Double> X = Column.of("x", CellTypes.COORDINATE, "With `y`, a point on a plane.");
    public static final Column<Double> Y = Column.of("y", CellTypes.COORDINATE, "See `x`.");
    public static final Column<Double> LAT =
            Column.of("lat", CellTypes.between(-90, 90), "With `lon`, a point on the Earth, in degrees.");
    public static final Column<Double> LON = Column.of("lon", CellTypes.between(-180, 180), "See `lat`.");
    public static final Column<String> PLACE =
            Column.of("place", CellTypes.TEXT, "Its name in the `travel` table. Blank: its `id`.");

    private PlaceColumns() {}

    public static Place of(Row row) {
        Double x = row.get(X);
        Double y = row.get(Y);
        Double lat = row.get(LAT);
        Double lon = row.get(LON);
        Place.Position position = x != null && y != null
                ? new Place.Plane(x, y)
                : lat != null && lon != null ? new Place.Globe(lat, lon) : null;
        return new Place(row.get(PLACE, row.id()), position);
    }

    /** Every row is somewhere, and all coordinates are of one type. */
    public static void check(List<Row> rows, TravelTable table, Messages messages) {
        Row firstLocated = null;
        Map<String, Integer> uses = new HashMap<>();
        for (Row row : rows) {
            uses.merge(of(row).name(), 1, Integer::sum);
            checkPair(row, X, Y, messages);
            checkPair(row, LAT, LON, messages);
            if (row.isFilled(X) && row.isFilled(LAT)) {
                messages.error(row, X, "the row has both x,y and lat,lon; keep one pair");
            } else if (row.isFilled(X) || row.isFilled(LAT)) {
                firstLocated = firstLocated == null ? row : firstLocated;
                if (row.isFilled(X) != firstLocated.isFilled(X)) {
                    messages.error(
                            row,
                            row.isFilled(X) ? X : LAT,
                            "x,y and lat,lon cannot be mixed, and " + firstLocated.source() + " row "
                                    + firstLocated.number(X) + " has the other pair");
                }
            }
        }
        for (Row row : rows) {
            String name = of(row).name();
            if (row.isFilled(X)
                    || row.isFilled(Y)
                    || row.isFilled(LAT)
                    || row.isFilled(LON)
                    || table.knows(name)
                    || name.isEmpty()) {
                continue;
            }
            if (row.isFilled(PLACE) && uses.getOrDefault(name, 0) == rows.size()) {
                continue;
            }
            if (row.isFilled(PLACE)) {
                messages.error(
                        row,
                        PLACE,
                        Names.quoted(name) + " is not in the travel table; add its legs there, or give coordinates");
            } else if (firstLocated == null && !table.isEmpty()) {
                messages.warn(
                        row, TableSpec.ID, Names.quoted(name) + " is not in the travel table, so it cannot be reached");
            } else {
                messages.error(
                        row,
                        firstLocated != null && firstLocated.isFilled(LAT) ? LAT : X,
                        Names.quoted(name)
                                + " is nowhere; give x,y or lat,lon, or a place that the travel table knows");
            }
        }
        table.warnOfUnused(uses.keySet(), messages);
    }

    private static void checkPair(Row row, Column<Double> first, Column<Double> second, Messages messages) {
        if (row.isFilled(first) != row.isFilled(second)) {
            Column<Double> blank = row.isFilled(first) ? second : first;
            messages.error(row, blank, "is blank; give both " + first.name() + " and " + second.name());
        }
    }
}
