package dev.lading.berths;

import dev.lading.exact.Flag;
import dev.lading.exact.Formulation;
import dev.lading.exact.Model;
import dev.lading.exact.Structure;
import dev.lading.exact.Sum;
import dev.lading.exact.Ticks;
import dev.lading.exact.Values;
import dev.lading.exact.Variable;
import dev.lading.search.Budget;
import dev.lading.table.Outcome;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The berth model: a rectangle of quay and time for each vessel, and the transfers between them. */
final class BerthModel implements Formulation<BerthPlan> {
    private final BerthProblem problem;
    private final Model model = new Model();
    private final Ticks clock;
    private final Ticks tape;
    private final double horizon;
    private final double room;
    private final Map<String, Visit> visits = new LinkedHashMap<>();
    private final Map<Visit, Sum> stayCosts = new LinkedHashMap<>();
    private final Sum cost = new Sum();

    /** How much dearer than its cheapest stay any one vessel's may be in a plan within the ceiling. */
    private final double leeway;

    BerthModel(BerthProblem problem, double ceiling) {
        this.problem = problem;
        leeway = ceiling * (1 + 1e-9) - new BerthProof(problem).cheapBound(Outcome.COST);
        horizon = DoubleStream.concat(
                                problem.vessels().stream().mapToDouble(Vessel::arrival),
                                problem.quays().stream().mapToDouble(Quay::opens))
                        .max()
                        .orElse(0)
                + problem.vessels().stream()
                        .mapToDouble(vessel -> handlings(vessel).max().orElse(0))
                        .sum()
                + connections().sum();
        clock = Ticks.covering(times(), horizon);
        room = problem.vessels().stream()
                .mapToDouble(vessel -> vessel.length() + problem.clearance())
                .sum();
        tape = Ticks.covering(
                DoubleStream.concat(
                        DoubleStream.of(problem.clearance()),
                        problem.vessels().stream().mapToDouble(Vessel::length)),
                room);
        problem.vessels().forEach(this::addVessel);
        problem.quays().forEach(this::shareQuay);
        IntStream.range(0, problem.transfers().size()).forEach(this::addTransfer);
        new Occupancy(model, problem, clock, stayCosts).add();
    }

    private DoubleStream handlings(Vessel vessel) {
        return problem.quays().stream().flatMapToDouble(quay -> vessel.handlingAt(quay).stream());
    }

    private DoubleStream connections() {
        return problem.transfers().stream().flatMapToDouble(transfer -> transfer.connection().stream());
    }

    /** The figures that the earliest times of any arrangement are made of, and those that its cost turns at. */
    private DoubleStream times() {
        return Stream.of(
                        problem.vessels().stream()
                                .flatMapToDouble(vessel -> DoubleStream.concat(
                                        handlings(vessel), DoubleStream.of(vessel.arrival(), vessel.due()))),
                        problem.quays().stream().mapToDouble(Quay::opens),
                        connections())
                .flatMapToDouble(each -> each);
    }

    private void addVessel(Vessel vessel) {
        int number = visits.size();
        List<Visit.Mooring> moorings = new ArrayList<>();
        for (int rank = 0; rank < problem.quays().size(); rank++) {
            Quay quay = problem.quays().get(rank);
            if (Obstacles.suits(vessel, quay)) {
                moorings.add(new Visit.Mooring(
                        quay, rank, vessel.handlingAt(quay).orElse(0), model.flag("at", number, rank)));
            }
        }
        double shortest =
                moorings.stream().mapToDouble(Visit.Mooring::handling).min().orElse(0);
        double last = Math.min(
                lastEnd(vessel),
                moorings.stream()
                        .mapToDouble(mooring -> Obstacles.lastEnd(vessel, mooring.quay()))
                        .max()
                        .orElse(0));
        Visit visit = new Visit(
                vessel,
                number,
                model.flag("served", number),
                model.real(Model.name("start", number), vessel.arrival(), last - shortest, clock),
                model.real(Model.name("end", number), vessel.arrival() + shortest, last, clock),
                model.real(
                        Model.name("position", number),
                        0,
                        Math.min(
                                room,
                                moorings.stream()
                                                .mapToDouble(mooring ->
                                                        mooring.quay().length())
                                                .max()
                                                .orElse(0)
                                        - vessel.length()),
                        tape),
                moorings,
                problem.transfers().stream()
                        .anyMatch(transfer -> transfer.to().equals(vessel.id())
                                && transfer.connection().isPresent()));
        model.require(Sum.of(moorings.stream().map(Visit.Mooring::flag)).is(visit.served()));
        moorings.forEach(mooring -> keepToQuay(visit, mooring));
        visits.put(vessel.id(), visit);
        stayCosts.put(visit, stayCost(visit));
        cost.add(Objects.requireNonNull(stayCosts.get(visit)));
    }

    /** After this, its stay alone would take the plan past the ceiling. */
    private double lastEnd(Vessel vessel) {
        double most = (BerthProof.leastCost(problem, vessel) + leeway)
                / problem.timeUnit().hours();
        double byDwell = vessel.dwellCost() == 0 ? horizon : vessel.arrival() + most / vessel.dwellCost();
        double rate = vessel.dwellCost() + vessel.lateCost();
        double byBoth = rate == 0 || Double.isInfinite(vessel.due())
                ? horizon
                : (most + vessel.dwellCost() * vessel.arrival() + vessel.lateCost() * vessel.due()) / rate;
        return Math.min(horizon, Math.min(byDwell, byBoth));
    }

    private void keepToQuay(Visit visit, Visit.Mooring mooring) {
        Quay quay = mooring.quay();
        Sum handled = visit.start().plus(mooring.handling());
        model.require(visit.holds() ? visit.end().atLeast(handled) : visit.end().is(handled), mooring.flag());
        model.require(visit.start().atLeast(quay.opens()), mooring.flag());
        model.require(visit.end().atMost(Math.min(horizon, quay.closes())), mooring.flag());
        model.require(
                visit.position()
                        .atMost(
                                quay.single()
                                        ? 0
                                        : Math.max(
                                                0,
                                                Math.min(
                                                        room,
                                                        quay.length()
                                                                - visit.vessel().length()))),
                mooring.flag());
    }

    private Sum stayCost(Visit visit) {
        double hours = problem.timeUnit().hours();
        return after(
                        visit,
                        "dwell",
                        visit.vessel().arrival(),
                        hours * visit.vessel().dwellCost())
                .add(after(
                        visit,
                        "late",
                        visit.vessel().due(),
                        hours * visit.vessel().lateCost()));
    }

    /** What it costs that the vessel stays past this time. */
    private Sum after(Visit visit, String word, double time, double rate) {
        if (rate == 0 || time >= visit.end().most()) {
            return new Sum();
        }
        Variable length =
                model.real(Model.name(word, visit.number()), 0, visit.end().most() - time, clock);
        model.require(length.atLeast(visit.end().plus(-time)), visit.served());
        return length.times(rate);
    }

    private void shareQuay(Quay quay) {
        List<Visit> guests = visits.values().stream()
                .filter(visit -> visit.at(quay).isPresent())
                .toList();
        List<Structure.Span> stays = new ArrayList<>();
        List<Structure.Span> stretches = new ArrayList<>();
        for (Visit visit : guests) {
            Visit.Mooring mooring = visit.at(quay).orElseThrow();
            stays.add(new Structure.Span(
                    mooring.flag(), visit.start(), mooring.handling(), visit.holds() ? visit.end() : null));
            // On a single berth all lie at 0, so any length makes them clash.
            stretches.add(new Structure.Span(
                    mooring.flag(),
                    visit.position(),
                    quay.single() ? tape.value(1) : visit.vessel().length() + problem.clearance(),
                    null));
        }
        if (guests.size() < 2) {
            return;
        }
        model.require(new Structure.Rectangles(stretches, stays));
        for (Occupancy.Stock stock : Occupancy.stocks(problem, quay)) {
            Structure.Sharing sharing = new Structure.Sharing(
                    stays,
                    guests.stream()
                            .map(visit -> stock.need().applyAsDouble(visit.vessel()))
                            .toList(),
                    stock.size());
            if (stock.cranes()) {
                model.require(sharing);
            } else {
                model.imply(sharing);
            }
        }
    }

    private void addTransfer(int number) {
        Transfer transfer = problem.transfers().get(number);
        if (transfer.yardCost() == 0 && transfer.connection().isEmpty()) {
            return;
        }
        Visit giver = Objects.requireNonNull(visits.get(transfer.from()));
        Visit taker = Objects.requireNonNull(visits.get(transfer.to()));
        Flag direct = model.flag("direct", number);
        Flag yard = model.flag("yard", number);
        model.anyOf(direct, yard, giver.served().not(), taker.served().not());
        model.require(giver.start().is(taker.start()), direct);
        for (Quay quay : problem.quays()) {
            model.require(lies(giver, quay).is(lies(taker, quay)), direct);
        }
        transfer.connection()
                .ifPresent(gap -> model.require(taker.end().atLeast(giver.end().plus(gap)), yard));
        cost.add(transfer.yardCost(), yard);
    }

    private Flag lies(Visit visit, Quay quay) {
        return visit.at(quay).map(Visit.Mooring::flag).orElse(model.never());
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Sum objective(String name) {
        return cost;
    }

    @Override
    public Map<String, Flag> mandatory() {
        Map<String, Flag> served = new LinkedHashMap<>();
        visits.forEach((id, visit) -> served.put(id, visit.served()));
        return served;
    }

    @Override
    public Optional<BerthPlan> plan(Values values, String objective, Budget budget) {
        List<Call> calls = new ArrayList<>();
        for (Visit visit : visits.values()) {
            visit.moorings().stream()
                    .filter(mooring -> values.holds(mooring.flag()))
                    .forEach(mooring -> calls.add(new Call(
                            visit.vessel().id(),
                            mooring.quay().id(),
                            values.of(visit.position()),
                            values.of(visit.start()),
                            values.of(visit.end()))));
        }
        return Optional.of(new BerthSearch(problem, budget).adopt(new Tidying(problem).of(calls)));
    }
}
