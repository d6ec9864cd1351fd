package dev.lading.voyages;

import dev.lading.Omission;
import dev.lading.Time;
import dev.lading.table.Column;
import dev.lading.table.Findings;
import dev.lading.table.Names;
import dev.lading.table.Numbers;
import dev.lading.table.Timeline;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the limit that keeps a cargo from own ships, even ones that have nothing else to do. */
final class Obstacles {
    private static final double SLACK = 1e-8;

    private final VoyageProblem problem;
    private final Timeline timeline;

    /** By how much an idle ship misses a time limit. Where there is no way, that is infinite. */
    private record Miss(double by, Supplier<String> message) {}

    Obstacles(VoyageProblem problem) {
        this.problem = problem;
        timeline = problem.timeline();
    }

    /**
     * The obstacle, if it is sure that no plan gets round it. With a travel table or rounded distances the way through
     * other ports may be quicker than the straight one, or the only one.
     */
    Optional<Omission> certain(Cargo cargo) {
        return problem.travel().isStraight() ? alone(cargo) : lackOfShips(cargo);
    }

    /** The obstacle to carrying the cargo on voyages of its own, if there is one. */
    Optional<Omission> alone(Cargo cargo) {
        return lackOfShips(cargo).or(() -> lackOfTime(cargo));
    }

    long carriers(Cargo cargo) {
        return problem.ships().stream().filter(ship -> isCarrier(ship, cargo)).count();
    }

    /** Whether the ship may carry the cargo, and is large enough for the least that it may load of it. */
    private static boolean isCarrier(Ship ship, Cargo cargo) {
        return cargo.allows(ship) && !Findings.exceeds(cargo.leastLoad(), ship.capacity());
    }

    private Optional<Omission> lackOfShips(Cargo cargo) {
        double largest = -1;
        double together = 0;
        for (Ship ship : problem.ships()) {
            if (cargo.allows(ship)) {
                largest = Math.max(largest, ship.capacity());
                together += isCarrier(ship, cargo) ? ship.capacity() : 0;
            }
        }
        if (largest < 0) {
            return Optional.of(Reason.NO_SHIP.of(
                    cargo,
                    "it may go on 0 of the " + Names.counted(problem.ships().size(), "own ship")));
        }
        if (Findings.exceeds(cargo.minParcel(), cargo.quantity())) {
            return Optional.of(Reason.NO_SHIP.of(
                    cargo,
                    "min_parcel " + Numbers.brief(cargo.minParcel()) + " is more than its quantity, "
                            + Numbers.brief(cargo.quantity())));
        }
        if (Findings.exceeds(cargo.leastLoad(), largest)) {
            return Optional.of(Reason.NO_ROOM.of(
                    cargo,
                    (cargo.splittable() ? "min_parcel " : "it may not be split, and ")
                            + Numbers.precise(cargo.leastLoad())
                            + " is more than the largest capacity of a ship that may carry it, "
                            + Numbers.precise(largest)));
        }
        return cargo.charterRate().isEmpty() && Findings.exceeds(cargo.quantity(), together)
                ? Optional.of(Reason.NO_ROOM.of(
                        cargo,
                        "quantity " + Numbers.precise(cargo.quantity())
                                + " is more than the ships that may carry it hold together, "
                                + Numbers.precise(together) + "; with a charter_rate, a tramp would take the rest"))
                : Optional.empty();
    }

    private Optional<Omission> lackOfTime(Cargo cargo) {
        Miss nearest = null;
        for (Ship ship : problem.ships()) {
            if (!isCarrier(ship, cargo)) {
                continue;
            }
            Miss miss = miss(cargo, ship);
            if (miss == null) {
                return Optional.empty();
            }
            nearest = nearest == null || miss.by() < nearest.by() ? miss : nearest;
        }
        return Optional.ofNullable(nearest)
                .map(miss -> (Double.isInfinite(miss.by()) ? Reason.UNREACHABLE : Reason.NO_TIME)
                        .of(cargo, miss.message().get()));
    }

    private @Nullable Miss miss(Cargo cargo, Ship ship) {
        Cargo.Laycan load = cargo.laycan(Operation.LOAD);
        Cargo.Laycan discharge = cargo.laycan(Operation.DISCHARGE);
        double out = ship.starts().stream()
                .mapToDouble(
                        dock -> problem.sail(ship, dock.port(), load.port()).time())
                .min()
                .orElse(0);
        double home = ship.ends().stream()
                .mapToDouble(dock ->
                        problem.sail(ship, discharge.port(), dock.port()).time())
                .min()
                .orElse(0);
        double loads = Math.max(load.earliest(), ship.availableFrom() + out);
        double discharges = Math.max(
                discharge.earliest(),
                loads
                        + cargo.handlingBy(ship).loadTime()
                        + problem.sail(ship, load.port(), discharge.port()).time());
        double finish = discharges + cargo.handlingBy(ship).dischargeTime() + home;
        if (Double.isInfinite(finish)) {
            return new Miss(
                    finish,
                    () -> "the travel table takes none of "
                            + Names.counted(carriers(cargo), "ship") + " from its start by " + load.port()
                            + " and " + discharge.port() + " to its end, and no way through other ports was found");
        }
        if (loads > load.latest() + SLACK) {
            return late(ship, "load at " + load.port(), loads, VoyageTables.LOAD_LATEST, load.latest());
        }
        if (discharges > discharge.latest() + SLACK) {
            return late(
                    ship,
                    "discharge at " + discharge.port(),
                    discharges,
                    VoyageTables.DISCHARGE_LATEST,
                    discharge.latest());
        }
        return finish > ship.availableUntil() + SLACK
                ? late(ship, "end its voyage", finish, VoyageTables.AVAILABLE_UNTIL, ship.availableUntil())
                : null;
    }

    private Miss late(Ship ship, String what, double time, Column<Time> limit, double latest) {
        return new Miss(
                time - latest,
                () -> "even when idle, " + ship.id() + " could not " + what + " before " + timeline.text(time)
                        + ", after " + limit.name() + ", " + timeline.text(latest) + "; no other ship comes closer");
    }
}
