package dev.lading.delivery;

import dev.lading.Omission;
import dev.lading.road.Depot;
import dev.lading.road.Itinerary;
import dev.lading.road.Order;
import dev.lading.table.Findings;
import dev.lading.table.Names;
import dev.lading.table.Numbers;
import dev.lading.table.Timeline;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says what a finished plan is short of for an order that it leaves out, although the order alone might be served. */
final class Shortfalls {
    private final DeliveryProblem problem;
    private final Timeline timeline;
    private final Obstacles obstacles;
    private final boolean balance;
    private final Map<Role, Long> inUse = new EnumMap<>(Role.class);
    private final Map<Role, Long> fleet = new EnumMap<>(Role.class);
    private double depotRoom;
    private double demandRoom;
    private double pickupRoom;
    private double spareCapacity = -1;

    Shortfalls(
            DeliveryProblem problem,
            List<Itinerary<DeliveryVehicle, DeliveryOrder>> routes,
            Obstacles obstacles,
            boolean balance) {
        this.problem = problem;
        this.timeline = problem.roads().timeline();
        this.obstacles = obstacles;
        this.balance = balance;
        Map<Depot, Double> sent = new HashMap<>();
        Map<DeliveryVehicle, Integer> used = new HashMap<>();
        for (Itinerary<DeliveryVehicle, DeliveryOrder> route : routes) {
            inUse.merge(route.vehicle().role(), 1L, Long::sum);
            used.merge(route.vehicle(), 1, Integer::sum);
            if (route.vehicle().role() == Role.DELIVER) {
                sent.merge(route.depot(), route.demand(), Double::sum);
                demandRoom = Math.max(demandRoom, route.vehicle().capacity() - route.demand());
                pickupRoom = Math.max(
                        pickupRoom,
                        route.vehicle().capacity()
                                - route.orders().stream()
                                        .mapToDouble(Order::pickup)
                                        .sum());
            }
        }
        for (DeliveryVehicle vehicle : problem.vehicles()) {
            fleet.merge(vehicle.role(), (long) vehicle.count(), Long::sum);
            if (vehicle.role() == Role.DELIVER && vehicle.count() > 0) {
                for (Depot depot : problem.roads().depotsOf(vehicle)) {
                    depotRoom = Math.max(depotRoom, depot.capacity() - sent.getOrDefault(depot, 0.0));
                }
                spareCapacity = used.getOrDefault(vehicle, 0) < vehicle.count()
                        ? Math.max(spareCapacity, vehicle.capacity())
                        : spareCapacity;
            }
        }
    }

    /**
     * The reason.
     *
     * @param added what serving the order would add to the objective: infinite if it fits nowhere, NaN if unknown
     */
    Omission explain(DeliveryOrder order, double added) {
        if (Double.isFinite(added)) {
            String penalty = Numbers.brief(order.penalty().orElse(0));
            return Reason.PENALTY.of(
                    order,
                    balance
                            ? "serving it would add " + Numbers.brief(added)
                                    + " to the imbalance, and it is optional at a penalty of " + penalty
                            : "serving it would add " + Numbers.brief(added) + " to the cost, and its penalty is only "
                                    + penalty);
        }
        if (Double.isNaN(added)) {
            return lackOfRoom(order)
                    .orElseGet(() -> Reason.TIME_LIMIT.of(
                            order,
                            "the run's time was over before it was tried everywhere, with "
                                    + Names.counted(problem.orders().size(), "order") + " to plan; allow more time"));
        }
        return obstacles
                .alone(order)
                .or(() -> lackOfRoom(order))
                .orElseGet(() -> Reason.FLEET.of(order, lackOfTime(order)));
    }

    private Optional<Omission> lackOfRoom(DeliveryOrder order) {
        if (Findings.exceeds(order.demand(), depotRoom)) {
            return Optional.of(Reason.DEPOT_CAPACITY.of(
                    order,
                    "demand " + Numbers.precise(order.demand())
                            + " is more than the most capacity that a depot has left, " + Numbers.precise(depotRoom)));
        }
        double forDemand = Math.max(demandRoom, spareCapacity);
        double forPickup = Math.max(pickupRoom, spareCapacity);
        boolean demand = Findings.exceeds(order.demand(), forDemand);
        if (demand || Findings.exceeds(order.pickup(), forPickup)) {
            return Optional.of(Reason.CAPACITY.of(
                    order,
                    (demand ? "demand " + Numbers.precise(order.demand()) : "pickup " + Numbers.precise(order.pickup()))
                            + " is more than the most capacity that a van has left, "
                            + Numbers.precise(demand ? forDemand : forPickup) + " (" + use(Role.DELIVER) + ")"));
        }
        return Optional.empty();
    }

    private String lackOfTime(DeliveryOrder order) {
        String window = Double.isInfinite(order.latest())
                ? (order.earliest() > 0 ? " from " + timeline.text(order.earliest()) + " on" : "")
                : " between " + timeline.text(order.earliest()) + " and " + timeline.text(order.latest());
        String van = "no van with room for " + Numbers.precise(Math.max(order.demand(), order.pickup()))
                + " has the time for a stop of " + timeline.lengthText(order.service()) + window;
        if (!order.asksFor(Role.INSTALL)) {
            return van + " (" + use(Role.DELIVER) + ")";
        }
        String within = Double.isInfinite(order.installWithin())
                ? " after it"
                : " within " + timeline.lengthText(order.installWithin()) + " of it";
        return van + " with an installer free for " + timeline.lengthText(order.stay(Role.INSTALL)) + within + " ("
                + use(Role.DELIVER) + ", " + use(Role.INSTALL) + ")";
    }

    private String use(Role role) {
        return inUse.getOrDefault(role, 0L) + " of " + Names.counted(fleet.getOrDefault(role, 0L), role.noun())
                + " in use";
    }
}
