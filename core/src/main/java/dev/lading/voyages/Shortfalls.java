package dev.lading.voyages;

import dev.lading.Omission;
import dev.lading.search.Budget;
import dev.lading.table.Findings;
import dev.lading.table.Names;
import dev.lading.table.Numbers;
import dev.lading.voyages.search.FleetSearch;
import dev.lading.voyages.search.Opening;

/** Says why a finished plan leaves a cargo, or a part of it, to a tramp or to nobody. */
final class Shortfalls {
    private final VoyageProblem problem;
    private final Obstacles obstacles;

    Shortfalls(VoyageProblem problem, Obstacles obstacles) {
        this.problem = problem;
        this.obstacles = obstacles;
    }

    Omission explain(FleetSearch.Rest rest) {
        Cargo cargo = rest.cargo();
        if (rest.opening() instanceof Opening.Untried) {
            return Reason.TIME_LIMIT.of(cargo, Budget.untried(problem.cargoes().size(), "cargo"));
        }
        if (rest.opening() instanceof Opening.Dearer dearer) {
            return Reason.CHEAPER.of(
                    cargo,
                    "carrying " + Numbers.brief(dearer.quantity())
                            + (Findings.isPast(cargo.quantity(), rest.quantity()) ? " more with " : " on ")
                            + dearer.ship().id() + " would add " + Numbers.fixed(dearer.added(), 2)
                            + ", and a tramp asks "
                            + Numbers.fixed(
                                    dearer.quantity() * cargo.charterRate().orElse(0), 2));
        }
        double carried = cargo.quantity() - rest.quantity();
        if (Findings.isPast(carried, 0)) {
            return Reason.NO_ROOM.of(
                    cargo,
                    "the own ships that load it are full with " + Numbers.brief(carried)
                            + ", and no other has both room and time for "
                            + (rest.quantity() < cargo.minParcel()
                                    ? "a parcel of " + Numbers.brief(cargo.minParcel())
                                    : Numbers.brief(rest.quantity()) + " more"));
        }
        return obstacles
                .alone(cargo)
                .orElseGet(() -> rest.opening() instanceof Opening.Cramped cramped
                        ? lackOfRoom(cargo, cramped.room())
                        : lackOfTime(cargo));
    }

    private static Omission lackOfRoom(Cargo cargo, double room) {
        boolean all = cargo.splittable() && cargo.charterRate().isEmpty();
        return Reason.NO_ROOM.of(
                cargo,
                "the own ships that have time for it have room for at most " + Numbers.brief(room) + ", and it needs "
                        + Numbers.brief(all ? cargo.quantity() : cargo.leastLoad()));
    }

    private Omission lackOfTime(Cargo cargo) {
        Cargo.Laycan load = cargo.laycan(Operation.LOAD);
        return Reason.NO_TIME.of(
                cargo,
                "of " + Names.counted(obstacles.carriers(cargo), "own ship")
                        + " that could carry it, none is free to load at " + load.port() + by(load)
                        + " and discharge at "
                        + cargo.laycan(Operation.DISCHARGE).port() + by(cargo.laycan(Operation.DISCHARGE)));
    }

    private String by(Cargo.Laycan laycan) {
        return Double.isInfinite(laycan.latest())
                ? ""
                : " by " + problem.timeline().text(laycan.latest());
    }
}
