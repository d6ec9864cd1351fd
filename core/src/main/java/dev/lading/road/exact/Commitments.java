package dev.lading.road.exact;

import dev.lading.exact.Flag;
import dev.lading.exact.Linear;
import dev.lading.exact.Model;
import dev.lading.exact.Sum;
import dev.lading.exact.Ticks;
import dev.lading.exact.Values;
import dev.lading.exact.Variable;
import dev.lading.road.Depot;
import dev.lading.road.rules.Base;
import dev.lading.road.rules.Duty;
import dev.lading.road.rules.Sketch;
import dev.lading.road.rules.Visit;
import dev.lading.road.search.Draft;
import dev.lading.road.search.RoadTask;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The decisions that no single route holds: which depots open, what they buy from whom, and which jobs are left out. */
final class Commitments {
    final List<Flag> open = new ArrayList<>();
    final Sum cost = new Sum();

    private final Model model;
    private final RoadTask task;
    private final List<Sum> sent = new ArrayList<>();
    private final List<List<Flag>> sources = new ArrayList<>();

    /** The first of the layers delivers. */
    Commitments(Model model, List<Flag> served, List<? extends Assignment> layers) {
        this.model = model;
        task = layers.get(0).graph().task;
        IntStream.range(0, task.roads().depots().size()).forEach(depot -> addDepot(depot, layers));
        IntStream.range(0, served.size())
                .forEach(job ->
                        cost.add(task.jobs().get(job).worth(), served.get(job).not()));
        RoadTask.Conditions conditions = task.conditions();
        if (conditions != null && !conditions.plants().isEmpty()) {
            chooseFactories(conditions.plants());
        }
        RoadTask.CrossDock dock = task.dock();
        if (dock != null && Double.isFinite(dock.budget())) {
            Sum spent = new Sum();
            IntStream.range(0, served.size())
                    .forEach(job -> spent.add(task.jobs().get(job).price(), served.get(job)));
            model.require(spent.atMost(dock.budget()));
        }
    }

    private void addDepot(int index, List<? extends Assignment> layers) {
        Depot depot = task.roads().depots().get(index);
        Flag used = model.flag("open", index);
        Sum load = new Sum();
        for (Assignment layer : layers) {
            List<Base> own = layer.graph().bases.stream()
                    .filter(base -> base.depot() == index)
                    .toList();
            for (Base base : own) {
                model.require(
                        layer.routes(base).atMost(used.times(base.kind().rows().size())));
                load.add(layer == layers.get(0) ? 1 : 0, layer.total(base, Visit::demand));
            }
            IntStream.range(0, depot.fixedCost() > 0 ? layer.graph().size() : 0)
                    .forEach(visit ->
                            model.spare(used.atLeast(Sum.of(own.stream().map(base -> layer.on(base, visit))))));
        }
        if (Double.isFinite(depot.capacity())) {
            model.require(load.atMost(used.times(depot.capacity())));
        }
        open.add(used);
        sent.add(load);
        cost.add(depot.fixedCost(), used);
    }

    /** No more of each kind drive than there are, and each is paid for. */
    void limitFleet(Assignment layer) {
        Map<Base.Kind, Sum> routes = new LinkedHashMap<>();
        layer.graph()
                .bases
                .forEach(base ->
                        routes.computeIfAbsent(base.kind(), kind -> new Sum()).add(layer.routes(base)));
        routes.forEach((kind, count) -> {
            model.require(count.atMost(kind.rows().size()));
            cost.add(kind.member().vehicle().fixedCost(), count);
        });
    }

    private void chooseFactories(List<RoadTask.Plant> plants) {
        double[] demands =
                task.jobs().stream().mapToDouble(job -> job.order().demand()).toArray();
        double all = DoubleStream.of(demands).sum();
        Ticks ticks = Ticks.covering(DoubleStream.of(demands), all);
        List<Sum> made = Stream.generate(Sum::new).limit(plants.size()).toList();
        for (int depot = 0; depot < open.size(); depot++) {
            List<Flag> choices = new ArrayList<>();
            Sum bought = new Sum();
            for (int plant = 0; plant < plants.size(); plant++) {
                double most = Math.min(
                        all,
                        Math.min(
                                plants.get(plant).capacity(),
                                task.roads().depots().get(depot).capacity()));
                Variable amount = model.real(Model.name("buys", depot, plant), 0, most, ticks);
                choices.add(model.flag("source", depot, plant));
                model.require(amount.atMost(choices.get(plant).times(most)));
                bought.add(amount);
                made.get(plant).add(amount);
                cost.add(plants.get(plant).unitCost(), amount);
            }
            model.require(Sum.of(choices.stream()).is(open.get(depot)));
            model.require(bought.is(sent.get(depot)));
            sources.add(choices);
        }
        IntStream.range(0, plants.size())
                .forEach(plant -> model.require(
                        made.get(plant).atMost(Math.min(all, plants.get(plant).capacity()))));
    }

    List<Flag> sources() {
        return sources.stream().flatMap(List::stream).toList();
    }

    /** Mulvey's objective of each scenario's summed starts, none of which is more than {@code most}. */
    static Sum robustTime(
            Model model, RoadTask.Conditions conditions, List<? extends Linear> sums, double most, Ticks ticks) {
        Sum mean = new Sum();
        IntStream.range(0, sums.size())
                .forEach(scenario -> mean.add(conditions.probabilities().get(scenario), sums.get(scenario)));
        Sum time = mean.plus(0);
        for (int scenario = 0; conditions.riskWeight() > 0 && sums.size() > 1 && scenario < sums.size(); scenario++) {
            // What lies above the mean weighs as much as what lies below it.
            Variable above = model.real(Model.name("above", scenario), 0, most, ticks);
            model.require(above.atLeast(sums.get(scenario).minus(mean)));
            time.add(2 * conditions.riskWeight() * conditions.probabilities().get(scenario), above);
        }
        return time;
    }

    /** The decisions of a solution with these runs; empty if a cross-dock's have no times that keep the rules. */
    Optional<Draft> draft(List<Duty> runs, Values values) {
        return new Sketch(
                        runs,
                        sources.stream()
                                .map(choices -> IntStream.range(0, choices.size())
                                        .filter(plant -> values.holds(choices.get(plant)))
                                        .findFirst()
                                        .orElse(0))
                                .toList())
                .draft(task);
    }
}
