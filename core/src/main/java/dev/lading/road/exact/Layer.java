package dev.lading.road.exact;

import dev.lading.exact.Flag;
import dev.lading.exact.Model;
import dev.lading.exact.Structure;
import dev.lading.exact.Sum;
import dev.lading.exact.Values;
import dev.lading.road.rules.Base;
import dev.lading.road.rules.Duty;
import dev.lading.road.rules.Stretch;
import dev.lading.road.rules.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The routes of one role: which base serves each visit, and which legs are driven. */
final class Layer implements Assignment {
    /** A leg between two visits, as one gear drives it. */
    record Arc(int from, int to, Graph.Gear gear, Stretch leg, Flag flag) {}

    /** The arcs of all gears between two visits. */
    record Link(int from, int to, List<Arc> arcs, Flag flag) {}

    /** A leg between a depot and a visit. */
    record End(int visit, Base base, Stretch leg, Flag flag) {}

    final Graph graph;
    final List<Visit> visits;
    final List<Link> links = new ArrayList<>();
    final List<End> outs = new ArrayList<>();
    final List<End> homes = new ArrayList<>();

    private final Model model;
    private final String word;
    private final List<Flag> served;
    private final Flag[][] on;

    /**
     * Adds the routes to a model.
     *
     * @param word what the names of its variables begin with
     * @param jobs whether each job is served
     */
    Layer(Model model, String word, Graph graph, List<Flag> jobs) {
        this.model = model;
        this.word = word;
        this.graph = graph;
        visits = graph.visits;
        served = visits.stream().map(visit -> jobs.get(visit.job())).toList();
        on = new Flag[graph.bases.size()][visits.size()];
        addBases();
        addLinks();
        graph.gears.forEach(this::conserveFlow);
        keepBasesAlongRoutes();
        forbidLoops();
    }

    String name(String what, int... positions) {
        return Model.name(word + "_" + what, positions);
    }

    private Flag flag(String what, int... positions) {
        return model.flag(name(what, positions));
    }

    Flag served(int visit) {
        return served.get(visit);
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public Flag on(Base base, int visit) {
        return on[graph.bases.indexOf(base)][visit];
    }

    @Override
    public Sum routes(Base base) {
        return Sum.of(
                outs.stream().filter(out -> out.base().index() == base.index()).map(End::flag));
    }

    Stream<Arc> arcs() {
        return links.stream().flatMap(link -> link.arcs().stream());
    }

    /** What the legs cost, wages aside. */
    Sum travel() {
        Sum cost = new Sum();
        arcs().forEach(arc -> cost.add(arc.leg().cost(), arc.flag()));
        Stream.concat(outs.stream(), homes.stream())
                .forEach(end -> cost.add(end.leg().cost(), end.flag()));
        return cost;
    }

    private void addBases() {
        for (int i = 0; i < visits.size(); i++) {
            Sum any = new Sum();
            int job = visits.get(i).job();
            for (int rank = 0; rank < on.length; rank++) {
                Base base = graph.bases.get(rank);
                on[rank][i] = graph.reaches[rank][i] ? flag("on", job, base.index()) : model.never();
                any.add(on[rank][i]);
                addEnd(outs, i, base, graph.outs[rank][i], "first");
                addEnd(homes, i, base, graph.homes[rank][i], "last");
            }
            model.require(any.is(served(i)));
        }
        for (Base base : graph.bases) {
            model.require(routes(base)
                    .is(Sum.of(homes.stream()
                            .filter(home -> home.base().index() == base.index())
                            .map(End::flag))));
            IntStream.range(0, visits.size())
                    .forEach(i -> model.require(routes(base).atLeast(on(base, i))));
        }
    }

    private void addEnd(List<End> ends, int visit, Base base, @Nullable Stretch leg, String what) {
        if (leg != null) {
            End end = new End(visit, base, leg, flag(what, visits.get(visit).job(), base.index()));
            model.require(end.flag().atMost(on(base, visit)));
            ends.add(end);
        }
    }

    private void addLinks() {
        for (int i = 0; i < visits.size(); i++) {
            for (int j = 0; j < visits.size(); j++) {
                int from = visits.get(i).job();
                int to = visits.get(j).job();
                List<Arc> arcs = new ArrayList<>();
                for (Graph.Gear gear : graph.gears) {
                    Stretch leg = gear.legs()[i][j];
                    if (leg != null) {
                        arcs.add(new Arc(i, j, gear, leg, flag("leg", from, to, gear.index())));
                    }
                }
                if (!arcs.isEmpty()) {
                    links.add(new Link(
                            i, j, arcs, model.oneOf(arcs.stream().map(Arc::flag).toList(), name("next", from, to))));
                }
            }
        }
    }

    /** A gear enters and leaves just the visits that its bases serve. */
    private void conserveFlow(Graph.Gear gear) {
        List<Sum> entering = Stream.generate(Sum::new).limit(visits.size()).toList();
        List<Sum> leaving = Stream.generate(Sum::new).limit(visits.size()).toList();
        arcs().filter(arc -> arc.gear().index() == gear.index()).forEach(arc -> {
            entering.get(arc.to()).add(arc.flag());
            leaving.get(arc.from()).add(arc.flag());
        });
        ends(outs, gear).forEach(out -> entering.get(out.visit()).add(out.flag()));
        ends(homes, gear).forEach(home -> leaving.get(home.visit()).add(home.flag()));
        for (int i = 0; i < visits.size(); i++) {
            int visit = i;
            Sum own = Sum.of(gear.bases().stream().map(base -> on(base, visit)));
            model.require(entering.get(i).is(own));
            model.require(leaving.get(i).is(own));
        }
    }

    static Stream<End> ends(List<End> ends, Graph.Gear gear) {
        return ends.stream().filter(end -> gear.bases().contains(end.base()));
    }

    private void keepBasesAlongRoutes() {
        arcs().filter(arc -> arc.gear().bases().size() > 1).forEach(arc -> {
            for (Base base : arc.gear().bases()) {
                model.anyOf(arc.flag().not(), on(base, arc.from()).not(), on(base, arc.to()));
                model.anyOf(arc.flag().not(), on(base, arc.to()).not(), on(base, arc.from()));
            }
        });
    }

    private void forbidLoops() {
        List<Structure.Arc> arcs = new ArrayList<>();
        links.forEach(link -> arcs.add(new Structure.Arc(link.from() + 1, link.to() + 1, link.flag())));
        for (int i = 0; i < visits.size(); i++) {
            arcs.add(new Structure.Arc(0, i + 1, any(outs, i, "opens")));
            arcs.add(new Structure.Arc(i + 1, 0, any(homes, i, "closes")));
            arcs.add(new Structure.Arc(i + 1, i + 1, served(i).not()));
        }
        if (!visits.isEmpty()) {
            model.require(new Structure.Tours(visits.size() + 1, arcs));
        }
    }

    private Flag any(List<End> ends, int visit, String what) {
        return model.oneOf(
                ends.stream().filter(end -> end.visit() == visit).map(End::flag).toList(),
                name(what, visits.get(visit).job()));
    }

    List<Duty> runs(Values values) {
        int[] next = new int[visits.size()];
        Arrays.fill(next, -1);
        links.stream().filter(link -> values.holds(link.flag())).forEach(link -> next[link.from()] = link.to());
        return outs.stream()
                .filter(out -> values.holds(out.flag()))
                .map(out -> new Duty(
                        out.base(),
                        List.of(),
                        IntStream.iterate(out.visit(), at -> at >= 0, at -> next[at])
                                .mapToObj(at -> visits.get(at).job())
                                .toList()))
                .toList();
    }
}
