package dev.lading.road.search;

import dev.lading.Figure;
import dev.lading.Omission;
import dev.lading.Planner;
import dev.lading.Status;
import dev.lading.road.Itinerary;
import dev.lading.road.Order;
import dev.lading.road.Reason;
import dev.lading.road.RoadProblem;
import dev.lading.road.Vehicle;
import dev.lading.search.Budget;
import dev.lading.table.Outcome;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;

/** The frame of a road planner's search: it sets aside the orders that no plan can serve, searches for the rest, and keeps the reasons. */
public final class Dispatch<O extends Order> {
    // Measured times for timing, auditing and writing a plan on a cold JVM.
    private static final double FINISH_SECONDS = 0.05;
    private static final double FINISH_SECONDS_PER_VISIT = 25e-6;

    private final List<O> orders;
    private final Predicate<O> mandatory;
    private final Budget budget;
    private final Map<O, Omission> omissions = new HashMap<>();
    private final List<O> candidates = new ArrayList<>();

    /**
     * Sets orders aside.
     *
     * @param effort the work of finishing a plan, in plain visits
     * @param obstacle the reason why no plan can serve an order, if there is one
     */
    public Dispatch(
            List<O> orders,
            Predicate<O> mandatory,
            double effort,
            Function<O, Optional<Omission>> obstacle,
            Budget budget) {
        this.orders = orders;
        this.mandatory = mandatory;
        this.budget = budget;
        budget.reserve(FINISH_SECONDS + FINISH_SECONDS_PER_VISIT * effort);
        for (O order : orders) {
            Optional<Omission> found = budget.isOverdue() ? Optional.empty() : obstacle.apply(order);
            found.ifPresentOrElse(omission -> omissions.put(order, omission), () -> candidates.add(order));
        }
    }

    /** The orders that are the search's jobs. */
    public List<O> candidates() {
        return candidates;
    }

    public List<O> orders(List<Integer> jobs) {
        return jobs.stream().map(candidates::get).toList();
    }

    /**
     * Searches.
     *
     * @param gains for a profit, what the candidates would bring in; empty for a cost
     */
    public RoadSearch.Result search(RoadTask task, OptionalDouble gains) {
        int hopeless = (int) omissions.keySet().stream().filter(mandatory).count();
        return RoadSearch.run(
                task,
                gains.isPresent() ? gains.getAsDouble() - penalties() : penalties(),
                gains.isPresent(),
                hopeless,
                budget);
    }

    /**
     * Gives the orders that the search left out their reasons.
     *
     * @param reason from what serving the order would add to the objective, which is infinite if it fits nowhere
     * @param evident a reason that shows without trying the order, for those that there was no time to try
     */
    public void explain(
            RoadSearch.Result result, BiFunction<O, Double, Omission> reason, Function<O, Optional<Omission>> evident) {
        result.leftOut()
                .forEach((job, added) -> omissions.put(
                        candidates.get(job),
                        Double.isNaN(added)
                                ? evident.apply(candidates.get(job))
                                        .orElseGet(() -> Reason.TIME_LIMIT.of(
                                                candidates.get(job), Budget.untried(orders.size(), "order")))
                                : reason.apply(candidates.get(job), added)));
    }

    /** Those of the orders that are left out so far. */
    public double penalties() {
        return orders.stream()
                .filter(omissions::containsKey)
                .mapToDouble(order -> order.penalty().orElse(0))
                .sum();
    }

    public Outcome outcome(List<Figure> objectives, List<Figure> costs, RoadSearch.Result result) {
        return new Outcome(
                omissions.keySet().stream().anyMatch(mandatory) ? Status.PARTIAL : Status.FEASIBLE,
                objectives,
                costs,
                Optional.of(orders.stream()
                        .map(omissions::get)
                        .filter(Objects::nonNull)
                        .toList()),
                Optional.of(budget.run(Planner.SEARCH, result.iterations())));
    }

    /** The routes, without their times. */
    public <V extends Vehicle> List<Itinerary<V, O>> itineraries(
            RoadSearch.Result result, RoadProblem<?, V, O> problem) {
        return result.tours().stream()
                .map(tour -> new Itinerary<>(
                        problem.vehicles().get(tour.member()), problem.depots().get(tour.depot()), orders(tour.jobs())))
                .toList();
    }
}
