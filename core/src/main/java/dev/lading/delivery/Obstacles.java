package dev.lading.delivery;

import dev.lading.Omission;
import dev.lading.road.Depot;
import dev.lading.road.Roads;
import dev.lading.table.Findings;
import dev.lading.table.Names;
import dev.lading.table.Numbers;
import dev.lading.table.Timeline;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds the limit that keeps an order from being served even by vehicles that have nothing else to do. */
final class Obstacles {
    private static final double SLACK = 1e-8;

    private final DeliveryProblem problem;
    private final Roads roads;
    private final Timeline timeline;
    private final Map<Role, List<Base>> bases = new EnumMap<>(Role.class);

    /** A vehicle at a depot. */
    private record Base(DeliveryVehicle vehicle, Depot depot) {
        double first() {
            return vehicle.firstDeparture(depot);
        }

        double last() {
            return vehicle.lastReturn(depot);
        }
    }

    /** A limit that is missed, and by how much. */
    private record Miss(Reason reason, double by, Supplier<String> message) {
        boolean isNearerThan(@Nullable Miss other) {
            return other == null || reason.compareTo(other.reason) > 0 || (reason == other.reason && by < other.by);
        }
    }

    /** When a vehicle that goes straight there and back could start its work, or else what stops it. */
    private record Trial(
            double from, double until, @Nullable Miss miss) {
        static Trial failed(Reason reason, double by, Supplier<String> message) {
            return new Trial(Double.NaN, Double.NaN, new Miss(reason, by, message));
        }
    }

    Obstacles(DeliveryProblem problem) {
        this.problem = problem;
        roads = problem.roads();
        timeline = roads.timeline();
        for (DeliveryVehicle vehicle : problem.vehicles()) {
            for (Depot depot : vehicle.count() > 0 ? roads.depotsOf(vehicle) : List.<Depot>of()) {
                bases.computeIfAbsent(vehicle.role(), role -> new ArrayList<>()).add(new Base(vehicle, depot));
            }
        }
    }

    /**
     * The obstacle, if it is sure that no plan gets round it. With a travel table or rounded distances the way through
     * other stops may be shorter than the straight one, or the only one, so then only a lack of vehicles or room is.
     */
    Optional<Omission> certain(DeliveryOrder order) {
        boolean straightIsShortest = roads.travel().isStraight();
        return Optional.ofNullable(miss(order))
                .filter(miss ->
                        straightIsShortest || miss.reason().compareTo(Reason.UNREACHABLE) < 0 || isIsolated(order))
                .map(miss -> miss.reason().of(order, miss.message().get()));
    }

    private boolean isIsolated(DeliveryOrder order) {
        return order.place().position() == null
                && !roads.travel().table().knows(order.place().name());
    }

    /** The obstacle to serving the order on routes of its own, if there is one. */
    Optional<Omission> alone(DeliveryOrder order) {
        return Optional.ofNullable(miss(order))
                .map(miss -> miss.reason().of(order, miss.message().get()));
    }

    private @Nullable Miss miss(DeliveryOrder order) {
        for (Role role : Role.values()) {
            if (order.asksFor(role) && !bases.containsKey(role)) {
                return new Miss(
                        Reason.NO_VEHICLE,
                        0,
                        () -> "it needs a vehicle with the role " + Names.of(role) + ", and the fleet has 0");
            }
        }
        Miss nearest = null;
        for (Base van : bases.getOrDefault(Role.DELIVER, List.of())) {
            Trial delivery = deliver(order, van);
            Miss miss = delivery.miss() != null || !order.asksFor(Role.INSTALL)
                    ? delivery.miss()
                    : install(order, delivery);
            if (miss == null) {
                return null;
            }
            nearest = miss.isNearerThan(nearest) ? miss : nearest;
        }
        return nearest;
    }

    private Trial deliver(DeliveryOrder order, Base van) {
        double load = Math.max(order.demand(), order.pickup());
        double capacity = van.vehicle().capacity();
        if (Findings.exceeds(load, capacity)) {
            return Trial.failed(
                    Reason.CAPACITY,
                    load - capacity,
                    () -> (load == order.demand() ? "demand " : "pickup ") + Numbers.precise(load)
                            + " is more than the largest capacity, " + Numbers.precise(capacity));
        }
        if (Findings.exceeds(order.demand(), van.depot().capacity())) {
            return Trial.failed(
                    Reason.DEPOT_CAPACITY,
                    order.demand() - van.depot().capacity(),
                    () -> "demand " + Numbers.precise(order.demand())
                            + " is more than the largest capacity of a depot that could send it, "
                            + Numbers.precise(van.depot().capacity()));
        }
        return trip(
                order,
                van,
                order.earliest(),
                order.latest(),
                start -> new Miss(
                        Reason.TIME_WINDOW,
                        start - order.latest(),
                        () -> "the earliest that a van can be there is " + timeline.text(start) + " ("
                                + van.vehicle().id() + " from " + van.depot().id() + "), after latest, "
                                + timeline.text(order.latest())));
    }

    private @Nullable Miss install(DeliveryOrder order, Trial delivery) {
        double install = order.stay(Role.INSTALL);
        double lastByWait = delivery.until() + order.service() + order.installWithin();
        double lastByDeadline = order.installBy() - install;
        Miss nearest = null;
        for (Base crew : bases.getOrDefault(Role.INSTALL, List.of())) {
            double last = Math.min(lastByWait, lastByDeadline);
            Miss miss = trip(
                            order,
                            crew,
                            delivery.from() + order.service(),
                            last,
                            start -> new Miss(
                                    Reason.INSTALL_WINDOW,
                                    start - last,
                                    () -> lastByDeadline <= lastByWait
                                            ? "installation cannot be finished before " + timeline.text(start + install)
                                                    + ", after install_by"
                                                    + (order.installBy() == order.latest()
                                                            ? " (which is latest), "
                                                            : ", ")
                                                    + timeline.text(order.installBy())
                                            : "no installer can start before " + timeline.text(start)
                                                    + ", more than install_within ("
                                                    + timeline.lengthText(order.installWithin())
                                                    + ") after the latest end of delivery, "
                                                    + timeline.text(delivery.until() + order.service())))
                    .miss();
            if (miss == null) {
                return null;
            }
            nearest = miss.isNearerThan(nearest) ? miss : nearest;
        }
        return nearest;
    }

    private Trial trip(DeliveryOrder order, Base base, double earliest, double latest, DoubleFunction<Miss> tooLate) {
        DeliveryVehicle vehicle = base.vehicle();
        double out = roads.drive(vehicle, base.depot().place(), order.place()).time();
        double rest = order.stay(vehicle.role())
                + roads.drive(vehicle, order.place(), base.depot().place()).time();
        String noun = vehicle.role().noun();
        if (Double.isInfinite(out + rest)) {
            return Trial.failed(
                    Reason.UNREACHABLE,
                    0,
                    () -> "the travel table has no leg for any " + noun + " between "
                            + order.place().name()
                            + " and "
                            + (problem.depots().size() == 1
                                    ? "the depot"
                                    : "any of the " + problem.depots().size() + " depots")
                            + ", and no way through other stops was found");
        }
        double start = Math.max(earliest, base.first() + out);
        if (start > latest + SLACK) {
            return new Trial(start, latest, tooLate.apply(start));
        }
        if (start + rest > base.last() + SLACK) {
            return Trial.failed(
                    Reason.SHIFT,
                    start + rest - base.last(),
                    () -> noun + " " + vehicle.id() + " could not be back before "
                            + timeline.text(start + rest) + ", and "
                            + (base.last() == vehicle.shiftEnd()
                                    ? "its shift ends"
                                    : "depot " + base.depot().id() + " closes")
                            + " at " + timeline.text(base.last()));
        }
        if (out + rest > vehicle.maxDuration() + SLACK) {
            return Trial.failed(
                    Reason.MAX_DURATION,
                    out + rest - vehicle.maxDuration(),
                    () -> "the round trip takes " + noun + " " + vehicle.id() + " " + timeline.lengthText(out + rest)
                            + ", more than its max_duration, " + timeline.lengthText(vehicle.maxDuration()));
        }
        return new Trial(start, Math.min(latest, base.last() - rest), null);
    }
}
