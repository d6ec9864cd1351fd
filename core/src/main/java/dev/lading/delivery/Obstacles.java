package dev.lading.delivery;

import dev.lading.Omission;
import dev.lading.road.Reason;
import dev.lading.road.Trips;
import dev.lading.table.Names;
import dev.lading.table.Timeline;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the limit that keeps an order from being served even by vehicles that have nothing else to do. */
final class Obstacles {
    private final Timeline timeline;
    private final Trips trips;
    private final List<Trips.Base> vans;
    private final List<Trips.Base> crews;

    Obstacles(DeliveryProblem problem) {
        timeline = problem.timeline();
        trips = new Trips(problem.roads());
        vans = trips.bases(problem.withRole(Role.DELIVER).stream(), Role.DELIVER.noun(), vehicle -> 1);
        crews = trips.bases(problem.withRole(Role.INSTALL).stream(), Role.INSTALL.noun(), vehicle -> 1);
    }

    /** The obstacle, if it is sure that no plan gets round it. */
    Optional<Omission> certain(DeliveryOrder order) {
        return Optional.ofNullable(miss(order))
                .filter(miss -> trips.isCertain(miss, order.place()))
                .map(miss -> miss.of(order));
    }

    /** The obstacle to serving the order on routes of its own, if there is one. */
    Optional<Omission> alone(DeliveryOrder order) {
        return Optional.ofNullable(miss(order)).map(miss -> miss.of(order));
    }

    private Trips.@Nullable Miss miss(DeliveryOrder order) {
        for (Role role : Role.values()) {
            if (order.asksFor(role) && (role == Role.DELIVER ? vans : crews).isEmpty()) {
                return new Trips.Miss(
                        Reason.NO_VEHICLE,
                        0,
                        () -> "it needs a vehicle with the role " + Names.of(role) + ", and the fleet has 0");
            }
        }
        return Trips.nearest(vans, van -> {
            Trips.Trial delivery = trips.deliver(order, order.earliest(), van);
            return delivery.miss() != null || !order.asksFor(Role.INSTALL) ? delivery.miss() : install(order, delivery);
        });
    }

    private Trips.@Nullable Miss install(DeliveryOrder order, Trips.Trial delivery) {
        double install = order.stay(Role.INSTALL);
        double dropped = delivery.until() + order.service();
        double last = Math.min(dropped + order.installWithin(), order.installBy() - install);
        Trips.Call errand = new Trips.Call(order.place(), install, delivery.from() + order.service(), last);
        return Trips.nearest(
                crews,
                crew -> !crew.vehicle().lacks(order.installSkills()).isEmpty()
                        ? Trips.lackOfSkills(order.installSkills(), crew)
                        : trips.trip(
                                        errand,
                                        crew,
                                        start -> new Trips.Miss(
                                                Reason.INSTALL_WINDOW,
                                                start - last,
                                                () -> tooLate(order, dropped, start)))
                                .miss());
    }

    private String tooLate(DeliveryOrder order, double dropped, double start) {
        double install = order.stay(Role.INSTALL);
        return order.installBy() - install <= dropped + order.installWithin()
                ? "installation cannot be finished before " + timeline.text(start + install) + ", after install_by"
                        + (order.installBy() == order.latest() ? " (which is latest), " : ", ")
                        + timeline.text(order.installBy())
                : "no installer can start before " + timeline.text(start) + ", more than install_within ("
                        + timeline.lengthText(order.installWithin()) + ") after the latest end of delivery, "
                        + timeline.text(dropped);
    }
}
