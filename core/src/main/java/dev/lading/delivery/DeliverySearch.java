package dev.lading.delivery;

import dev.lading.Figure;
import dev.lading.road.Itinerary;
import dev.lading.road.search.Dispatch;
import dev.lading.road.search.RoadSearch;
import dev.lading.road.search.RoadTask;
import dev.lading.search.Budget;
import dev.lading.table.Outcome;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The method {@code search}: hands the problem to the road search, and makes a plan of the result. */
final class DeliverySearch {
    /** The work of finishing a plan for each installation, in plain visits. */
    private static final double INSTALL_EFFORT = 4;

    private final DeliveryProblem problem;
    private final boolean balance;
    private final Budget budget;
    private final Map<Role, Double> evenShares = new EnumMap<>(Role.class);

    DeliverySearch(DeliveryProblem problem, boolean balance, Budget budget) {
        this.problem = problem;
        this.balance = balance;
        this.budget = budget;
    }

    DeliveryPlan run() {
        long installs = problem.orders().stream()
                .filter(order -> order.asksFor(Role.INSTALL))
                .count();
        Obstacles obstacles = new Obstacles(problem);
        Dispatch<DeliveryOrder> dispatch = new Dispatch<>(
                problem.orders(),
                order -> order.penalty().isEmpty(),
                problem.orders().size() + INSTALL_EFFORT * installs,
                obstacles::certain,
                budget);
        RoadSearch.Result result = dispatch.search(task(dispatch.candidates()), OptionalDouble.empty());
        List<Itinerary<DeliveryVehicle, DeliveryOrder>> itineraries = dispatch.itineraries(result, problem);
        Shortfalls shortfalls =
                new Shortfalls(problem, itineraries, obstacles, balance ? DeliveryPlan.IMBALANCE : Outcome.COST);
        dispatch.explain(result, shortfalls::explain, shortfalls::evident);
        Timetable timetable = new Timetable(problem, itineraries, budget::isClosing);
        List<Figure> costs = new ArrayList<>(timetable.costs());
        costs.add(new Figure("penalties", dispatch.penalties()));
        double imbalance = itineraries.stream()
                .mapToDouble(route ->
                        route.vehicle().balanceWeight() * Math.abs(route.demand() - targetLoad(route.vehicle())))
                .sum();
        return new DeliveryPlan(
                dispatch.outcome(
                        List.of(
                                new Figure(Outcome.COST, Outcome.sum(costs)),
                                new Figure(DeliveryPlan.IMBALANCE, imbalance)),
                        costs,
                        result),
                timetable.routes());
    }

    RoadTask task(List<DeliveryOrder> orders) {
        List<RoadTask.Member> fleet = problem.vehicles().stream()
                .map(vehicle -> new RoadTask.Member(
                        vehicle,
                        vehicle.role() == Role.DELIVER ? RoadTask.CARRIER : RoadTask.FOLLOWER,
                        targetLoad(vehicle),
                        vehicle.balanceWeight(),
                        RoadTask.Engine.STEADY))
                .toList();
        return new RoadTask(
                problem.roads(),
                fleet,
                orders.stream().map(DeliverySearch::job).toList(),
                balance ? RoadTask.Goal.BALANCE : RoadTask.Goal.COST,
                null,
                null);
    }

    private static RoadTask.Job job(DeliveryOrder order) {
        double install = order.stay(Role.INSTALL);
        return new RoadTask.Job(
                order,
                order.earliest(),
                order.penalty(),
                order.asksFor(Role.INSTALL)
                        ? new RoadTask.FollowUp(install, order.installWithin(), order.installBy() - install)
                        : null);
    }

    private double targetLoad(DeliveryVehicle vehicle) {
        return vehicle.targetLoad().orElse(evenShares.computeIfAbsent(vehicle.role(), problem::evenShare));
    }
}
