package dev.lading.network;

import dev.lading.Omission;
import dev.lading.road.Reason;
import dev.lading.road.Roads;
import dev.lading.road.Trips;
import dev.lading.table.Findings;
import dev.lading.table.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the limit that keeps an order from being served even by a vehicle that has nothing else to do. */
final class Obstacles {
    private final NetworkProblem problem;
    private final Trips trips;
    private final List<Trips.Base> bases;

    /** Whether a route may leave later than its first chance, and so be out for less. */
    private final boolean releases;

    Obstacles(NetworkProblem problem) {
        this.problem = problem;
        trips = new Trips(problem.roads());
        releases = problem.orders().stream().anyMatch(order -> order.releaseTime() > 0);
        bases = trips.bases(
                problem.vehicles().stream(), "vehicle", vehicle -> Collections.max(problem.stretches(vehicle)));
    }

    /** The obstacle, if it is sure that no plan gets round it. Other stops may have fuel, or fill the time before a window. */
    Optional<Omission> certain(NetworkOrder order) {
        return miss(order, false)
                .filter(miss -> trips.isCertain(miss, order.place()))
                .map(miss -> miss.of(order));
    }

    /** The obstacle to serving the order on a route of its own, if there is one. */
    Optional<Omission> alone(NetworkOrder order) {
        return miss(order, true).map(miss -> miss.of(order));
    }

    private Optional<Trips.Miss> miss(NetworkOrder order, boolean alone) {
        double output = problem.factories().stream()
                .mapToDouble(Factory::capacity)
                .max()
                .orElse(Double.POSITIVE_INFINITY);
        if (Findings.exceeds(order.demand(), output)) {
            return Optional.of(new Trips.Miss(
                    Reason.FACTORY_CAPACITY,
                    0,
                    () -> "demand " + Numbers.precise(order.demand())
                            + " is more than the largest capacity of a factory, " + Numbers.precise(output)));
        }
        return Optional.ofNullable(Trips.nearest(bases, base -> {
            Trips.Trial trial = trips.deliver(order, order.firstStart(problem.waiting()), base);
            if (trial.miss() != null) {
                return trial.miss();
            }
            double back = trial.from() + order.service() + trips.home(base, order.place());
            Trips.Miss hours = trips.lackOfHours(base, back, releases ? 0 : back - base.first());
            return hours != null || !alone ? hours : lackOfCompany(order, (NetworkVehicle) base.vehicle(), base);
        }));
    }

    private Trips.@Nullable Miss lackOfCompany(NetworkOrder order, NetworkVehicle vehicle, Trips.Base base) {
        Roads.Drive out = problem.roads().drive(vehicle, base.depot().place(), order.place());
        double home = base.end()
                .map(end -> problem.roads()
                        .drive(vehicle, order.place(), end.place())
                        .distance())
                .orElse(0.0);
        double needed =
                vehicle.fuelPerDistance() * (order.refuel() ? Math.max(out.distance(), home) : out.distance() + home);
        double usable = vehicle.tank() - vehicle.reserve();
        if (Findings.exceeds(needed, usable)) {
            return new Trips.Miss(
                    Reason.FUEL,
                    needed - usable,
                    () -> vehicle.id() + " from " + base.depot().id() + " would burn " + Numbers.brief(needed)
                            + " between fills, and has " + Numbers.brief(usable)
                            + " above its reserve; no route past a refuel stop was found");
        }
        double arrival = base.first() + Collections.min(problem.stretches(vehicle)) * out.time();
        return problem.waiting() != Waiting.NEVER || arrival >= order.earliest() - Trips.SLACK
                ? null
                : new Trips.Miss(
                        Reason.TOO_EARLY,
                        order.earliest() - arrival,
                        () -> vehicle.id() + " from " + base.depot().id() + " may be there at "
                                + problem.timeline().text(arrival) + ", before earliest, "
                                + problem.timeline().text(order.earliest())
                                + ", and may not wait; no route with enough to do before it was found");
    }
}
