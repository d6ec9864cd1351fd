package dev.lading.delivery;

import dev.lading.Figure;
import dev.lading.Omission;
import dev.lading.Planner;
import dev.lading.Status;
import dev.lading.road.Itinerary;
import dev.lading.road.search.RoadSearch;
import dev.lading.road.search.RoadTask;
import dev.lading.search.Budget;
import dev.lading.table.Outcome;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** The method {@code search}: sets aside what cannot be served, searches for the rest, and makes a plan of the result. */
final class DeliverySearch {

    // Measured times for timing, auditing and writing a plan on a cold JVM.
    private static final double FINISH_SECONDS = 0.05;
    private static final double FINISH_SECONDS_PER_ORDER = 25e-6;
    private static final double FINISH_SECONDS_PER_INSTALL = 100e-6;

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
        budget.reserve(FINISH_SECONDS
                + FINISH_SECONDS_PER_ORDER * problem.orders().size()
                + FINISH_SECONDS_PER_INSTALL * installs);
        Obstacles obstacles = new Obstacles(problem);
        Map<DeliveryOrder, Omission> omissions = new HashMap<>();
        List<DeliveryOrder> candidates = new ArrayList<>();
        for (DeliveryOrder order : problem.orders()) {
            Optional<Omission> obstacle = budget.isOverdue() ? Optional.empty() : obstacles.certain(order);
            obstacle.ifPresentOrElse(omission -> omissions.put(order, omission), () -> candidates.add(order));
        }
        int hopeless = (int) omissions.keySet().stream()
                .filter(order -> order.penalty().isEmpty())
                .count();
        RoadSearch.Result result = RoadSearch.run(task(candidates), penalties(omissions), hopeless, budget);

        List<Itinerary<DeliveryVehicle, DeliveryOrder>> itineraries = result.tours().stream()
                .map(tour -> new Itinerary<>(
                        problem.vehicles().get(tour.member()),
                        problem.depots().get(tour.depot()),
                        tour.jobs().stream().map(candidates::get).toList()))
                .toList();
        Shortfalls shortfalls = new Shortfalls(problem, itineraries, obstacles, balance);
        result.leftOut()
                .forEach((job, added) ->
                        omissions.put(candidates.get(job), shortfalls.explain(candidates.get(job), added)));
        return plan(itineraries, omissions, result.iterations());
    }

    RoadTask task(List<DeliveryOrder> orders) {
        List<RoadTask.Member> fleet = problem.vehicles().stream()
                .map(vehicle -> new RoadTask.Member(
                        vehicle,
                        vehicle.role() == Role.DELIVER ? RoadTask.CARRIER : RoadTask.FOLLOWER,
                        targetLoad(vehicle),
                        vehicle.balanceWeight()))
                .toList();
        return new RoadTask(
                problem.roads(), fleet, orders.stream().map(DeliverySearch::job).toList(), balance);
    }

    private static RoadTask.Job job(DeliveryOrder order) {
        double install = order.stay(Role.INSTALL);
        return new RoadTask.Job(
                order,
                order.asksFor(Role.INSTALL)
                        ? new RoadTask.FollowUp(install, order.installWithin(), order.installBy() - install)
                        : null);
    }

    private double targetLoad(DeliveryVehicle vehicle) {
        return vehicle.targetLoad().orElse(evenShares.computeIfAbsent(vehicle.role(), problem::evenShare));
    }

    private double penalties(Map<DeliveryOrder, Omission> omissions) {
        return problem.orders().stream()
                .filter(omissions::containsKey)
                .mapToDouble(order -> order.penalty().orElse(0))
                .sum();
    }

    private DeliveryPlan plan(
            List<Itinerary<DeliveryVehicle, DeliveryOrder>> itineraries,
            Map<DeliveryOrder, Omission> omissions,
            long iterations) {
        Timetable timetable = new Timetable(problem, itineraries, budget::isClosing);
        List<Figure> costs = new ArrayList<>(timetable.costs());
        costs.add(new Figure("penalties", penalties(omissions)));
        double imbalance = itineraries.stream()
                .mapToDouble(route ->
                        route.vehicle().balanceWeight() * Math.abs(route.demand() - targetLoad(route.vehicle())))
                .sum();
        boolean partial =
                omissions.keySet().stream().anyMatch(order -> order.penalty().isEmpty());
        List<Omission> unserved = problem.orders().stream()
                .map(omissions::get)
                .filter(Objects::nonNull)
                .toList();
        return new DeliveryPlan(
                new Outcome(
                        partial ? Status.PARTIAL : Status.FEASIBLE,
                        List.of(
                                new Figure(Outcome.COST, Outcome.sum(costs)),
                                new Figure(DeliveryPlan.IMBALANCE, imbalance)),
                        costs,
                        Optional.of(unserved),
                        Optional.of(budget.run(Planner.SEARCH, iterations))),
                timetable.routes());
    }
}
