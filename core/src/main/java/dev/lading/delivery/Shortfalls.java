package dev.lading.delivery;

import dev.lading.Omission;
import dev.lading.road.Headroom;
import dev.lading.road.Itinerary;
import dev.lading.road.Reason;
import dev.lading.table.Timeline;
import java.util.List;
import java.util.Optional;

/** Says what a finished plan is short of for an order that it leaves out, although the order alone might be served. */
final class Shortfalls {
    private final Timeline timeline;
    private final Obstacles obstacles;
    private final String objective;
    private final Headroom vans;
    private final Headroom crews;

    Shortfalls(
            DeliveryProblem problem,
            List<Itinerary<DeliveryVehicle, DeliveryOrder>> routes,
            Obstacles obstacles,
            String objective) {
        timeline = problem.timeline();
        this.obstacles = obstacles;
        this.objective = objective;
        vans = headroom(problem, routes, Role.DELIVER);
        crews = headroom(problem, routes, Role.INSTALL);
    }

    private static Headroom headroom(
            DeliveryProblem problem, List<Itinerary<DeliveryVehicle, DeliveryOrder>> routes, Role role) {
        return new Headroom(
                problem.roads(),
                problem.withRole(role),
                routes.stream()
                        .filter(route -> route.vehicle().role() == role)
                        .map(Headroom.Load::of)
                        .toList(),
                role.noun());
    }

    Omission explain(DeliveryOrder order, double added) {
        return Double.isFinite(added)
                ? Headroom.tooDear(order, added, objective)
                : obstacles
                        .alone(order)
                        .or(() -> evident(order))
                        .orElseGet(() -> Reason.FLEET.of(order, lackOfTime(order)));
    }

    Optional<Omission> evident(DeliveryOrder order) {
        return vans.lackOfRoom(order, order.pickup());
    }

    private String lackOfTime(DeliveryOrder order) {
        if (!order.asksFor(Role.INSTALL)) {
            return vans.lackOfTime(order) + " (" + vans.use() + ")";
        }
        String within = Double.isInfinite(order.installWithin())
                ? " after it"
                : " within " + timeline.lengthText(order.installWithin()) + " of it";
        return vans.lackOfTime(order) + " with an installer free for " + timeline.lengthText(order.stay(Role.INSTALL))
                + within + " (" + vans.use() + ", " + crews.use() + ")";
    }
}
