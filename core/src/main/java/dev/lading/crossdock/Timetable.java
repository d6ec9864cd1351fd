package dev.lading.crossdock;

import dev.lading.Figure;
import dev.lading.road.Action;
import dev.lading.road.Agenda;
import dev.lading.road.Diary;
import dev.lading.road.Itinerary;
import dev.lading.road.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Gives each stop of a vehicle's day its times, from when it sets out and when it leaves the dock, and adds up the costs. */
final class Timetable {
    /** A day before its stops have times. */
    record Day(
            Itinerary<CrossdockVehicle, CrossdockOrder> outbound,
            double depart,
            List<CrossdockOrder> pickups,
            double leave) {
        CrossdockVehicle vehicle() {
            return outbound.vehicle();
        }

        List<CrossdockOrder> deliveries() {
            return outbound.orders();
        }
    }

    private final CrossdockProblem problem;
    private final List<CrossdockRoute> routes = new ArrayList<>();
    private final List<Diary> diaries = new ArrayList<>();

    Timetable(CrossdockProblem problem, List<Day> days) {
        this.problem = problem;
        days.forEach(this::add);
    }

    List<CrossdockRoute> routes() {
        return routes;
    }

    List<Figure> costs() {
        return Diary.costs(problem.roads(), diaries);
    }

    static double units(List<CrossdockOrder> orders) {
        return orders.stream().mapToDouble(Order::demand).sum();
    }

    private void add(Day day) {
        Diary diary = new Diary(
                problem.roads(), day.outbound(), day.outbound().agenda().orElse(Agenda.from(day.depart())), 1);
        day.pickups()
                .forEach(order ->
                        diary.visit(order.errand(Action.PICKUP), time -> Math.max(time, order.pickupEarliest())));
        double arrive =
                diary.reach(day.pickups().isEmpty() ? null : problem.dock().place());
        List<CrossdockOrder> unload = without(day.pickups(), day.deliveries());
        double unloaded =
                arrive + (unload.isEmpty() ? 0 : problem.setupTime() + problem.handlingTime() * units(unload));
        diary.handle(unloaded);
        diary.reach(null);
        diary.handle(day.leave());
        day.deliveries().forEach(order -> diary.visit(order.errand(Action.DELIVER), order::opening));
        if (day.deliveries().isEmpty()) {
            diary.reach(null);
        } else {
            diary.finish();
        }
        diaries.add(diary);
        routes.add(new CrossdockRoute(
                diary.route(false),
                new DockCall(
                        arrive,
                        unload.stream().map(Order::id).toList(),
                        unloaded,
                        without(day.deliveries(), day.pickups()).stream()
                                .map(Order::id)
                                .toList(),
                        day.leave())));
    }

    private static List<CrossdockOrder> without(List<CrossdockOrder> orders, List<CrossdockOrder> others) {
        Set<CrossdockOrder> kept = Set.copyOf(others);
        return orders.stream().filter(order -> !kept.contains(order)).toList();
    }
}
