package dev.lading.road;

import dev.lading.Internal;
import dev.lading.Omission;
import dev.lading.table.CellTypes;
import dev.lading.table.FlatTable;
import dev.lading.table.Json;
import dev.lading.table.JsonView;
import dev.lading.table.Names;
import dev.lading.table.Numbers;
import dev.lading.table.OwnColumns;
import dev.lading.table.Tables;
import dev.lading.table.TextTable;
import dev.lading.table.Timeline;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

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

    public Json toJson(Route route) {
        return Json.object()
                .put("vehicle", route.vehicle())
                .put("depot", route.depot())
                .put("depart", timeline.toJson(route.depart()))
                .put("return", timeline.toJson(route.back()))
                .put("distance", route.distance())
                .put("extra", own.of(RoadTables.VEHICLES, route.vehicle()))
                .put("depot_extra", own.of(RoadTables.DEPOTS, route.depot()))
                .put("stops", Json.list(route.stops(), this::toJson));
    }

    private Json.Members toJson(Stop stop) {
        return Json.object()
                .put("order", stop.order())
                .put("action", Names.of(stop.action()))
                .put("arrive", timeline.toJson(stop.arrive()))
                .put("start", timeline.toJson(stop.start()))
                .put("leave", timeline.toJson(stop.leave()))
                .put("load", stop.load())
                .put("extra", own.of(RoadTables.ORDERS, stop.order()));
    }

    public Json.Members toJson(Omission omission) {
        return own.omission(omission, "order", RoadTables.ORDERS);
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

    /**
     * A row for each departure, stop, return and omission.
     *
     * @param loaded what a route has aboard when it leaves its depot
     */
    public List<List<Json>> table(List<Route> routes, List<Omission> unserved, ToDoubleFunction<Route> loaded) {
        FlatTable table = new FlatTable(
                own,
                HEADER,
                new FlatTable.Link("order", RoadTables.ORDERS),
                new FlatTable.Link("vehicle", RoadTables.VEHICLES),
                new FlatTable.Link("depot", RoadTables.DEPOTS));
        for (int number = 1; number <= routes.size(); number++) {
            Route route = routes.get(number - 1);
            List<Json.Members> lines = new ArrayList<>();
            lines.add(Json.object()
                    .put("action", "depart")
                    .put("leave", timeline.toJson(route.depart()))
                    .put("load", loaded.applyAsDouble(route)));
            route.stops().forEach(stop -> lines.add(toJson(stop).put("stop", lines.size())));
            lines.add(Json.object().put("action", "return").put("arrive", timeline.toJson(route.back())));
            for (Json.Members line : lines) {
                table.add(line.put("route", number)
                        .put("vehicle", route.vehicle())
                        .put("depot", route.depot()));
            }
        }
        unserved.forEach(omission -> table.add(toJson(omission).put("action", "unserved")));
        return table.lines();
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
