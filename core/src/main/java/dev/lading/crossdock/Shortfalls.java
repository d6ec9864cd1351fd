package dev.lading.crossdock;

import dev.lading.Omission;
import dev.lading.road.Headroom;
import dev.lading.road.Reason;
import dev.lading.table.Findings;
import dev.lading.table.Numbers;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Says why a finished plan declines an order, although the order alone might be served. */
final class Shortfalls {
    private final Obstacles obstacles;
    private final Headroom inbound;
    private final Headroom outbound;
    private final double budget;
    private final double spent;

    Shortfalls(CrossdockProblem problem, List<Timetable.Day> days, Obstacles obstacles) {
        this.obstacles = obstacles;
        inbound = headroom(problem, days, Timetable.Day::pickups);
        outbound = headroom(problem, days, Timetable.Day::deliveries);
        budget = problem.budget();
        spent = days.stream()
                .flatMap(day -> day.pickups().stream())
                .mapToDouble(CrossdockOrder::purchase)
                .sum();
    }

    private static Headroom headroom(
            CrossdockProblem problem, List<Timetable.Day> days, Function<Timetable.Day, List<CrossdockOrder>> side) {
        return new Headroom(
                problem.roads(),
                problem.vehicles(),
                days.stream()
                        .map(day ->
                                new Headroom.Load(day.vehicle(), problem.dock(), Timetable.units(side.apply(day)), 0))
                        .toList(),
                "vehicle");
    }

    Omission explain(CrossdockOrder order, double added) {
        if (Double.isFinite(added)) {
            return Reason.MARGIN.of(
                    order,
                    "serving it would add " + Numbers.brief(added) + " to the routes' cost, and its margin"
                            + (order.penalty().isPresent() ? " and penalty come to only " : " is only ")
                            + Numbers.brief(order.worth()));
        }
        return obstacles
                .alone(order)
                .or(() -> evident(order))
                .orElseGet(() -> Reason.TIME.of(
                        order,
                        "no vehicles with room for " + Numbers.precise(order.demand()) + " have the time to pick it up"
                                + inbound.window(order.pickupEarliest(), order.pickupLatest())
                                + ", pass it through the dock and deliver it"
                                + outbound.window(order.earliest(), order.latest())
                                + " (" + outbound.use() + ")"));
    }

    Optional<Omission> evident(CrossdockOrder order) {
        return lackOfMoney(order)
                .or(() -> inbound.lackOfRoom(order, 0)
                        .or(() -> outbound.lackOfRoom(order, 0))
                        .map(room -> Reason.CAPACITY.of(order, room.message())));
    }

    private Optional<Omission> lackOfMoney(CrossdockOrder order) {
        return Findings.exceeds(spent + order.purchase(), budget)
                ? Optional.of(Reason.BUDGET.of(
                        order,
                        "it costs " + Numbers.brief(order.purchase()) + " to buy"
                                + (order.required() ? "" : ", for a margin of " + Numbers.brief(order.worth()))
                                + ", and the other orders leave " + Numbers.brief(Math.max(0, budget - spent))
                                + " of the budget of " + Numbers.brief(budget)))
                : Optional.empty();
    }
}
