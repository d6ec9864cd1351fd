package dev.lading.road.exact;

import dev.lading.exact.Linear;
import dev.lading.exact.Model;
import dev.lading.exact.Sum;
import dev.lading.exact.Ticks;
import dev.lading.exact.Variable;
import dev.lading.road.rules.Base;
import dev.lading.road.search.RoadTask;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** What a depot network adds to its routes: scenarios, soft windows and tanks. */
final class NetworkRules {
    /** Up to this weight on risk, no later start can make the robust time less. */
    private static final double HARMLESS_RISK = 0.5;

    private final Model model;
    private final RoadTask task;
    private final RoadTask.Conditions conditions;
    private final Layer layer;
    private final Horizon horizon;
    private final List<Clock> clocks;

    private boolean punctual;

    NetworkRules(Model model, RoadTask.Conditions conditions, Layer layer, Horizon horizon) {
        this.model = model;
        this.conditions = conditions;
        this.layer = layer;
        this.horizon = horizon;
        task = layer.graph.task;
        clocks = IntStream.range(0, conditions.probabilities().size())
                .mapToObj(scenario -> new Clock(model, layer, horizon, scenario))
                .toList();
        if (conditions.neverWaits() || conditions.earlyCost() > 0) {
            forbidDawdling();
        }
        limitFuel();
    }

    /** Needed only where a later start could gain. */
    private void forbidDawdling() {
        if (!punctual) {
            clocks.forEach(clock -> clock.forbidDawdling(!conditions.neverWaits()));
        }
        punctual = true;
    }

    private RoadTask.Preference preference(int visit) {
        return (RoadTask.Preference)
                Objects.requireNonNull(task.jobs().get(visit).addition());
    }

    private void limitFuel() {
        double whole = layer.visits.size()
                        * layer.arcs()
                                .mapToDouble(arc -> arc.leg().distance())
                                .max()
                                .orElse(0)
                + layer.outs.stream()
                        .mapToDouble(out -> out.leg().distance())
                        .max()
                        .orElse(0);
        if (layer.graph.bases.stream().allMatch(base -> Double.isInfinite(range(base)))) {
            return;
        }
        double most = Math.min(
                whole,
                layer.graph.bases.stream()
                        .mapToDouble(NetworkRules::range)
                        .max()
                        .orElse(0));
        List<Variable> driven = layer.visits.stream()
                .map(visit -> model.real(layer.name("driven", visit.job()), 0, most, Ticks.fine(most)))
                .toList();
        IntFunction<Linear> sinceFill = visit -> preference(visit).refuel() ? new Sum() : driven.get(visit);
        layer.outs.forEach(
                out -> model.require(driven.get(out.visit()).atLeast(out.leg().distance()), out.flag()));
        layer.arcs()
                .forEach(arc -> model.require(
                        driven.get(arc.to())
                                .atLeast(sinceFill
                                        .apply(arc.from())
                                        .plus(arc.leg().distance())),
                        arc.flag()));
        layer.homes.stream()
                .filter(home -> Double.isFinite(range(home.base())))
                .forEach(home -> model.require(
                        sinceFill
                                .apply(home.visit())
                                .atMost(range(home.base()) - home.leg().distance()),
                        home.flag()));
        for (Base base : layer.graph.bases) {
            for (int i = 0; Double.isFinite(range(base)) && i < driven.size(); i++) {
                model.require(driven.get(i).atMost(range(base)), layer.on(base, i));
            }
        }
    }

    private static double range(Base base) {
        return base.member().engine().range();
    }

    /** The expected wages, and what service outside the preferred windows is expected to cost. */
    Sum timeCosts() {
        Sum cost = new Sum();
        for (int scenario = 0; scenario < clocks.size(); scenario++) {
            double probability = conditions.probabilities().get(scenario);
            cost.add(probability, clocks.get(scenario).wages(true));
            for (int i = 0; i < layer.visits.size(); i++) {
                Variable start = clocks.get(scenario).starts.get(i);
                RoadTask.Preference wish = preference(i);
                if (conditions.earlyCost() > 0 && wish.from() > start.least()) {
                    cost.add(
                            probability * conditions.earlyCost(),
                            excess(
                                    "early",
                                    i,
                                    scenario,
                                    start.times(-1).add(wish.from()),
                                    wish.from() - start.least()));
                }
                if (conditions.lateCost() > 0 && wish.to() < start.most()) {
                    cost.add(
                            probability * conditions.lateCost(),
                            excess("late", i, scenario, start.plus(-wish.to()), start.most() - wish.to()));
                }
            }
        }
        return cost;
    }

    private Variable excess(String what, int visit, int scenario, Sum amount, double most) {
        Variable excess = model.real(layer.name(what, visit, scenario), 0, most, horizon.ticks());
        model.require(excess.atLeast(amount), layer.served(visit));
        return excess;
    }

    /** Mulvey's objective: the expected sum of the service starts, and its weighted mean deviation. */
    Sum robustTime() {
        if (conditions.riskWeight() > HARMLESS_RISK) {
            forbidDawdling();
        }
        List<Sum> sums =
                IntStream.range(0, clocks.size()).mapToObj(this::summedStarts).toList();
        return Commitments.robustTime(
                model, conditions, sums, layer.visits.size() * horizon.end(), Ticks.fine(horizon.end()));
    }

    private Sum summedStarts(int scenario) {
        Sum sum = new Sum();
        for (int i = 0; i < layer.visits.size(); i++) {
            Variable start = clocks.get(scenario).starts.get(i);
            Variable counted = horizon.moment(model, layer.name("counted", i, scenario), 0, start.most());
            model.require(counted.is(start), layer.served(i));
            model.require(counted.atMost(layer.served(i).times(start.most())));
            sum.add(counted);
        }
        return sum;
    }
}
