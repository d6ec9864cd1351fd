package dev.lading.road;

import dev.lading.Internal;
import dev.lading.Omission;
import dev.lading.Plan;
import dev.lading.table.CellTypes;
import dev.lading.table.FlatTable;
import dev.lading.table.Json;
import dev.lading.table.JsonView;
import dev.lading.table.Names;
import dev.lading.table.Numbers;
import dev.lading.table.Outcome;
import dev.lading.table.OwnColumns;
import dev.lading.table.Tables;
import dev.lading.table.TextTable;
import dev.lading.table.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Routes and omissions as JSON, as a flat table and as lines of a summary, with the user's own columns. */
@Internal
public final class RouteFormats {
    private static final List<String> HEADER = List.of(
            "route", "vehicle", "depot", "stop", "action", "order", "arrive", "start", "leave", "load", "reason",
            "message");

    private final Timeline timeline;
    private final OwnColumns own;

    public RouteFormats(Tables tables, Timeline timeline) {
        this.own = new OwnColumns(tables);
        this.timeline = timeline;
    }

    public Json toJson(Route route, List<Json.Members> stops) {
        return Json.object()
                .put("vehicle", route.vehicle())
                .put("depot", route.depot())
                .put("depart", timeline.toJson(route.depart()))
                .put("return", timeline.toJson(route.back()))
                .put("distance", route.distance())
                .put("extra", own.of(RoadTables.VEHICLES, route.vehicle()))
                .put("depot_extra", own.of(RoadTables.DEPOTS, route.depot()))
                .put("stops", Json.list(stops, stop -> stop));
    }

    public List<Json.Members> stops(Route route) {
        return route.stops().stream().map(this::toJson).toList();
    }

    public Json.Members toJson(Stop stop) {
        return Json.object()
                .put("order", stop.order())
                .put("action", Names.of(stop.action()))
                .put("arrive", timeline.toJson(stop.arrive()))
                .put("start", timeline.toJson(stop.start()))
                .put("leave", timeline.toJson(stop.leave()))
                .put("load", stop.load())
                .put("extra", own.of(RoadTables.ORDERS, stop.order()));
    }

    public void writeUnserved(Outcome plan, Json.Members json) {
        plan.unserved().ifPresent(unserved -> json.put("unserved", Json.list(unserved, this::toJson)));
    }

    private Json.Members toJson(Omission omission) {
        return own.omission(omission, "order", RoadTables.ORDERS);
    }

    /**
     * The routes of a plan that have stops.
     *
     * @param timed whether departures and starts are decisions, which a plan must state
     */
    public List<Route> read(JsonView plan, boolean timed) {
        return plan.get("routes").items().stream()
                .filter(route -> !route.get("stops").items().isEmpty())
                .map(route -> read(route, route.get("stops").items(), timed))
                .toList();
    }

    public Route read(JsonView route, List<JsonView> stops, boolean timed) {
        return new Route(
                route.get("vehicle").text(),
                route.get("depot").text(),
                moment(route.get("depart"), timed),
                moment(route.get("return"), false),
                route.get("distance").number(),
                stops.stream()
                        .map(stop -> new Stop(
                                stop.get("order").text(),
                                stop.get("action").as(CellTypes.choice(Action.class), Action.DELIVER),
                                moment(stop.get("arrive"), false),
                                moment(stop.get("start"), timed),
                                moment(stop.get("leave"), false),
                                stop.get("load").number()))
                        .toList());
    }

    private double moment(JsonView value, boolean required) {
        return required ? value.moment(timeline) : value.optionalMoment(timeline);
    }

    /**
     * A route's lines of the flat table: its departure, its stops and its return.
     *
     * @param loaded what it has aboard when it leaves its depot
     */
    public List<Json.Members> lines(Route route, double loaded, List<Json.Members> stops) {
        List<Json.Members> lines = new ArrayList<>();
        lines.add(Json.object()
                .put("action", "depart")
                .put("leave", timeline.toJson(route.depart()))
                .put("load", loaded));
        stops.forEach(stop -> lines.add(stop.put("stop", lines.size())));
        lines.add(Json.object().put("action", "return").put("arrive", timeline.toJson(route.back())));
        return lines;
    }

    /**
     * The flat table: each route's lines in turn, and one for each omission.
     *
     * @param more the planner's own columns
     */
    public List<List<Json>> table(
            List<Route> routes, List<String> more, Function<Route, List<Json.Members>> lines, List<Omission> unserved) {
        FlatTable table = new FlatTable(
                own,
                Stream.concat(HEADER.stream(), more.stream()).toList(),
                new FlatTable.Link("order", RoadTables.ORDERS),
                new FlatTable.Link("vehicle", RoadTables.VEHICLES),
                new FlatTable.Link("depot", RoadTables.DEPOTS));
        for (int number = 1; number <= routes.size(); number++) {
            Route route = routes.get(number - 1);
            for (Json.Members line : lines.apply(route)) {
                table.add(line.put("route", number)
                        .put("vehicle", route.vehicle())
                        .put("depot", route.depot()));
            }
        }
        unserved.forEach(omission -> table.add(toJson(omission).put("action", "unserved")));
        return table.lines();
    }

    /** The words that lead up to a table of routes. */
    public static String served(int orders, Plan plan, String by, List<Route> routes) {
        return (orders - plan.unserved().size()) + " of " + Names.counted(orders, "order") + " served by " + by
                + ", over a distance of "
                + Numbers.fixed(routes.stream().mapToDouble(Route::distance).sum(), 1);
    }

    /** The first routes as a table for a terminal. */
    public List<String> describe(List<Route> routes) {
        TextTable table = new TextTable("vehicle", "depot", "depart>", "return>", "distance>", "stops>", "orders");
        for (Route route : routes) {
            table.add(
                    route.vehicle(),
                    route.depot(),
                    timeline.shortText(route.depart()),
                    timeline.shortText(route.back()),
                    Numbers.fixed(route.distance(), 1),
                    Integer.toString(route.stops().size()),
                    TextTable.few(route.stops().stream().map(Stop::order).toList()));
        }
        return table.lines("route");
    }
}
