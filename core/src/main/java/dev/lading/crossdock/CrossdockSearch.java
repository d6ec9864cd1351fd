package dev.lading.crossdock;

import dev.lading.Figure;
import dev.lading.road.search.Dispatch;
import dev.lading.road.search.RoadSearch;
import dev.lading.road.search.RoadTask;
import dev.lading.search.Budget;
import dev.lading.table.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The method {@code search}: hands the problem to the road search, and makes a plan of the result. */
final class CrossdockSearch {
    /** The work of finishing a plan for each order, in plain visits. */
    private static final double EFFORT = 5;

    private final CrossdockProblem problem;

    CrossdockSearch(CrossdockProblem problem) {
        this.problem = problem;
    }

    CrossdockPlan run(Budget budget) {
        Obstacles obstacles = new Obstacles(problem);
        Dispatch<CrossdockOrder> dispatch = new Dispatch<>(
                problem.orders(),
                CrossdockOrder::required,
                EFFORT * problem.orders().size(),
                obstacles::certain,
                budget);
        double margins = dispatch.candidates().stream()
                .mapToDouble(order -> (order.sellPrice() - order.buyPrice()) * order.demand())
                .sum();
        RoadSearch.Result result = dispatch.search(task(dispatch.candidates()), OptionalDouble.of(margins));
        List<Timetable.Day> days = new ArrayList<>();
        for (RoadSearch.Tour tour : result.tours()) {
            RoadSearch.Inbound inbound = tour.inbound().orElseThrow();
            days.add(new Timetable.Day(
                    problem.vehicles().get(tour.member()),
                    inbound.depart(),
                    dispatch.orders(inbound.jobs()),
                    inbound.leave(),
                    dispatch.orders(tour.jobs())));
        }
        Shortfalls shortfalls = new Shortfalls(problem, days, obstacles);
        dispatch.explain(result, shortfalls::explain, shortfalls::evident);
        Timetable timetable = new Timetable(problem, days);
        List<CrossdockOrder> bought =
                days.stream().flatMap(day -> day.pickups().stream()).toList();
        List<Figure> items = CrossdockPlan.items(
                bought.stream()
                        .mapToDouble(order -> order.sellPrice() * order.demand())
                        .sum(),
                bought.stream().mapToDouble(CrossdockOrder::purchase).sum(),
                timetable.costs(),
                dispatch.penalties());
        return new CrossdockPlan(
                dispatch.outcome(List.of(new Figure(CrossdockPlan.PROFIT, Outcome.sum(items))), items, result),
                timetable.routes());
    }

    RoadTask task(List<CrossdockOrder> orders) {
        return new RoadTask(
                problem.roads(),
                problem.vehicles().stream()
                        .map(vehicle -> RoadTask.Member.carrier(vehicle, RoadTask.Engine.STEADY))
                        .toList(),
                orders.stream().map(CrossdockSearch::job).toList(),
                RoadTask.Goal.COST,
                null,
                new RoadTask.CrossDock(
                        problem.setupTime(),
                        problem.handlingTime(),
                        problem.inboundUntil(),
                        problem.outboundFrom(),
                        problem.outboundUntil(),
                        problem.budget()));
    }

    private static RoadTask.Job job(CrossdockOrder order) {
        return new RoadTask.Job(
                order,
                order.earliest(),
                order.required() ? OptionalDouble.empty() : OptionalDouble.of(Math.max(0, order.worth())),
                new RoadTask.Purchase(
                        order.pickupPlace(),
                        order.pickupEarliest(),
                        order.pickupLatest(),
                        order.pickupService(),
                        order.purchase(),
                        order.worth()));
    }
}
