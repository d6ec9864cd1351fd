package dev.lading.road.exact;

import dev.lading.exact.Decomposition;
import dev.lading.exact.Flag;
import dev.lading.exact.Model;
import dev.lading.exact.Sum;
import dev.lading.exact.Ticks;
import dev.lading.exact.Values;
import dev.lading.road.PaidFrom;
import dev.lading.road.rules.Base;
import dev.lading.road.rules.Duty;
import dev.lading.road.search.Draft;
import dev.lading.road.search.RoadTask;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A road task as a compact model, with a flag for each leg: two layers of routes, and what the task's planner adds to them. */
final class RoadModel implements RoadFormulation {
    private final Model model = new Model();
    private final List<Flag> served;
    private final RoadTask task;
    private final Layer first;
    private final Layer second;
    private final List<Loads> loads = new ArrayList<>();
    private final Commitments commitments;
    private final Sum cost = new Sum();
    private @Nullable NetworkRules network;

    RoadModel(RoadTask task, Graph firsts, Graph seconds) {
        this.task = task;
        RoadTask.CrossDock dock = task.dock();
        RoadTask.Conditions conditions = task.conditions();
        served = IntStream.range(0, task.jobs().size())
                .mapToObj(job -> model.flag("served", job))
                .toList();
        first = new Layer(model, "deliver", firsts, served);
        second = new Layer(model, dock == null ? "install" : "pickup", seconds, served);
        Ticks loadTicks = Ticks.covering(
                first.visits.stream().flatMapToDouble(visit -> DoubleStream.of(visit.demand(), visit.pickup())),
                first.visits.stream()
                        .mapToDouble(visit -> visit.demand() + visit.pickup())
                        .sum());
        for (Layer layer : List.of(first, second)) {
            loads.add(new Loads(model, layer, loadTicks));
            cost.add(layer.travel());
        }
        commitments = new Commitments(model, served, List.of(first, second));
        model.spares().forEach(model::require);
        Horizon horizon = Horizon.of(task, List.of(firsts, seconds));
        if (dock != null) {
            cost.add(new DockRules(model, dock, second, first, horizon).cost());
        } else if (conditions != null) {
            commitments.limitFleet(first);
            network = new NetworkRules(model, conditions, first, horizon);
            cost.add(network.timeCosts());
        } else {
            commitments.limitFleet(first);
            commitments.limitFleet(second);
            installAfterDelivery(steadyClock(first, horizon), steadyClock(second, horizon));
        }
        cost.add(commitments.cost);
    }

    private Clock steadyClock(Layer layer, Horizon horizon) {
        Clock clock = new Clock(model, layer, horizon, 0);
        clock.limitDurations();
        cost.add(clock.wages(task.roads().paidFrom() == PaidFrom.SHIFT_START));
        return clock;
    }

    private void installAfterDelivery(Clock deliveries, Clock installations) {
        for (int i = 0; i < second.visits.size(); i++) {
            int job = second.visits.get(i).job();
            Sum wait = installations
                    .starts
                    .get(i)
                    .minus(deliveries.starts.get(job))
                    .add(-first.visits.get(job).service());
            model.require(wait.atLeast(0), served.get(job));
            if (task.jobs().get(job).addition() instanceof RoadTask.FollowUp followUp
                    && Double.isFinite(followUp.within())) {
                model.require(wait.atMost(followUp.within()), served.get(job));
            }
        }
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
            case COST -> cost;
            case BALANCE -> Sum.of(loads.stream().map(Loads::imbalance));
            case TIME -> Objects.requireNonNull(network).robustTime();
        };
    }

    @Override
    public Optional<Decomposition> decomposition() {
        return Optional.empty();
    }

    @Override
    public Optional<Draft> draft(Values values) {
        List<Duty> all = Stream.of(first, second)
                .flatMap(layer -> layer.runs(values).stream())
                .toList();
        if (task.dock() == null) {
            return commitments.draft(all, values);
        }
        List<Duty> days = second.graph.bases.stream()
                .map(base -> new Duty(base, jobs(second, base, values), jobs(first, base, values)))
                .filter(day -> !day.pickups().isEmpty() || !day.jobs().isEmpty())
                .toList();
        return commitments.draft(days, values);
    }

    private static List<Integer> jobs(Layer layer, Base base, Values values) {
        return layer.runs(values).stream()
                .filter(run -> run.base().index() == base.index())
                .flatMap(run -> run.jobs().stream())
                .toList();
    }
}
