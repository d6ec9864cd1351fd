package dev.lading.network;

import dev.lading.Place;
import dev.lading.report.Bars;
import dev.lading.report.Drawing;
import dev.lading.report.Gantt;
import dev.lading.report.Html;
import dev.lading.report.MapPicture;
import dev.lading.report.Pictures;
import dev.lading.report.Plot;
import dev.lading.report.Tag;
import dev.lading.road.Action;
import dev.lading.road.Depot;
import dev.lading.road.Order;
import dev.lading.road.Route;
import dev.lading.road.RoutePictures;
import dev.lading.road.Stop;
import dev.lading.table.Numbers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A network plan's depots and factories, and for each route its stops against their windows, its load and its fuel. */
final class NetworkPictures {
    private static final MapPicture.Pin PUMP =
            new MapPicture.Pin("stop", Drawing.Shape.TRIANGLE, false, "order with fuel");
    private static final Gantt.Style HARD = new Gantt.Style("window", 0.75, "window");
    private static final Gantt.Style SOFT = new Gantt.Style("preferred", 0.45, "preferred window");

    private final NetworkProblem problem;
    private final NetworkPlan plan;
    private final Map<String, NetworkOrder> orders;
    private final Map<String, String> sources = new HashMap<>();

    NetworkPictures(NetworkProblem problem, NetworkPlan plan) {
        this.problem = problem;
        this.plan = plan;
        orders = problem.orders().stream().collect(Collectors.toMap(Order::id, order -> order));
        plan.supply().forEach(each -> sources.put(each.depot(), each.factory()));
    }

    Pictures draw() {
        RoutePictures routes = new RoutePictures(problem);
        MapPicture map = routes.map(
                "Open and closed depots, and their routes",
                plan,
                plan.routes(),
                Order::place,
                depot -> depot.id() + (sources.containsKey(depot.id()) ? " \u2190 " + sources.get(depot.id()) : ""));
        Map<String, List<Tag>> pages = new HashMap<>();
        for (Route route : plan.routes()) {
            routes.draw(
                    map,
                    route,
                    Action.DELIVER,
                    Order::place,
                    order -> Optional.of(((NetworkOrder) order).refuel() ? PUMP : RoutePictures.STOP));
            pages.put(
                    RoutePictures.name(route),
                    Stream.concat(windows(route).stream(), Stream.of(along(route)))
                            .toList());
        }
        List<List<String>> scenarios = new ArrayList<>(List.of(List.of("scenario", "probability>", "cost>", "time>")));
        plan.scenarios()
                .forEach(each -> scenarios.add(List.of(
                        each.scenario(),
                        Numbers.brief(problem.scenarios().stream()
                                .filter(own -> own.id().equals(each.scenario()))
                                .mapToDouble(Scenario::probability)
                                .sum()),
                        Html.figure(each.cost()),
                        Html.figure(each.time()))));
        return new Pictures(
                List.of(
                        Html.section("Map", map.figure(Drawing.WIDE, 640)),
                        Html.section("Depots and factories", supply()),
                        Html.section("Scenarios", Html.table(scenarios)),
                        Html.section(
                                "Routes",
                                routes.table(plan.routes()),
                                Html.note(
                                        "Times are those of the scenario "
                                                + problem.likeliest().id()
                                                + ". Each route's page shows its stops in every scenario, its load and its fuel."))),
                pages);
    }

    private double demand(String id) {
        return orders.containsKey(id) ? orders.get(id).demand() : 0;
    }

    private List<Tag> supply() {
        Map<String, Double> sent = new HashMap<>();
        plan.routes()
                .forEach(route -> sent.merge(
                        route.depot(),
                        route.stops().stream()
                                .mapToDouble(stop -> demand(stop.order()))
                                .sum(),
                        Double::sum));
        Bars depots =
                new Bars("What each depot sends out").explain("work s0", "used").explain("window", "capacity");
        problem.depots().stream()
                .sorted(Comparator.comparing(depot -> !sent.containsKey(depot.id())))
                .forEach(depot -> use(
                        depots,
                        depot.id(),
                        sent.getOrDefault(depot.id(), 0.0),
                        depot.capacity(),
                        !sent.containsKey(depot.id())
                                ? ", closed"
                                : sources.containsKey(depot.id()) ? ", from " + sources.get(depot.id()) : ""));
        Bars factories = new Bars("What each factory makes");
        problem.factories()
                .forEach(factory -> use(
                        factories,
                        factory.id(),
                        sent.entrySet().stream()
                                .filter(each -> factory.id().equals(sources.get(each.getKey())))
                                .mapToDouble(Map.Entry::getValue)
                                .sum(),
                        factory.capacity(),
                        ""));
        return Stream.concat(depots.figures().stream(), factories.figures().stream())
                .toList();
    }

    private static void use(Bars bars, String name, double used, double capacity, String more) {
        boolean limited = Double.isFinite(capacity);
        bars.row(
                name,
                Stream.of(new Bars.Part("window", 0, limited ? capacity : 0), new Bars.Part("work s0", 0, used))
                        .filter(part -> part.to() > 0)
                        .toList(),
                Html.figure(used) + (limited ? " of " + Html.figure(capacity) : "") + more);
    }

    private List<Tag> windows(Route route) {
        Gantt gantt = new Gantt(problem.timeline(), "When each stop starts, by scenario");
        gantt.include(route.depart());
        gantt.include(route.back());
        List<String> scenarios = problem.scenarios().stream().map(Scenario::id).toList();
        for (NetworkOrder order : route.visits().stream()
                .flatMap(stop -> Stream.ofNullable(orders.get(stop.order())))
                .toList()) {
            gantt.row(order.id());
            order.windows().forEach(window -> gantt.backdrop(HARD, window.earliest(), window.latest(), "", "window"));
            if (order.preferFrom() > 0 || Double.isFinite(order.preferTo())) {
                gantt.backdrop(SOFT, order.preferFrom(), order.preferTo(), "", "preferred");
                gantt.include(order.preferFrom() > 0 ? order.preferFrom() : Double.NaN);
            }
            plan.starts(order.id())
                    .forEach(start ->
                            gantt.mark(Math.max(0, scenarios.indexOf(start.name())), start.value(), start.name()));
        }
        return gantt.figures();
    }

    /** The load and, if there is a tank, the fuel against the distance driven. */
    private Tag along(Route route) {
        Tag pair = Tag.of("div pair");
        NetworkVehicle vehicle = problem.vehicles().stream()
                .filter(each -> each.id().equals(route.vehicle()))
                .findFirst()
                .orElse(null);
        Depot depot = problem.depots().stream()
                .filter(each -> each.id().equals(route.depot()))
                .findFirst()
                .orElse(null);
        if (vehicle == null || depot == null) {
            return pair;
        }
        List<Plot.Point> loads = new ArrayList<>(
                List.of(new Plot.Point(0, Route.demandOfTrip(route.stops(), 0, this::demand), depot.id())));
        List<Plot.Point> fuel = new ArrayList<>(List.of(new Plot.Point(0, vehicle.tank(), depot.id())));
        Place here = depot.place();
        double distance = 0;
        for (Stop stop : route.stops().stream()
                .filter(each -> each.action() != Action.BREAK)
                .toList()) {
            NetworkOrder order = orders.get(stop.order());
            Place there = order == null ? depot.place() : order.place();
            String name = order == null ? depot.id() : order.id();
            distance += problem.roads().drive(vehicle, here, there).distance();
            loads.add(new Plot.Point(distance, stop.load(), name + ": leaves with " + Html.figure(stop.load())));
            burn(fuel, vehicle, distance, name);
            if (order == null || order.refuel()) {
                fuel.add(new Plot.Point(distance, vehicle.tank(), name + ": fills up"));
            }
            here = there;
        }
        loads.add(new Plot.Point(route.distance(), loads.get(loads.size() - 1).y(), "end"));
        burn(fuel, vehicle, route.distance(), "end");
        pair.add(new Plot("Load along the route", "distance", "load")
                .series("load", loads, Plot.Join.STEPS)
                .level("capacity", vehicle.capacity())
                .reaching(0)
                .figure(490, 190));
        return Double.isInfinite(vehicle.tank())
                ? pair
                : pair.add(new Plot("Fuel along the route", "distance", "fuel")
                        .series("fuel", fuel, Plot.Join.STRAIGHT)
                        .level("reserve", vehicle.reserve())
                        .reaching(0)
                        .figure(490, 190));
    }

    private static void burn(List<Plot.Point> fuel, NetworkVehicle vehicle, double distance, String name) {
        Plot.Point last = fuel.get(fuel.size() - 1);
        double left = last.y() - vehicle.fuelPerDistance() * (distance - last.x());
        fuel.add(new Plot.Point(distance, left, name + ": arrives with " + Html.figure(left)));
    }
}
