package dev.lading.crossdock;

import dev.lading.Omission;
import dev.lading.Place;
import dev.lading.Time;
import dev.lading.road.Reason;
import dev.lading.road.RoadTables;
import dev.lading.road.Trips;
import dev.lading.table.Column;
import dev.lading.table.Findings;
import dev.lading.table.Numbers;
import dev.lading.table.Timeline;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds what keeps an order from being served even by vehicles that have nothing else to do. */
final class Obstacles {
    private final CrossdockProblem problem;
    private final Timeline timeline;
    private final Trips trips;
    private final List<Trips.Base> bases;

    Obstacles(CrossdockProblem problem) {
        this.problem = problem;
        timeline = problem.timeline();
        trips = new Trips(problem.roads());
        bases = trips.bases(problem.vehicles().stream(), "vehicle", vehicle -> 1);
    }

    /** The obstacle, if it is sure that no good plan gets round it. */
    Optional<Omission> certain(CrossdockOrder order) {
        if (!order.required() && order.worth() < 0) {
            return Optional.of(Reason.MARGIN.of(
                    order,
                    "it is bought at " + Numbers.brief(order.buyPrice()) + " and sold at "
                            + Numbers.brief(order.sellPrice()) + ", which loses " + Numbers.brief(-order.worth())
                            + (order.penalty().isPresent() ? " more than its penalty" : "") + " before any driving"));
        }
        if (Findings.exceeds(order.purchase(), problem.budget())) {
            return Optional.of(Reason.BUDGET.of(
                    order,
                    "it costs " + Numbers.brief(order.purchase()) + " to buy, more than the whole budget, "
                            + Numbers.brief(problem.budget())));
        }
        return Optional.ofNullable(miss(order))
                .filter(miss -> trips.isCertain(miss, order.place()))
                .map(miss -> omission(order, miss));
    }

    /** The obstacle to serving the order on tours of its own, if there is one. */
    Optional<Omission> alone(CrossdockOrder order) {
        return Optional.ofNullable(miss(order)).map(miss -> omission(order, miss));
    }

    /** A cross-dock has one code for every limit of room, and one for every limit of time. */
    private static Omission omission(CrossdockOrder order, Trips.Miss miss) {
        Reason reason =
                switch (miss.reason()) {
                    case DEPOT_CAPACITY -> Reason.CAPACITY;
                    case TIME_WINDOW, SHIFT, MAX_DURATION -> Reason.TIME;
                    default -> miss.reason();
                };
        return reason.of(order, miss.message().get());
    }

    /** Goods that stay aboard take no time at the dock, so none is counted. */
    private Trips.@Nullable Miss miss(CrossdockOrder order) {
        // Most orders can go both ways with the first vehicle tried, which spares a look at the whole fleet.
        if (bases.stream()
                .anyMatch(base -> fetch(order, base) == null
                        && deliver(order, base, Math.max(arrival(order, base), problem.outboundFrom())) == null)) {
            return null;
        }
        Trips.Miss fetching = Trips.nearest(bases, base -> fetch(order, base));
        if (fetching != null) {
            return fetching;
        }
        double atDock = bases.stream()
                .filter(base -> fetch(order, base) == null)
                .mapToDouble(base -> arrival(order, base))
                .min()
                .orElseThrow();
        return Trips.nearest(
                bases, base -> deliver(order, base, Math.max(base.first(), Math.max(atDock, problem.outboundFrom()))));
    }

    private double arrival(CrossdockOrder order, Trips.Base base) {
        Place dock = base.depot().place();
        return Math.max(order.pickupEarliest(), base.first() + trips.time(base, dock, order.pickupPlace()))
                + order.pickupService()
                + trips.time(base, order.pickupPlace(), dock);
    }

    private Trips.@Nullable Miss fetch(CrossdockOrder order, Trips.Base base) {
        Trips.Miss miss = Trips.lackOfMeans(order, 0, base);
        if (miss == null) {
            miss = trips.trip(
                            new Trips.Call(
                                    order.pickupPlace(),
                                    order.pickupService(),
                                    order.pickupEarliest(),
                                    order.pickupLatest()),
                            base,
                            start -> late(
                                    "no vehicle can be at its supplier",
                                    start,
                                    CrossdockTables.PICKUP_LATEST,
                                    order.pickupLatest()))
                    .miss();
        }
        return miss == null && arrival(order, base) > problem.inboundUntil() + Trips.SLACK
                ? late(
                        "it cannot be at the dock",
                        arrival(order, base),
                        CrossdockTables.INBOUND_UNTIL,
                        problem.inboundUntil())
                : miss;
    }

    private Trips.@Nullable Miss deliver(CrossdockOrder order, Trips.Base base, double leave) {
        Trips.Miss miss = Trips.lackOfMeans(order, 0, base);
        if (miss != null || leave > problem.outboundUntil() + Trips.SLACK) {
            return miss != null
                    ? miss
                    : late("it cannot leave the dock", leave, CrossdockTables.OUTBOUND_UNTIL, problem.outboundUntil());
        }
        double earliest =
                Math.max(order.earliest(), leave + trips.time(base, base.depot().place(), order.place()));
        return trips.trip(
                        new Trips.Call(order.place(), order.service(), earliest, order.latest()),
                        base,
                        start -> late(
                                "it can leave the dock at " + timeline.text(leave)
                                        + ", and so cannot be at its customer",
                                start,
                                RoadTables.LATEST,
                                order.latest()))
                .miss();
    }

    private Trips.Miss late(String what, double time, Column<Time> limit, double latest) {
        return new Trips.Miss(
                Reason.TIME_WINDOW,
                time - latest,
                () -> what + " before " + timeline.text(time) + ", after " + limit.name() + ", "
                        + timeline.text(latest));
    }
}
