package dev.lading.network;

import dev.lading.Omission;
import dev.lading.road.Headroom;
import dev.lading.road.Itinerary;
import dev.lading.road.Reason;
import dev.lading.table.Findings;
import dev.lading.table.Numbers;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says what a finished plan is short of for an order that it leaves out. */
final class Shortfalls {
    private final Obstacles obstacles;
    private final String objective;
    private final Headroom headroom;
    private final double factoryRoom;

    Shortfalls(
            NetworkProblem problem,
            List<Itinerary<NetworkVehicle, NetworkOrder>> routes,
            Map<Factory, Double> made,
            Obstacles obstacles,
            String objective) {
        this.obstacles = obstacles;
        this.objective = objective;
        headroom = new Headroom(
                problem.roads(),
                problem.vehicles(),
                routes.stream().map(Headroom.Load::of).toList(),
                "vehicle");
        factoryRoom = problem.factories().stream()
                .mapToDouble(factory -> factory.capacity() - made.getOrDefault(factory, 0.0))
                .max()
                .orElse(Double.POSITIVE_INFINITY);
    }

    Omission explain(NetworkOrder order, double added) {
        return Double.isFinite(added)
                ? Headroom.tooDear(order, added, objective)
                : evident(order)
                        .or(() -> obstacles.alone(order))
                        .orElseGet(() -> Reason.FLEET.of(
                                order,
                                headroom.lackOfTime(order) + " in every scenario, and the fuel and supply for it ("
                                        + headroom.use() + ")"));
    }

    Optional<Omission> evident(NetworkOrder order) {
        return Findings.exceeds(order.demand(), factoryRoom)
                ? Optional.of(Reason.FACTORY_CAPACITY.of(
                        order,
                        "demand " + Numbers.precise(order.demand())
                                + " is more than the most capacity that a factory has left, "
                                + Numbers.precise(factoryRoom)))
                : headroom.lackOfRoom(order, order.pickup());
    }
}
