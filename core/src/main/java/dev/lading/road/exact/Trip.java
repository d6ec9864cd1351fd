package dev.lading.road.exact;

import dev.lading.road.PaidFrom;
import dev.lading.road.search.RoadTask;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A tour from one base that is built stop by stop, with all that its own rules and costs depend on. The arrays hold the
 * state after each number of stops, so going back costs nothing.
 */
final class Trip {
    final Graph graph;
    final Base base;
    final int rank;
    final int scenarios;
    final double[] stretches;
    final double[] probabilities;
    final double wage;

    // By visit. The windows may be narrowed from outside.
    final double[] earliest;
    final double[] latest;
    final double[] service;
    final double[] demand;

    /** By place and place, where the depot comes after the visits. Infinite where there is no way. */
    final double[][] times;

    final double[][] costs;

    /** By count of stops: the last of them. */
    final int[] stops;

    /** By count and scenario, the earliest start at the last stop. */
    final double[][] starts;

    /** By count, the time that the vehicle has driven and served until the last start, and the latest that it may have left. */
    final double[] work;

    final double[] departure;
    final double[] load;

    private final RoadTask.@Nullable Conditions conditions;
    private final double[][] distances;
    private final RoadTask.Preference[] wishes;
    private final double[] pickup;
    private final boolean prompt;
    private final double capacity;
    private final double range;
    private final double[] spent;
    private final double[] peak;
    private final double[] collected;
    private final double[] driven;

    /** Its wages are those of its work alone if it is only a part of a day. */
    private final boolean whole;

    Trip(Graph graph, Base base) {
        this.graph = graph;
        this.base = base;
        RoadTask task = graph.task;
        int count = graph.size();
        rank = graph.bases.indexOf(base);
        conditions = task.conditions();
        stretches = base.member().engine().stretches().stream()
                .mapToDouble(stretch -> stretch)
                .toArray();
        scenarios = stretches.length;
        probabilities = conditions == null
                ? new double[] {1}
                : conditions.probabilities().stream().mapToDouble(each -> each).toArray();
        wage = task.wage(base.member());
        whole = task.dock() == null;
        prompt = conditions != null || task.roads().paidFrom() == PaidFrom.SHIFT_START;
        capacity = base.capacity() + 1e-9 * Math.max(base.capacity(), 1e-3);
        range = base.member().engine().range() * (1 + 1e-9);
        earliest = figures(Visit::earliest);
        latest = figures(Visit::latest);
        service = figures(Visit::service);
        demand = figures(Visit::demand);
        pickup = figures(Visit::pickup);
        wishes = IntStream.rangeClosed(0, count)
                .mapToObj(i -> i < count
                                && task.jobs().get(graph.visits.get(i).job()).addition()
                                        instanceof RoadTask.Preference wish
                        ? wish
                        : new RoadTask.Preference(0, Double.POSITIVE_INFINITY, false))
                .toArray(RoadTask.Preference[]::new);
        latest[count] = base.last();
        times = legs(Stretch::time);
        costs = legs(Stretch::cost);
        distances = legs(Stretch::distance);
        stops = new int[count + 2];
        starts = new double[count + 2][scenarios];
        work = new double[count + 2];
        departure = new double[count + 2];
        load = new double[count + 2];
        spent = new double[count + 2];
        peak = new double[count + 2];
        collected = new double[count + 2];
        driven = new double[count + 2];
        stops[0] = count;
        departure[0] = conditions == null ? Double.POSITIVE_INFINITY : base.first();
        Arrays.fill(starts[0], base.first());
    }

    /** The number that stands for the depot. */
    int depot() {
        return graph.size();
    }

    private double[] figures(ToDoubleFunction<Visit> figure) {
        return DoubleStream.concat(graph.visits.stream().mapToDouble(figure), DoubleStream.of(0))
                .toArray();
    }

    private double[][] legs(ToDoubleFunction<Stretch> figure) {
        Graph.Gear gear = graph.gears.stream()
                .filter(each -> each.bases().contains(base))
                .findFirst()
                .orElseThrow();
        double[][] legs = new double[depot() + 1][depot() + 1];
        for (int from = 0; from <= depot(); from++) {
            for (int to = 0; to <= depot(); to++) {
                boolean reached = from != to
                        && (from == depot() || graph.reaches[rank][from])
                        && (to == depot() || graph.reaches[rank][to]);
                Stretch leg = !reached
                        ? null
                        : from == depot()
                                ? graph.outs[rank][to]
                                : to == depot() ? graph.homes[rank][from] : gear.legs()[from][to];
                legs[from][to] = leg == null ? Double.POSITIVE_INFINITY : figure.applyAsDouble(leg);
            }
        }
        return legs;
    }

    /** Goes on from this many stops to a visit, or back to the depot. False if that breaks a rule. */
    boolean extend(int count, int to) {
        int from = stops[count];
        int next = count + 1;
        load[next] = load[count] + demand[to];
        collected[next] = collected[count] + pickup[to];
        peak[next] = Math.max(peak[count] + demand[to], collected[next]);
        driven[next] = (wishes[from].refuel() ? 0 : driven[count]) + distances[from][to];
        if (peak[next] > capacity || driven[next] > range) {
            return false;
        }
        double cost = spent[count] + costs[from][to];
        for (int scenario = 0; scenario < scenarios; scenario++) {
            double arrival = starts[count][scenario] + service[from] + stretches[scenario] * times[from][to];
            double start = Math.max(arrival, earliest[to]);
            if (!Graph.fits(start, latest[to])
                    || (conditions != null && conditions.neverWaits() && !Graph.fits(start, arrival))) {
                return false;
            }
            starts[next][scenario] = start;
            cost += probabilities[scenario] * (earliness(to, start) + lateness(to, start));
        }
        stops[next] = to;
        spent[next] = cost;
        work[next] = work[count] + service[from] + times[from][to];
        departure[next] = conditions == null ? Math.min(departure[count], latest[to] - work[next]) : departure[count];
        return Graph.fits(duration(next), base.maxDuration());
    }

    double earliness(int visit, double start) {
        return conditions == null ? 0 : conditions.earlyCost() * Math.max(0, wishes[visit].from() - start);
    }

    double lateness(int visit, double start) {
        return conditions == null ? 0 : conditions.lateCost() * Math.max(0, start - wishes[visit].to());
    }

    /** The least time from leaving the depot to the last start. */
    double duration(int count) {
        return Math.max(work[count], starts[count][0] - departure[count]);
    }

    /** Whether it is paid from its earliest departure. */
    boolean isPrompt() {
        return prompt;
    }

    /** Whether its waits are paid. */
    boolean isWhole() {
        return whole;
    }

    /** What its legs, wages and soft windows come to so far. */
    double cost(int count) {
        if (wage == 0 || !whole || !prompt) {
            return spent[count] + wage * (whole ? duration(count) : work[count]);
        }
        double paid = 0;
        for (int scenario = 0; scenario < scenarios; scenario++) {
            paid += probabilities[scenario] * (starts[count][scenario] - base.first());
        }
        return spent[count] + wage * paid;
    }

    /** Of the tour that has just come home after this many stops. */
    double imbalance(int count) {
        return base.member().balanceWeight()
                * Math.abs(load[count] - base.member().targetLoad());
    }

    /** Drives to these visits and home. False if that breaks a rule. */
    boolean drive(int[] visits) {
        for (int count = 0; count <= visits.length; count++) {
            if (!extend(count, count < visits.length ? visits[count] : depot())) {
                return false;
            }
        }
        return true;
    }
}
