package dev.lading.voyages;

import dev.lading.Figure;
import dev.lading.Verdict;
import dev.lading.table.Findings;
import dev.lading.table.Names;
import dev.lading.table.Numbers;
import dev.lading.table.Outcome;
import dev.lading.travel.Travel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;

/** The voyage model's rules, in plain code that shares no arithmetic with the search. It judges one plan. */
final class VoyageAudit {
    private final VoyageProblem problem;
    private final Findings findings;
    private final Map<String, Ship> ships = new HashMap<>();
    private final Map<String, Cargo> cargoes = new HashMap<>();
    private final Map<String, Port> ports = new HashMap<>();
    private final Map<String, List<Double>> parts = new HashMap<>();
    private double sailing;
    private double calls;
    private double handling;
    private double fixed;
    private double docks;
    private double charter;
    private double rounding;

    VoyageAudit(VoyageProblem problem) {
        this.problem = problem;
        findings = new Findings(problem.timeline());
        problem.ships().forEach(ship -> ships.put(ship.id(), ship));
        problem.cargoes().forEach(cargo -> cargoes.put(cargo.id(), cargo));
        problem.ports().forEach(port -> ports.put(port.id(), port));
    }

    Verdict judge(VoyagePlan plan) {
        Set<String> sailed = new HashSet<>();
        for (Voyage voyage : plan.routes()) {
            Ship ship = ships.get(voyage.ship());
            if (ship == null) {
                findings.add(voyage.ship() + " is not in ships");
            } else if (!sailed.add(ship.id())) {
                findings.add(ship.id() + " sails twice");
            } else {
                List<PortCall> stops = voyage.stops().stream()
                        .filter(stop -> isKnown(stop.cargo()))
                        .toList();
                route(ship, voyage, stops);
                loads(ship, stops);
            }
        }
        plan.chartered().stream().filter(part -> isKnown(part.cargo())).forEach(this::charter);
        Set<String> moved =
                problem.cargoes().stream().filter(this::isMoved).map(Cargo::id).collect(Collectors.toSet());
        findings.omissions(
                plan.outcome(),
                VoyageTables.CARGOES,
                problem.cargoes().stream().map(Cargo::id).toList(),
                moved,
                id -> true);
        List<Figure> costs = VoyagePlan.items(sailing, calls, handling, fixed, docks, charter);
        return findings.verdict(plan.outcome(), List.of(new Figure(Outcome.COST, Outcome.sum(costs))), costs, rounding);
    }

    private boolean isKnown(String cargo) {
        if (!cargoes.containsKey(cargo)) {
            findings.add(cargo + " is not in cargoes");
        }
        return cargoes.containsKey(cargo);
    }

    private Cargo cargo(String id) {
        return Objects.requireNonNull(cargoes.get(id));
    }

    private void route(Ship ship, Voyage voyage, List<PortCall> stops) {
        fixed += ship.fixedCost();
        Port here = dock(ship, "start", ship.starts(), voyage.start());
        double now = ship.availableFrom();
        double distance = 0;
        for (PortCall stop : stops) {
            Cargo cargo = cargo(stop.cargo());
            Port there = problem.port(cargo.laycan(stop.action()).port());
            Travel.Way way = sail(ship, here, there);
            calls += there == here ? 0 : there.callCost();
            now = call(ship, cargo, stop, now + way.time());
            distance += way.distance();
            here = there;
        }
        if (!ship.ends().isEmpty()) {
            Travel.Way way =
                    sail(ship, here, dock(ship, "end", ship.ends(), voyage.end().orElse("no port")));
            now += way.time();
            distance += way.distance();
        }
        findings.window(
                ship.id() + " ends its voyage",
                now,
                VoyageTables.AVAILABLE_FROM,
                0,
                VoyageTables.AVAILABLE_UNTIL,
                ship.availableUntil());
        findings.statedTime(ship.id(), "finish", voyage.finish(), now);
        findings.statedFigure(ship.id(), "distance", voyage.distance(), distance, 0);
    }

    private Port dock(Ship ship, String use, List<Dock> allowed, String port) {
        Optional<Dock> dock =
                allowed.stream().filter(each -> each.port().equals(port)).findFirst();
        if (dock.isEmpty()) {
            findings.add(ship.id() + " may not " + use + " at " + port + ", only at "
                    + Names.alternatives(allowed.stream().map(Dock::port).toList()));
        }
        docks += dock.map(Dock::cost).orElse(0.0);
        return ports.getOrDefault(port, problem.port(allowed.get(0).port()));
    }

    private Travel.Way sail(Ship ship, Port from, Port to) {
        Optional<Travel.Way> given = problem.travel().way(ship.id(), from.place(), to.place());
        if (given.isEmpty()) {
            findings.add(ship.id() + " has no way from " + from.id() + " to " + to.id());
        }
        Travel.Way way = given.orElse(new Travel.Way(0, 0, 0));
        double cost = Double.isNaN(way.cost()) ? way.distance() * ship.costPerDistance() : way.cost();
        sailing += cost;
        return new Travel.Way(
                way.distance(),
                Double.isNaN(way.time())
                        ? way.distance() / ship.speed() / problem.timeUnit().hours()
                        : way.time(),
                cost);
    }

    private double call(Ship ship, Cargo cargo, PortCall stop, double arrival) {
        boolean load = stop.action() == Operation.LOAD;
        Cargo.Laycan laycan = cargo.laycan(stop.action());
        findings.window(
                ship.id() + (load ? " loads " : " discharges ") + cargo.id(),
                stop.start(),
                load ? VoyageTables.LOAD_EARLIEST : VoyageTables.DISCHARGE_EARLIEST,
                laycan.earliest(),
                load ? VoyageTables.LOAD_LATEST : VoyageTables.DISCHARGE_LATEST,
                laycan.latest());
        handling += cargo.handlingBy(ship).cost(stop.action());
        return findings.visit(
                ship.id() + " at " + laycan.port() + " for " + cargo.id(),
                new Findings.Visited(stop.arrive(), stop.start(), stop.leave()),
                arrival,
                cargo.handlingBy(ship).time(stop.action()));
    }

    private void loads(Ship ship, List<PortCall> stops) {
        Map<String, Double> aboard = new LinkedHashMap<>();
        Set<String> loaded = new HashSet<>();
        for (PortCall stop : stops) {
            if (stop.action() == Operation.LOAD) {
                parcel(ship, cargo(stop.cargo()), stop.quantity(), loaded.add(stop.cargo()));
                aboard.merge(stop.cargo(), stop.quantity(), Double::sum);
            } else {
                double held = aboard.getOrDefault(stop.cargo(), 0.0);
                if (aboard.remove(stop.cargo()) == null
                        || Findings.isPast(held, stop.quantity())
                        || Findings.isPast(stop.quantity(), held)) {
                    findings.add(ship.id() + " discharges " + Numbers.brief(stop.quantity()) + " of " + stop.cargo()
                            + ", but has " + Numbers.brief(held) + " aboard");
                }
            }
            double load = aboard.values().stream().mapToDouble(amount -> amount).sum();
            findings.statedFigure(ship.id() + " after " + stop.cargo(), "load", stop.load(), load, 0);
            if (stop.action() == Operation.LOAD && Findings.isPast(load, ship.capacity())) {
                findings.add(ship.id() + " holds " + Numbers.brief(load) + " after loading " + stop.cargo()
                        + ", more than its capacity (" + Numbers.brief(ship.capacity()) + ")");
            }
        }
        aboard.keySet().forEach(cargo -> findings.add(ship.id() + " ends with " + cargo + " aboard"));
    }

    private void parcel(Ship ship, Cargo cargo, double quantity, boolean first) {
        parts.computeIfAbsent(cargo.id(), id -> new ArrayList<>()).add(quantity);
        if (!first) {
            findings.add(ship.id() + " loads " + cargo.id() + " twice");
        }
        if (!cargo.allows(ship)) {
            findings.add(ship.id() + " may not carry " + cargo.id());
        }
        if (Findings.isPast(cargo.minParcel(), quantity)) {
            findings.add(ship.id() + " loads " + Numbers.brief(quantity) + " of " + cargo.id()
                    + ", less than min_parcel (" + Numbers.brief(cargo.minParcel()) + ")");
        }
    }

    private void charter(Charter part) {
        OptionalDouble rate = cargo(part.cargo()).charterRate();
        if (rate.isEmpty() || part.quantity() < 0) {
            findings.add(part.cargo() + " is chartered"
                    + (rate.isEmpty() ? ", but has no charter_rate" : " in a negative quantity"));
        }
        parts.computeIfAbsent(part.cargo(), id -> new ArrayList<>()).add(part.quantity());
        charter += rate.orElse(0) * part.quantity();
        rounding += rate.orElse(0) * Findings.ROUNDING;
    }

    /** Checks how the cargo is divided, and says whether all of it is moved. */
    private boolean isMoved(Cargo cargo) {
        List<Double> own = parts.getOrDefault(cargo.id(), List.of());
        double sum = own.stream().mapToDouble(part -> part).sum();
        boolean wanting = Findings.isPast(cargo.quantity(), sum);
        if (Findings.isPast(sum, cargo.quantity())) {
            findings.add(Numbers.brief(sum) + " of " + cargo.id() + " is moved, more than its quantity ("
                    + Numbers.brief(cargo.quantity()) + ")");
        }
        if (!cargo.splittable() && own.size() + (wanting ? 1 : 0) > 1) {
            findings.add(cargo.id() + " is split, but is not splittable");
        }
        return !wanting && !own.isEmpty();
    }
}
