package dev.lading.crossdock;

import dev.lading.Figure;
import dev.lading.Place;
import dev.lading.road.Action;
import dev.lading.road.Order;
import dev.lading.road.PaidFrom;
import dev.lading.road.Roads;
import dev.lading.road.Route;
import dev.lading.road.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Gives each stop of a vehicle's day its times, from when it sets out and when it leaves the dock, and adds up the costs. */
final class Timetable {
    /** A day before its stops have times. */
    record Day(
            CrossdockVehicle vehicle,
            double depart,
            List<CrossdockOrder> pickups,
            double leave,
            List<CrossdockOrder> deliveries) {}

    private final CrossdockProblem problem;
    private final List<CrossdockRoute> routes = new ArrayList<>();
    private double vehicles;
    private double travel;
    private double wages;

    // Of the day being timed.
    private final List<Stop> stops = new ArrayList<>();
    private double distance;

    Timetable(CrossdockProblem problem, List<Day> days) {
        this.problem = problem;
        days.forEach(this::add);
    }

    List<CrossdockRoute> routes() {
        return routes;
    }

    List<Figure> costs() {
        return Roads.items(routes.isEmpty() ? 0 : problem.dock().fixedCost(), vehicles, travel, wages);
    }

    static double units(List<CrossdockOrder> orders) {
        return orders.stream().mapToDouble(Order::demand).sum();
    }

    private void add(Day day) {
        CrossdockVehicle vehicle = day.vehicle();
        stops.clear();
        distance = 0;
        double arrive = drive(vehicle, day.pickups(), Action.PICKUP, day.depart());
        double back = drive(vehicle, day.deliveries(), Action.DELIVER, day.leave());
        List<CrossdockOrder> unload = without(day.pickups(), day.deliveries());
        double unloaded =
                arrive + (unload.isEmpty() ? 0 : problem.setupTime() + problem.handlingTime() * units(unload));
        routes.add(new CrossdockRoute(
                new Route(vehicle.id(), problem.dock().id(), day.depart(), back, distance, stops),
                new DockCall(
                        arrive,
                        unload.stream().map(Order::id).toList(),
                        unloaded,
                        without(day.deliveries(), day.pickups()).stream()
                                .map(Order::id)
                                .toList(),
                        day.leave())));
        vehicles += vehicle.fixedCost();
        wages += vehicle.costPerHour()
                * problem.timeUnit().hours()
                * (back
                        - (problem.paidFrom() == PaidFrom.SHIFT_START
                                ? vehicle.firstDeparture(problem.dock())
                                : day.depart()));
    }

    private static List<CrossdockOrder> without(List<CrossdockOrder> orders, List<CrossdockOrder> others) {
        Set<CrossdockOrder> kept = Set.copyOf(others);
        return orders.stream().filter(order -> !kept.contains(order)).toList();
    }

    /** Drives one tour, and returns when it is back. */
    private double drive(CrossdockVehicle vehicle, List<CrossdockOrder> orders, Action action, double depart) {
        boolean fetches = action == Action.PICKUP;
        Place here = problem.dock().place();
        double now = depart;
        double load = fetches ? 0 : units(orders);
        for (CrossdockOrder order : orders) {
            Place there = fetches ? order.pickupPlace() : order.place();
            double arrive = now + leg(vehicle, here, there);
            double start = Math.max(arrive, fetches ? order.pickupEarliest() : order.earliest());
            now = start + (fetches ? order.pickupService() : order.service());
            load += fetches ? order.demand() : -order.demand();
            stops.add(new Stop(order.id(), action, arrive, start, now, Math.max(0, load)));
            here = there;
        }
        return orders.isEmpty() ? now : now + leg(vehicle, here, problem.dock().place());
    }

    private double leg(CrossdockVehicle vehicle, Place from, Place to) {
        Roads.Drive drive = problem.roads().drive(vehicle, from, to);
        distance += drive.distance();
        travel += drive.cost();
        return drive.time();
    }
}
