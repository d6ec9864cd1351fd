package dev.lading.road;

import dev.lading.Figure;
import dev.lading.Internal;
import dev.lading.Place;
import dev.lading.table.Findings;
import dev.lading.table.Names;
import dev.lading.table.Numbers;
import dev.lading.table.Outcome;
import dev.lading.table.Timeline;
import dev.lading.travel.Travel;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The rules that every road plan keeps, in plain code that shares no arithmetic with the search. */
@Internal
public final class RoadAudit {
    private final Roads roads;
    private final Timeline timeline;
    private final Findings findings;
    private final Map<Vehicle, Integer> routeCounts = new LinkedHashMap<>();
    private final Map<Depot, Double> depotLoads = new LinkedHashMap<>();
    private double vehicleCosts;
    private double travelCosts;
    private double wages;
    private double wageRounding;

    public RoadAudit(Roads roads, Findings findings) {
        this.roads = roads;
        this.timeline = roads.timeline();
        this.findings = findings;
    }

    /** A stop, with the order that it names and how long it takes. */
    public record Visit(Stop stop, Order order, double duration) {}

    /** Checks a route's depot, legs and hours, and adds up what it costs. */
    public void route(String name, Route route, Vehicle vehicle, Depot depot, List<Visit> visits) {
        routeCounts.merge(vehicle, 1, Integer::sum);
        depotLoads.putIfAbsent(depot, 0.0);
        if (!vehicle.depot().orElse(depot.id()).equals(depot.id())) {
            findings.add(name + " starts at " + depot.id() + ", but is based at "
                    + vehicle.depot().get());
        }
        double now = route.depart();
        double distance = 0;
        Place here = depot.place();
        for (Visit visit : visits) {
            Travel.Way way = drive(name, vehicle, here, visit.order().place());
            Stop stop = visit.stop();
            now = findings.visit(
                    name + " at " + visit.order().id(),
                    new Findings.Visited(stop.arrive(), stop.start(), stop.leave()),
                    now + way.time(),
                    visit.duration());
            distance += way.distance();
            here = visit.order().place();
        }
        Travel.Way home = drive(name, vehicle, here, depot.place());
        findings.statedFigure(name, "distance", route.distance(), distance + home.distance(), 0);
        hours(name, route, vehicle, depot, now + home.time());
    }

    private Travel.Way drive(String name, Vehicle vehicle, Place from, Place to) {
        Optional<Travel.Way> given = roads.travel().way(vehicle.id(), from, to);
        if (given.isEmpty()) {
            findings.add(name + " has no way from " + from.name() + " to " + to.name());
        }
        Travel.Way way = given.orElse(new Travel.Way(0, 0, 0));
        double hours = Double.isNaN(way.time())
                ? way.distance() / vehicle.speed()
                : way.time() * timeline.unit().hours();
        double cost = Double.isNaN(way.cost())
                ? way.distance() * vehicle.costPerDistance() + hours * vehicle.costPerDrivingHour()
                : way.cost();
        travelCosts += cost;
        return new Travel.Way(way.distance(), hours / timeline.unit().hours(), cost);
    }

    private void hours(String name, Route route, Vehicle vehicle, Depot depot, double back) {
        double first = Math.max(vehicle.shiftStart(), depot.opens());
        double last = Math.min(vehicle.shiftEnd(), depot.closes());
        if (findings.later(first, route.depart())) {
            findings.add(name + " leaves at " + timeline.text(route.depart()) + ", before "
                    + (first == depot.opens() ? "its depot opens" : "shift_start") + " (" + timeline.text(first) + ")");
        }
        if (findings.later(back, last)) {
            findings.add(name + " is back at " + timeline.text(back) + ", after "
                    + (last == depot.closes() ? "its depot closes" : "shift_end") + " (" + timeline.text(last) + ")");
        }
        if (findings.later(back, route.depart() + vehicle.maxDuration())) {
            findings.add(name + " is out for " + timeline.lengthText(back - route.depart())
                    + ", more than max_duration (" + timeline.lengthText(vehicle.maxDuration()) + ")");
        }
        findings.statedTime(name, "return", route.back(), back);
        double wage = vehicle.costPerHour() * timeline.unit().hours();
        vehicleCosts += vehicle.fixedCost();
        wages += wage * (back - (roads.paidFrom() == PaidFrom.SHIFT_START ? first : route.depart()));
        wageRounding += wage * (findings.timeTolerance() + 8 * Math.ulp(back));
    }

    /** Checks what a delivering vehicle has aboard all along its route. */
    public void loads(String name, Vehicle vehicle, Depot depot, List<Visit> visits) {
        double load =
                visits.stream().mapToDouble(visit -> visit.order().demand()).sum();
        depotLoads.merge(depot, load, Double::sum);
        double peak = load;
        String where = depot.id();
        for (Visit visit : visits) {
            load += visit.order().pickup() - visit.order().demand();
            findings.statedFigure(
                    name + " at " + visit.order().id(), "load", visit.stop().load(), load, 1e-12 * peak);
            if (load > peak) {
                peak = load;
                where = visit.order().id();
            }
        }
        if (Findings.exceeds(peak, vehicle.capacity())) {
            findings.add(name + " leaves " + where + " with " + Numbers.precise(peak) + ", more than its capacity ("
                    + Numbers.precise(vehicle.capacity()) + ")");
        }
    }

    public void window(Order order, double start) {
        findings.window(
                order.id() + " is served",
                start,
                RoadTables.EARLIEST,
                order.earliest(),
                RoadTables.LATEST,
                order.latest());
    }

    /** Checks the limits that routes share, and returns what depots and routes cost. Call it after the last route. */
    public List<Figure> finish() {
        routeCounts.forEach((vehicle, routes) -> {
            if (routes > vehicle.count()) {
                findings.add(vehicle.id() + " drives " + Names.counted(routes, "route") + ", but its count is "
                        + vehicle.count());
            }
        });
        depotLoads.forEach((depot, load) -> {
            if (Findings.exceeds(load, depot.capacity())) {
                findings.add("depot " + depot.id() + " sends out " + Numbers.precise(load)
                        + ", more than its capacity (" + Numbers.precise(depot.capacity()) + ")");
            }
        });
        return List.of(
                new Figure(
                        "depots",
                        depotLoads.keySet().stream()
                                .mapToDouble(Depot::fixedCost)
                                .sum()),
                new Figure("vehicles", vehicleCosts),
                new Figure("travel", travelCosts),
                new Figure("wages", wages));
    }

    /** By how much the wages may be off because the plan's times are rounded. */
    public double wageRounding() {
        return wageRounding;
    }

    /** Checks that the plan is open about what it leaves out, and returns the penalties. */
    public <O extends Order> double omissions(
            List<O> orders, Set<String> served, Predicate<O> mandatory, Outcome plan) {
        Set<String> musts = orders.stream().filter(mandatory).map(Order::id).collect(Collectors.toSet());
        findings.omissions(
                plan, RoadTables.ORDERS, orders.stream().map(Order::id).toList(), served, musts::contains);
        return orders.stream()
                .filter(order -> !served.contains(order.id()))
                .mapToDouble(order -> order.penalty().orElse(0))
                .sum();
    }
}
