package dev.lading.maps;

import dev.lading.InputException;
import dev.lading.Place;
import dev.lading.table.Names;
import dev.lading.table.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKBReader;
import org.sqlite.SQLiteConfig;

/** Reads the lines of a GeoPackage. */
final class LaneFile {
    private static final int HEADER_BYTES = 8;

    /** By the code in a geometry's header, the bytes of its envelope. */
    private static final int[] ENVELOPES = {0, 32, 48, 48, 64};

    /** One line, and the canal or strait that it goes through; that is empty for open sea. */
    record Lane(List<Place.Globe> points, String pass) {}

    private LaneFile() {}

    static List<Lane> read(Path file) {
        SQLiteConfig config = new SQLiteConfig();
        config.setReadOnly(true);
        // As immutable it opens in a read-only folder too, but would miss the edits that are still in a log beside it.
        String options = Files.exists(file.resolveSibling(file.getFileName() + "-wal")) ? "" : "?immutable=1";
        try (Connection connection = config.createConnection("jdbc:sqlite:" + file.toUri() + options);
                Statement statement = connection.createStatement();
                ResultSet layer = statement.executeQuery(
                        "SELECT table_name, column_name FROM gpkg_geometry_columns WHERE srs_id = 4326 AND upper(geometry_type_name) LIKE '%LINESTRING' ORDER BY 1")) {
            if (!layer.next()) {
                throw new InputException(
                        TextFiles.name(file), "has no layer of lines in latitude and longitude (EPSG:4326)");
            }
            return lanes(connection, layer.getString(1), layer.getString(2));
        } catch (SQLException | ParseException | IndexOutOfBoundsException e) {
            throw new InputException(
                    TextFiles.name(file), "cannot be read as a GeoPackage of sea lanes (" + e.getMessage() + ")");
        }
    }

    private static List<Lane> lanes(Connection connection, String table, String column)
            throws SQLException, ParseException {
        List<Lane> lanes = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("SELECT * FROM \"" + table.replace("\"", "\"\"") + "\"")) {
            int pass = 0;
            for (int index = 1; index <= rows.getMetaData().getColumnCount(); index++) {
                pass = rows.getMetaData().getColumnName(index).equalsIgnoreCase("pass") ? index : pass;
            }
            WKBReader reader = new WKBReader();
            while (rows.next()) {
                byte[] bytes = rows.getBytes(column);
                if (bytes != null) {
                    org.locationtech.jts.geom.Geometry lines = reader.read(Arrays.copyOfRange(
                            bytes,
                            Math.min(bytes.length, HEADER_BYTES + ENVELOPES[(bytes[3] >> 1) & 7]),
                            bytes.length));
                    for (int part = 0; part < lines.getNumGeometries(); part++) {
                        lanes.add(new Lane(
                                Stream.of(lines.getGeometryN(part).getCoordinates())
                                        .map(point -> new Place.Globe(point.y, point.x))
                                        .toList(),
                                pass == 0 ? "" : Names.key(Objects.toString(rows.getString(pass), ""))));
                    }
                }
            }
        }
        return lanes;
    }
}
