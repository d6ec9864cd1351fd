package dev.lading.road;

import dev.lading.Internal;
import dev.lading.Omission;
import dev.lading.table.CellTypes;
import dev.lading.table.Json;
import dev.lading.table.JsonView;
import dev.lading.table.Names;
import dev.lading.table.Numbers;
import dev.lading.table.Row;
import dev.lading.table.TableSpec;
import dev.lading.table.Tables;
import dev.lading.table.TextTable;
import dev.lading.table.Timeline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** Routes and omissions as JSON, as a flat table and as lines of a summary, with the user's own columns. */
@Internal
public final class RouteFormats {
    private static final List<String> HEADER = List.of(
            "route", "vehicle", "depot", "stop", "action", "order", "arrive", "start", "leave", "load", "reason",
            "message");
    private static final int ROUTES_SHOWN = 12;
    private static final int STOPS_SHOWN = 5;

    private final Timeline timeline;
    private final Map<TableSpec, Map<String, Row>> rows = new HashMap<>();
    private final Tables tables;

    public RouteFormats(Tables tables, Timeline timeline) {
        this.tables = tables;
        this.timeline = timeline;
    }

    private Map<String, String> extras(TableSpec table, String id) {
        Row row = rows.computeIfAbsent(
                        table, spec -> tables.rows(spec).stream().collect(Collectors.toMap(Row::id, each -> each)))
                .get(id);
        return row == null ? Map.of() : row.extras();
    }

    private static Json json(Map<String, String> extras) {
        if (extras.isEmpty()) {
            return Json.NULL;
        }
        Json.Members json = Json.object();
        extras.forEach(json::put);
        return json;
    }

    public Json toJson(Route route) {
        return Json.object()
                .put("vehicle", route.vehicle())
                .put("depot", route.depot())
                .put("depart", timeline.toJson(route.depart()))
                .put("return", timeline.toJson(route.back()))
                .put("distance", route.distance())
                .put("extra", json(extras(RoadTables.VEHICLES, route.vehicle())))
                .put("depot_extra", json(extras(RoadTables.DEPOTS, route.depot())))
                .put("stops", Json.list(route.stops(), this::toJson));
    }

    private Json toJson(Stop stop) {
        return Json.object()
                .put("order", stop.order())
                .put("action", Names.of(stop.action()))
                .put("arrive", timeline.toJson(stop.arrive()))
                .put("start", timeline.toJson(stop.start()))
                .put("leave", timeline.toJson(stop.leave()))
                .put("load", stop.load())
                .put("extra", json(extras(RoadTables.ORDERS, stop.order())));
    }

    public Json toJson(Omission omission) {
        return Json.object()
                .put("order", omission.id())
                .put("reason", omission.reason())
                .put("message", omission.message())
                .put("extra", json(extras(RoadTables.ORDERS, omission.id())));
    }

    /** The routes of a plan that have stops. */
    public List<Route> read(JsonView plan) {
        List<Route> routes = new ArrayList<>();
        for (JsonView route : plan.get("routes").items()) {
            List<Stop> stops =
                    route.get("stops").items().stream().map(this::readStop).toList();
            if (!stops.isEmpty()) {
                routes.add(new Route(
                        route.get("vehicle").text(),
                        route.get("depot").text(),
                        route.get("depart").moment(timeline),
                        route.get("return").optionalMoment(timeline),
                        route.get("distance").number(),
                        stops));
            }
        }
        return routes;
    }

    private Stop readStop(JsonView stop) {
        return new Stop(
                stop.get("order").text(),
                stop.get("action").as(CellTypes.choice(Action.class), Action.DELIVER),
                stop.get("arrive").optionalMoment(timeline),
                stop.get("start").moment(timeline),
                stop.get("leave").optionalMoment(timeline),
                stop.get("load").number());
    }

    /** One of the user's own columns in the flat table. */
    private record Extra(TableSpec table, String column) {}

    /**
     * A row for each departure, stop, return and omission.
     *
     * @param loaded what a route has aboard when it leaves its depot
     */
    public List<List<Json>> table(List<Route> routes, List<Omission> unserved, ToDoubleFunction<Route> loaded) {
        List<String> header = new ArrayList<>(HEADER);
        List<Extra> extras = new ArrayList<>();
        for (TableSpec table : List.of(RoadTables.ORDERS, RoadTables.VEHICLES, RoadTables.DEPOTS)) {
            for (String column : tables.extraColumns(table)) {
                boolean taken = header.stream().anyMatch(name -> Names.key(name).equals(Names.key(column)));
                header.add(taken ? table.name() + "." + column : column);
                extras.add(new Extra(table, column));
            }
        }
        List<List<Json>> table = new ArrayList<>();
        table.add(header.stream().map(Json::text).toList());
        double none = Double.NaN;
        for (int number = 1; number <= routes.size(); number++) {
            Route route = routes.get(number - 1);
            Stop depart = new Stop("", Action.DELIVER, none, none, route.depart(), loaded.applyAsDouble(route));
            table.add(row(number, route, none, "depart", depart, extras));
            for (int i = 0; i < route.stops().size(); i++) {
                Stop stop = route.stops().get(i);
                table.add(row(number, route, i + 1, Names.of(stop.action()), stop, extras));
            }
            table.add(row(
                    number,
                    route,
                    none,
                    "return",
                    new Stop("", Action.DELIVER, route.back(), none, none, none),
                    extras));
        }
        Route nobody = new Route("", "", none, none, none, List.of());
        for (Omission omission : unserved) {
            List<Json> row = row(
                    none,
                    nobody,
                    none,
                    "unserved",
                    new Stop(omission.id(), Action.DELIVER, none, none, none, none),
                    extras);
            row.set(HEADER.indexOf("reason"), Json.text(omission.reason()));
            row.set(HEADER.indexOf("message"), Json.text(omission.message()));
            table.add(row);
        }
        return table;
    }

    private List<Json> row(double number, Route route, double position, String action, Stop stop, List<Extra> extras) {
        List<Json> row = new ArrayList<>(List.of(
                Json.number(number),
                Json.text(route.vehicle()),
                Json.text(route.depot()),
                Json.number(position),
                Json.text(action),
                Json.text(stop.order()),
                timeline.toJson(stop.arrive()),
                timeline.toJson(stop.start()),
                timeline.toJson(stop.leave()),
                Json.number(stop.load()),
                Json.NULL,
                Json.NULL));
        for (Extra extra : extras) {
            String id = extra.table() == RoadTables.ORDERS
                    ? stop.order()
                    : extra.table() == RoadTables.VEHICLES ? route.vehicle() : route.depot();
            row.add(Json.text(extras(extra.table(), id).getOrDefault(extra.column(), "")));
        }
        return row;
    }

    /** The first routes as a table for a terminal. */
    public List<String> describe(List<Route> routes) {
        if (routes.isEmpty()) {
            return List.of();
        }
        TextTable table = new TextTable("vehicle", "depot", "depart>", "return>", "distance>", "stops>", "orders");
        for (Route route : routes.subList(0, Math.min(routes.size(), ROUTES_SHOWN))) {
            String orders =
                    route.stops().stream().limit(STOPS_SHOWN).map(Stop::order).collect(Collectors.joining(", "));
            table.add(
                    route.vehicle(),
                    route.depot(),
                    timeline.shortText(route.depart()),
                    timeline.shortText(route.back()),
                    Numbers.fixed(route.distance(), 1),
                    Integer.toString(route.stops().size()),
                    orders + (route.stops().size() > STOPS_SHOWN ? ", ..." : ""));
        }
        List<String> lines = new ArrayList<>(table.lines());
        if (routes.size() > ROUTES_SHOWN) {
            lines.add("... and " + Names.counted(routes.size() - ROUTES_SHOWN, "more route"));
        }
        return lines;
    }
}
