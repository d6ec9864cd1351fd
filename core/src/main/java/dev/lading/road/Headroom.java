package dev.lading.road;

import dev.lading.Internal;
import dev.lading.Omission;
import dev.lading.Planner;
import dev.lading.table.Findings;
import dev.lading.table.Names;
import dev.lading.table.Numbers;
import dev.lading.table.Outcome;
import dev.lading.table.Timeline;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a finished plan's delivering vehicles and depots have left, for the reasons of the orders that it leaves out. */
@Internal
public final class Headroom {
    private final Timeline timeline;
    private final String noun;
    private final int inUse;
    private final long fleet;
    private double depotRoom;
    private double demandRoom;
    private double pickupRoom;
    private double spareCapacity = -1;

    /** One used vehicle, and the most that it brings out and takes back. */
    public record Load(Vehicle vehicle, Depot depot, double demand, double pickup) {
        public static Load of(Itinerary<?, ?> route) {
            return new Load(
                    route.vehicle(),
                    route.depot(),
                    route.demand(),
                    route.orders().stream().mapToDouble(Order::pickup).sum());
        }
    }

    /** The noun is what messages call such a vehicle. */
    public Headroom(Roads roads, List<? extends Vehicle> vehicles, List<Load> loads, String noun) {
        timeline = roads.timeline();
        this.noun = noun;
        inUse = loads.size();
        fleet = vehicles.stream().mapToLong(Vehicle::count).sum();
        Map<Depot, Double> sent = new HashMap<>();
        Map<Vehicle, Integer> used = new HashMap<>();
        for (Load load : loads) {
            used.merge(load.vehicle(), 1, Integer::sum);
            sent.merge(load.depot(), load.demand(), Double::sum);
            boolean reloads = load.vehicle().reloads() > 0;
            demandRoom = Math.max(demandRoom, load.vehicle().capacity() - (reloads ? 0 : load.demand()));
            pickupRoom = Math.max(pickupRoom, load.vehicle().capacity() - (reloads ? 0 : load.pickup()));
        }
        for (Vehicle vehicle : vehicles) {
            for (Depot depot : vehicle.count() > 0 ? roads.depotsOf(vehicle) : List.<Depot>of()) {
                depotRoom = Math.max(depotRoom, depot.capacity() - sent.getOrDefault(depot, 0.0));
            }
            spareCapacity = used.getOrDefault(vehicle, 0) < vehicle.count()
                    ? Math.max(spareCapacity, vehicle.capacity())
                    : spareCapacity;
        }
    }

    /** The reason, if no depot or no vehicle has room left for the order, with this much to take back. */
    public Optional<Omission> lackOfRoom(Order order, double pickup) {
        if (Findings.exceeds(order.demand(), depotRoom)) {
            return Optional.of(Reason.DEPOT_CAPACITY.of(
                    order,
                    "demand " + Numbers.precise(order.demand())
                            + " is more than the most capacity that a depot has left, " + Numbers.precise(depotRoom)));
        }
        double forDemand = Math.max(demandRoom, spareCapacity);
        double forPickup = Math.max(pickupRoom, spareCapacity);
        boolean demand = Findings.exceeds(order.demand(), forDemand);
        return !demand && !Findings.exceeds(pickup, forPickup)
                ? Optional.empty()
                : Optional.of(Reason.CAPACITY.of(
                        order,
                        (demand ? "demand " + Numbers.precise(order.demand()) : "pickup " + Numbers.precise(pickup))
                                + " is more than the most capacity that a " + noun + " has left, "
                                + Numbers.precise(demand ? forDemand : forPickup) + " (" + use() + ")"));
    }

    /** Says that no vehicle with room has the time. */
    public String lackOfTime(Order order) {
        return "no " + noun + " with room for " + Numbers.precise(Math.max(order.demand(), order.pickup()))
                + " has the time for a stop of " + timeline.lengthText(order.service())
                + window(order.earliest(), order.latest());
    }

    public String window(double earliest, double latest) {
        return Double.isInfinite(latest)
                ? (earliest > 0 ? " from " + timeline.text(earliest) + " on" : "")
                : " between " + timeline.text(earliest) + " and " + timeline.text(latest);
    }

    public String use() {
        return inUse + " of " + Names.counted(fleet, noun) + " in use";
    }

    /**
     * The reason for an optional order that would fit.
     *
     * @param objective the one that serving it would add this much to
     */
    public static Omission tooDear(Order order, double added, String objective) {
        String penalty = Numbers.brief(order.penalty().orElse(0));
        if (objective.equals(Planner.FRONT)) {
            return added >= order.penalty().orElse(0)
                    ? tooDear(order, added, Outcome.COST)
                    : Reason.PENALTY.of(
                            order,
                            "serving it would add only " + Numbers.brief(added) + " to the cost, against a penalty of "
                                    + penalty + "; this plan pays that for the sake of its other objective");
        }
        return Reason.PENALTY.of(
                order,
                "serving it would add " + Numbers.brief(added) + " to the " + objective
                        + (objective.equals(Outcome.COST)
                                ? ", and its penalty is only "
                                : ", and it is optional at a penalty of ")
                        + penalty);
    }
}
