package dev.lading.crossdock;

import dev.lading.Place;
import dev.lading.report.Drawing;
import dev.lading.report.Gantt;
import dev.lading.report.Html;
import dev.lading.report.MapPicture;
import dev.lading.report.Pictures;
import dev.lading.report.Tag;
import dev.lading.road.Action;
import dev.lading.road.Depot;
import dev.lading.road.Order;
import dev.lading.road.Route;
import dev.lading.road.RoutePictures;
import dev.lading.table.TextTable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A cross-dock plan's two sides, and what happens at the dock between them. */
final class CrossdockPictures {
    private static final MapPicture.Pin SUPPLIER =
            new MapPicture.Pin("stop", Drawing.Shape.TRIANGLE, false, "supplier");
    private static final Gantt.Style UNLOADING = new Gantt.Style("work s1", 0.7, "unloading");
    private static final Gantt.Style RELOADING = new Gantt.Style("total", 0.45, "reloading");

    private final CrossdockProblem problem;
    private final CrossdockPlan plan;
    private final Map<String, Double> demands;

    CrossdockPictures(CrossdockProblem problem, CrossdockPlan plan) {
        this.problem = problem;
        this.plan = plan;
        demands = problem.orders().stream().collect(Collectors.toMap(Order::id, Order::demand));
    }

    Pictures draw() {
        RoutePictures pictures = new RoutePictures(problem);
        List<Route> routes = plan.routes().stream().map(CrossdockRoute::route).toList();
        Function<Order, Place> suppliers = order -> ((CrossdockOrder) order).pickupPlace();
        MapPicture inbound = pictures.map("Pickup tours", plan, routes, suppliers, Depot::id);
        MapPicture outbound = pictures.map("Delivery tours", plan, routes, Order::place, Depot::id);
        Gantt days = new Gantt(problem.timeline(), "Each vehicle's day");
        Gantt dock = new Gantt(problem.timeline(), "The calls at the dock, in the order of arrival");
        for (CrossdockRoute day : plan.routes()) {
            pictures.draw(inbound, day.route(), Action.PICKUP, suppliers, order -> Optional.of(SUPPLIER));
            pictures.draw(
                    outbound, day.route(), Action.DELIVER, Order::place, order -> Optional.of(RoutePictures.STOP));
            RoutePictures.row(days, day.route());
            call(days, day.dock());
        }
        Map<Integer, Integer> rows = new HashMap<>();
        for (int index : plan.arrivals()) {
            rows.put(index, dock.row(RoutePictures.name(routes.get(index))));
            call(dock, plan.routes().get(index).dock());
        }
        List<List<String>> moves =
                new ArrayList<>(List.of(List.of("order", "units>", "from route", "unloaded>", "to route", "leaves>")));
        for (CrossdockPlan.Move move : plan.moves()) {
            DockCall giver = plan.routes().get(move.from()).dock();
            DockCall taker = plan.routes().get(move.to()).dock();
            dock.link(
                    rows.getOrDefault(move.from(), 0),
                    giver.unloaded(),
                    rows.getOrDefault(move.to(), 0),
                    reloads(taker),
                    move.order(),
                    "goods that change vehicles");
            moves.add(List.of(
                    move.order(),
                    Html.figure(demands.getOrDefault(move.order(), 0.0)),
                    RoutePictures.name(routes.get(move.from())),
                    problem.timeline().shortText(giver.unloaded()),
                    RoutePictures.name(routes.get(move.to())),
                    problem.timeline().shortText(taker.leave())));
        }
        return new Pictures(
                List.of(
                        Html.section(
                                "Both sides",
                                Tag.of("div pair").add(inbound.figure(490, 490)).add(outbound.figure(490, 490))),
                        Html.section("Timeline", days.figures()),
                        Html.section("The dock", dock.figures())
                                .add(moves.size() > 1 ? Html.table(moves) : Html.note("No order changes vehicles.")),
                        Html.section("Routes", pictures.table(routes))),
                Map.of());
    }

    /** When its reloading starts. */
    private double reloads(DockCall call) {
        return call.reload().isEmpty()
                ? call.leave()
                : call.leave()
                        - problem.setupTime()
                        - problem.handlingTime()
                                * call.reload().stream()
                                        .mapToDouble(id -> demands.getOrDefault(id, 0.0))
                                        .sum();
    }

    private void call(Gantt gantt, DockCall call) {
        gantt.bar(UNLOADING, call.arrive(), call.unloaded(), "", "unloads " + TextTable.few(call.unload()));
        gantt.bar(Gantt.Style.WAITING, call.unloaded(), reloads(call), "", "waits");
        gantt.bar(RELOADING, reloads(call), call.leave(), "", "reloads " + TextTable.few(call.reload()));
        if (call.unload().isEmpty() && call.reload().isEmpty()) {
            gantt.mark(3, call.leave(), "passes the dock with its own goods");
        }
    }
}
