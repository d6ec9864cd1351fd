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
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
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

    /** The vehicle and depot of a route, and how findings name it. */
    public record Use<V extends Vehicle>(String name, V vehicle, Depot depot) {}

    /** A stop, with the order that it names and how long it takes. */
    public record Visit(Stop stop, Order order, double duration) {}

    /** Checks the vehicle and depot that each route names and, if the problem has both, hands the route on. */
    public <R, V extends Vehicle> void eachRoute(
            List<R> routes, Function<R, Route> plain, List<V> fleet, BiConsumer<Use<V>, R> check) {
        Map<String, V> vehicles = fleet.stream().collect(Collectors.toMap(Vehicle::id, vehicle -> vehicle));
        Map<String, Depot> depots = roads.depots().stream().collect(Collectors.toMap(Depot::id, depot -> depot));
        for (int i = 0; i < routes.size(); i++) {
            Route route = plain.apply(routes.get(i));
            String name = "route " + (i + 1) + " (" + route.vehicle() + ")";
            V vehicle = vehicles.get(route.vehicle());
            Depot depot = depots.get(route.depot());
            if (vehicle == null || depot == null) {
                findings.add(name + ": "
                        + (vehicle == null
                                ? route.vehicle() + " is not in vehicles"
                                : route.depot() + " is not in depots"));
                continue;
            }
            if (!vehicle.depot().orElse(depot.id()).equals(depot.id())) {
                findings.add(name + " starts at " + depot.id() + ", but is based at "
                        + vehicle.depot().get());
            }
            routeCounts.merge(vehicle, 1, Integer::sum);
            send(depot, 0);
            vehicleCosts += vehicle.fixedCost();
            check.accept(new Use<>(name, vehicle, depot), routes.get(i));
        }
    }

    /** Checks the legs and hours of a route that states its own times, and adds up what it costs. */
    public void route(Use<?> use, Route route, List<Visit> visits) {
        List<Travel.Way> ways =
                ways(use, visits.stream().map(visit -> visit.order().place()).toList());
        double now = route.depart();
        for (int i = 0; i < visits.size(); i++) {
            Visit visit = visits.get(i);
            now = visit(
                    use.name() + " at " + visit.order().id(),
                    visit.stop(),
                    now + drive(use.vehicle(), ways.get(i)),
                    visit.duration());
        }
        double back = now + drive(use.vehicle(), ways.get(visits.size()));
        findings.statedFigure(
                use.name(),
                "distance",
                route.distance(),
                ways.stream().mapToDouble(Travel.Way::distance).sum(),
                0);
        hours(use, "", route.depart(), back, 1);
        findings.statedTime(use.name(), "return", route.back(), back);
    }

    /** The legs from the depot through these places and back, as the problem gives them. */
    public List<Travel.Way> ways(Use<?> use, List<Place> places) {
        List<Travel.Way> ways = new ArrayList<>();
        for (int i = 0; i <= places.size(); i++) {
            Place from = i == 0 ? use.depot().place() : places.get(i - 1);
            Place to = i == places.size() ? use.depot().place() : places.get(i);
            Optional<Travel.Way> given = roads.travel().way(use.vehicle().id(), from, to);
            if (given.isEmpty()) {
                findings.add(use.name() + " has no way from " + from.name() + " to " + to.name());
            }
            ways.add(given.orElse(new Travel.Way(0, 0, 0)));
        }
        return ways;
    }

    /** Pays for a leg, and returns how long it takes. */
    public double drive(Vehicle vehicle, Travel.Way way) {
        return drive(vehicle, way, vehicle.speed(), 1);
    }

    /** The same at another speed than its usual one, which it has with this probability. */
    public double drive(Vehicle vehicle, Travel.Way way, double speed, double probability) {
        double hours = Double.isNaN(way.time())
                ? way.distance() / speed
                : way.time() * timeline.unit().hours() * (vehicle.speed() / speed);
        travelCosts += probability
                * (Double.isNaN(way.cost())
                        ? way.distance() * vehicle.costPerDistance() + hours * vehicle.costPerDrivingHour()
                        : way.cost());
        return hours / timeline.unit().hours();
    }

    /** Checks a stop's times, and returns when it is over. */
    public double visit(String name, Stop stop, double arrival, double duration) {
        return findings.visit(name, new Findings.Visited(stop.arrive(), stop.start(), stop.leave()), arrival, duration);
    }

    /**
     * Checks a day against its vehicle's and depot's hours, and pays its wages with this probability.
     *
     * @param when the words that name its scenario, if it has one
     */
    public void hours(Use<?> use, String when, double depart, double back, double probability) {
        Vehicle vehicle = use.vehicle();
        Depot depot = use.depot();
        String name = use.name() + when;
        double first = Math.max(vehicle.shiftStart(), depot.opens());
        double last = Math.min(vehicle.shiftEnd(), depot.closes());
        if (findings.later(first, depart)) {
            findings.add(name + " leaves at " + timeline.text(depart) + ", before "
                    + (first == depot.opens() ? "its depot opens" : "shift_start") + " (" + timeline.text(first) + ")");
        }
        if (findings.later(back, last)) {
            findings.add(name + " is back at " + timeline.text(back) + ", after "
                    + (last == depot.closes() ? "its depot closes" : "shift_end") + " (" + timeline.text(last) + ")");
        }
        if (findings.later(back, depart + vehicle.maxDuration())) {
            findings.add(name + " is out for " + timeline.lengthText(back - depart) + ", more than max_duration ("
                    + timeline.lengthText(vehicle.maxDuration()) + ")");
        }
        double wage = probability * vehicle.costPerHour() * timeline.unit().hours();
        wages += wage * (back - (roads.paidFrom() == PaidFrom.SHIFT_START ? first : depart));
        wageRounding += wage * (findings.timeTolerance() + 8 * Math.ulp(back));
    }

    /** Counts what a depot sends out. */
    public void send(Depot depot, double load) {
        depotLoads.merge(depot, load, Double::sum);
    }

    /** Checks what a delivering vehicle has aboard all along its route. */
    public void loads(Use<?> use, List<Visit> visits) {
        double load =
                visits.stream().mapToDouble(visit -> visit.order().demand()).sum();
        send(use.depot(), load);
        double peak = load;
        String where = use.depot().id();
        for (Visit visit : visits) {
            load += visit.order().pickup() - visit.order().demand();
            findings.statedFigure(
                    use.name() + " at " + visit.order().id(),
                    "load",
                    visit.stop().load(),
                    load,
                    1e-12 * peak);
            if (load > peak) {
                peak = load;
                where = visit.order().id();
            }
        }
        if (Findings.exceeds(peak, use.vehicle().capacity())) {
            findings.add(
                    use.name() + " leaves " + where + " with " + Numbers.precise(peak) + ", more than its capacity ("
                            + Numbers.precise(use.vehicle().capacity()) + ")");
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
        return Roads.items(
                depotLoads.keySet().stream().mapToDouble(Depot::fixedCost).sum(), vehicleCosts, travelCosts, wages);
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
