package dev.lading.road.exact;

import dev.lading.exact.Flag;
import dev.lading.exact.Model;
import dev.lading.exact.Sum;
import dev.lading.exact.Variable;
import dev.lading.road.rules.Visit;
import dev.lading.road.search.RoadTask;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** When each visit of a layer starts, in one scenario. */
final class Clock {
    final List<Variable> starts = new ArrayList<>();

    private final Model model;
    private final Layer layer;
    private final Horizon horizon;
    private final int scenario;

    /** By visit, how its vehicle may come to it. */
    private final List<List<Approach>> approaches;

    /**
     * One way to come to a visit.
     *
     * @param arrival when the vehicle is there, having left its depot as early as it may
     * @param opening whether it comes from its depot
     */
    private record Approach(
            Flag flag, RoadTask.Member member, Sum arrival, double soonest, double latest, boolean opening) {}

    Clock(Model model, Layer layer, Horizon horizon, int scenario) {
        this.model = model;
        this.layer = layer;
        this.horizon = horizon;
        this.scenario = scenario;
        Graph graph = layer.graph;
        boolean slowest = graph.gears.stream()
                .allMatch(
                        gear -> stretch(gear.member()) == gear.member().engine().slowest());
        for (int i = 0; i < graph.size(); i++) {
            Visit visit = graph.visits.get(i);
            starts.add(horizon.moment(
                    model,
                    name("start", visit.job()),
                    slowest ? graph.earliest[i] : visit.earliest(),
                    slowest ? graph.latest[i] : visit.latest()));
        }
        approaches = Stream.<List<Approach>>generate(ArrayList::new)
                .limit(graph.size())
                .toList();
        layer.arcs().forEach(arc -> {
            Variable from = starts.get(arc.from());
            approaches
                    .get(arc.to())
                    .add(new Approach(
                            arc.flag(),
                            arc.gear().member(),
                            from.plus(span(arc)),
                            from.least() + span(arc),
                            from.most() + span(arc),
                            false));
        });
        for (Layer.End out : layer.outs) {
            double arrival = out.base().first() + drive(out);
            approaches
                    .get(out.visit())
                    .add(new Approach(out.flag(), out.base().member(), new Sum().add(arrival), arrival, arrival, true));
        }
        serveAfterArriving();
        beBackInTime();
        graph.gears.forEach(this::fitWorkIntoShifts);
    }

    private String name(String what, int... positions) {
        return layer.name(what + (scenario == 0 ? "" : scenario + 1), positions);
    }

    private double stretch(RoadTask.Member member) {
        return member.engine().stretches().get(scenario);
    }

    double drive(Layer.End end) {
        return stretch(end.base().member()) * end.leg().time();
    }

    /** From the start of the last service to the return. */
    double rest(Layer.End home) {
        return layer.visits.get(home.visit()).service() + drive(home);
    }

    private double span(Layer.Arc arc) {
        return layer.visits.get(arc.from()).service()
                + stretch(arc.gear().member()) * arc.leg().time();
    }

    private void serveAfterArriving() {
        for (Layer.Link link : layer.links) {
            double least = link.arcs().stream().mapToDouble(this::span).min().orElseThrow();
            model.require(starts.get(link.to()).atLeast(starts.get(link.from()).plus(least)), link.flag());
            link.arcs().stream()
                    .filter(arc -> span(arc) > least)
                    .forEach(arc -> model.require(
                            starts.get(link.to())
                                    .atLeast(starts.get(link.from()).plus(span(arc))),
                            arc.flag()));
        }
        for (int i = 0; i < starts.size(); i++) {
            Variable start = starts.get(i);
            Sum soonest = new Sum().add(start.least());
            approaches.get(i).forEach(way -> soonest.add(Math.max(0, way.soonest() - start.least()), way.flag()));
            model.require(start.atLeast(soonest));
        }
    }

    private void beBackInTime() {
        List<Sum> latest =
                starts.stream().map(start -> new Sum().add(start.most())).toList();
        layer.arcs()
                .forEach(arc -> latest.get(arc.from())
                        .add(
                                Math.min(
                                        0,
                                        starts.get(arc.to()).most()
                                                - span(arc)
                                                - starts.get(arc.from()).most()),
                                arc.flag()));
        layer.homes.forEach(home -> latest.get(home.visit())
                .add(
                        Math.min(
                                0,
                                home.base().last()
                                        - rest(home)
                                        - starts.get(home.visit()).most()),
                        home.flag()));
        IntStream.range(0, starts.size())
                .forEach(i -> model.require(starts.get(i).atMost(latest.get(i))));
    }

    /** The time that a gear's vehicles drive and serve. */
    Sum work(Graph.Gear gear) {
        Sum work = new Sum();
        layer.arcs().filter(arc -> arc.gear().index() == gear.index()).forEach(arc -> work.add(span(arc), arc.flag()));
        Layer.ends(layer.outs, gear).forEach(out -> work.add(drive(out), out.flag()));
        Layer.ends(layer.homes, gear).forEach(home -> work.add(rest(home), home.flag()));
        return work;
    }

    private void fitWorkIntoShifts(Graph.Gear gear) {
        if (gear.bases().stream().allMatch(base -> Double.isFinite(Math.min(base.last(), base.maxDuration())))) {
            Sum shifts = new Sum();
            gear.bases()
                    .forEach(base ->
                            shifts.add(Math.min(base.last() - base.first(), base.maxDuration()), layer.routes(base)));
            model.require(work(gear).atMost(shifts));
        }
    }

    /**
     * The wages for driving, serving and waiting.
     *
     * @param prompt whether they run from the earliest departure, so that a wait at the first stop is paid too
     */
    Sum wages(boolean prompt) {
        Sum wages = new Sum();
        for (Graph.Gear gear : layer.graph.gears) {
            wages.add(layer.graph.task.wage(gear.member()), work(gear));
        }
        for (int i = 0; i < starts.size(); i++) {
            Map<Double, List<Approach>> byWage = approaches.get(i).stream()
                    .filter(way -> (prompt || !way.opening()) && layer.graph.task.wage(way.member()) > 0)
                    .collect(Collectors.groupingBy(
                            way -> layer.graph.task.wage(way.member()), TreeMap::new, Collectors.toList()));
            int rank = 0;
            for (Map.Entry<Double, List<Approach>> paid : byWage.entrySet()) {
                wages.add(paid.getKey(), waiting(i, rank++, paid.getValue()));
            }
        }
        return wages;
    }

    private Variable waiting(int visit, int rank, List<Approach> ways) {
        Variable start = starts.get(visit);
        double soonest = ways.stream().mapToDouble(Approach::soonest).min().orElseThrow();
        Variable wait = model.real(
                name("wait", layer.visits.get(visit).job(), rank), 0, start.most() - soonest, horizon.ticks());
        Sum least = new Sum();
        for (Approach way : ways) {
            model.require(wait.atLeast(start.minus(way.arrival())), way.flag());
            least.add(Math.max(0, start.least() - way.latest()), way.flag());
        }
        model.require(wait.atLeast(least));
        return wait;
    }

    /** No route is out for longer than its vehicle may be. Each visit knows when its route left. */
    void limitDurations() {
        if (layer.graph.bases.stream().allMatch(base -> base.maxDuration() >= horizon.end() - base.first())) {
            return;
        }
        List<Variable> left = IntStream.range(0, starts.size())
                .mapToObj(i -> horizon.moment(
                        model,
                        name("left", layer.visits.get(i).job()),
                        0,
                        starts.get(i).most()))
                .toList();
        layer.outs.forEach(out ->
                model.require(left.get(out.visit()).plus(drive(out)).atMost(starts.get(out.visit())), out.flag()));
        layer.links.forEach(link -> model.require(left.get(link.to()).atMost(left.get(link.from())), link.flag()));
        layer.homes.stream()
                .filter(home -> Double.isFinite(home.base().maxDuration()))
                .forEach(home -> model.require(
                        starts.get(home.visit())
                                .minus(left.get(home.visit()))
                                .atMost(home.base().maxDuration() - rest(home)),
                        home.flag()));
    }

    /** Service starts on arrival, unless the vehicle may wait and is early: then it starts when the visit opens. */
    void forbidDawdling(boolean mayWait) {
        for (int i = 0; i < starts.size(); i++) {
            Variable start = starts.get(i);
            Visit visit = layer.visits.get(i);
            boolean early = mayWait && approaches.get(i).stream().anyMatch(way -> way.soonest() < visit.earliest());
            Flag waits = early ? model.flag(name("waits", visit.job())) : model.never();
            model.require(start.atMost(visit.earliest()), waits);
            Sum latest = new Sum().add(start.most());
            for (Approach way : approaches.get(i)) {
                model.require(start.atMost(way.arrival()), way.flag(), waits.not());
                latest.add(Math.min(0, Math.max(way.latest(), visit.earliest()) - start.most()), way.flag());
            }
            model.require(start.atMost(latest));
        }
    }
}
