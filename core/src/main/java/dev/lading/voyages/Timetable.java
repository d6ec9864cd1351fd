package dev.lading.voyages;

import dev.lading.Figure;
import dev.lading.travel.Travel;
import dev.lading.voyages.search.Pledges;
import dev.lading.voyages.search.Rotation;
import java.util.ArrayList;
import java.util.List;

/** Gives voyages their times, each as early as it can be, and adds up what they cost. */
final class Timetable {
    private final VoyageProblem problem;
    private final Pledges pledges;
    private final List<Voyage> voyages = new ArrayList<>();
    private double sailing;
    private double calls;
    private double handling;
    private double fixed;
    private double docks;

    Timetable(VoyageProblem problem, List<Rotation> rotations, Pledges pledges) {
        this.pledges = pledges;
        this.problem = problem;
        rotations.forEach(this::add);
    }

    List<Voyage> voyages() {
        return voyages;
    }

    List<Figure> costs(double charter) {
        return VoyagePlan.items(sailing, calls, handling, fixed, docks, charter);
    }

    private void add(Rotation rotation) {
        Ship ship = rotation.ship();
        List<PortCall> stops = new ArrayList<>();
        String here = rotation.start().port();
        double now = ship.availableFrom();
        double distance = 0;
        for (Rotation.Step step : rotation.steps()) {
            Cargo.Laycan laycan = step.cargo().laycan(step.operation());
            Handling terms = step.cargo().handlingBy(ship);
            Travel.Way way = problem.sail(ship, here, laycan.port());
            double arrive = now + way.time();
            double start = pledges.start(ship, stops.size(), Math.max(arrive, laycan.earliest()), way.time());
            now = start + terms.time(step.operation());
            stops.add(new PortCall(
                    step.cargo().id(), step.operation(), step.quantity(), arrive, start, now, step.load()));
            distance += way.distance();
            sailing += way.cost();
            calls +=
                    here.equals(laycan.port()) ? 0 : problem.port(laycan.port()).callCost();
            handling += terms.cost(step.operation());
            here = laycan.port();
        }
        Travel.Way home = rotation.end().isPresent()
                ? problem.sail(ship, here, rotation.end().get().port())
                : new Travel.Way(0, 0, 0);
        sailing += home.cost();
        fixed += ship.fixedCost();
        docks += rotation.start().cost() + rotation.end().map(Dock::cost).orElse(0.0);
        voyages.add(new Voyage(
                ship.id(),
                rotation.start().port(),
                rotation.end().map(Dock::port),
                now + home.time(),
                distance + home.distance(),
                stops));
    }
}
