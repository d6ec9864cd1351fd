package dev.lading.road.exact;

import dev.lading.exact.Candidate;
import dev.lading.exact.Decomposition;
import dev.lading.exact.Flag;
import dev.lading.exact.Linear;
import dev.lading.exact.Model;
import dev.lading.exact.Sum;
import dev.lading.exact.Values;
import dev.lading.exact.Variable;
import dev.lading.road.rules.Base;
import dev.lading.road.rules.Duty;
import dev.lading.road.search.Draft;
import dev.lading.road.search.RoadTask;
import dev.lading.search.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A road task as a choice among whole routes, each of which keeps all its own rules. At a cross-dock a route is a
 * vehicle's whole day. What ties routes together in time is left to splits of one moment for each job: the start of its
 * delivery, or when its goods change hands at the dock. The limits hold the earliest such moments, and then the latest.
 */
final class RouteMaster implements RoadFormulation, Decomposition {
    /** A set of visits must fit in the bits of a long. */
    static final int MOST_JOBS = 64;

    final RoadTask task;
    final List<Totals> layers = new ArrayList<>();

    // What the routes' legs, wages and soft windows cost; their imbalance; and by scenario their summed starts.
    final Variable cost;
    final Variable imbalance;
    final List<Variable> starts;

    /** At a cross-dock, by a day's last pickup and first delivery. */
    final Variable[][] turns;

    final Horizon horizon;

    private final Model model = new Model();
    private final List<Flag> served;
    private final Commitments commitments;
    private final List<List<Linear>> choices;

    RouteMaster(RoadTask task, Graph firsts, Graph seconds) {
        this.task = task;
        boolean docked = task.dock() != null;
        int jobs = task.jobs().size();
        served = IntStream.range(0, jobs)
                .mapToObj(job -> model.flag("served", job))
                .toList();
        layers.add(new Totals(model, firsts, served, null));
        layers.add(new Totals(model, seconds, served, docked ? layers.get(0) : null));
        turns = Totals.grid(model, docked ? jobs : 0, jobs, true);
        cost = model.total(false);
        imbalance = model.total(false);
        RoadTask.Conditions conditions = task.conditions();
        starts = Stream.generate(() -> model.total(false))
                .limit(conditions == null ? 0 : conditions.probabilities().size())
                .toList();
        horizon = Horizon.of(task, List.of(firsts, seconds));
        commitments = new Commitments(model, served, layers);
        List<Totals> fleets = docked ? layers.subList(0, 1) : layers;
        fleets.forEach(commitments::limitFleet);
        choices = List.of(
                IntStream.range(0, commitments.open.size())
                        .filter(depot -> task.roads().depots().get(depot).fixedCost() > 0)
                        .<Linear>mapToObj(commitments.open::get)
                        .toList(),
                List.copyOf(served),
                docked
                                && task.fleet().stream()
                                        .allMatch(member -> member.vehicle().fixedCost() == 0)
                        ? List.of()
                        : fleets.stream()
                                .<Linear>map(layer -> Sum.of(Stream.of(layer.routes)))
                                .toList(),
                List.copyOf(commitments.sources()),
                docked
                        ? List.of()
                        : fleets.stream()
                                .<Linear>flatMap(layer -> Stream.of(layer.routes))
                                .toList());
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public List<Flag> served() {
        return served;
    }

    @Override
    public Sum objective(RoadTask.Goal goal) {
        return switch (goal) {
            case COST -> commitments.cost.plus(cost);
            case BALANCE -> imbalance.plus(0);
            case TIME ->
                Commitments.robustTime(
                        model,
                        Objects.requireNonNull(task.conditions()),
                        starts,
                        served.size() * horizon.end(),
                        horizon.ticks());
        };
    }

    @Override
    public Optional<Decomposition> decomposition() {
        return Optional.of(this);
    }

    @Override
    public double[] limits() {
        return DoubleStream.concat(
                        DoubleStream.generate(() -> 0).limit(served.size()),
                        DoubleStream.generate(() -> Double.POSITIVE_INFINITY).limit(served.size()))
                .toArray();
    }

    @Override
    public List<List<Linear>> choices() {
        return choices;
    }

    @Override
    public List<List<Linear>> groupings() {
        return List.of(layers.stream()
                .<Linear>flatMap(layer -> Stream.of(layer.on).flatMap(Stream::of))
                .toList());
    }

    @Override
    public int mostRoutes() {
        long fleet = task.fleet().stream()
                .mapToLong(member -> member.vehicle().count())
                .sum();
        return (int) Math.min(fleet, 2L * served.size());
    }

    @Override
    public Pricer pricer(Budget budget) {
        RoadTask.CrossDock dock = task.dock();
        return dock == null ? new RoutePricer(this, budget) : new DayPricer(this, dock, budget);
    }

    /** A column's owner is its base's index. Its stops are visits of the first layer, and those of the second as complements. */
    @Override
    public Optional<Draft> draft(Values values) {
        List<Duty> runs = new ArrayList<>();
        for (Candidate.Share share : values.shares()) {
            Candidate column = share.column();
            Graph seconds = layers.get(1).graph();
            List<Integer> first = IntStream.of(column.stops())
                    .filter(stop -> stop >= 0)
                    .boxed()
                    .toList();
            List<Integer> second = IntStream.of(column.stops())
                    .filter(stop -> stop < 0)
                    .mapToObj(stop -> seconds.visits.get(~stop).job())
                    .toList();
            Base base = Stream.concat(seconds.bases.stream(), layers.get(0).graph().bases.stream())
                    .filter(each -> each.index() == column.owner())
                    .findFirst()
                    .orElseThrow();
            if (share.weight() > 0.5) {
                runs.add(
                        task.dock() != null
                                ? new Duty(base, second, first)
                                : new Duty(base, List.of(), first.isEmpty() ? second : first));
            }
        }
        return commitments.draft(runs, values);
    }
}
