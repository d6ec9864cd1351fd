package dev.lading.road;

import dev.lading.Internal;
import dev.lading.Omission;
import dev.lading.Place;
import dev.lading.table.Findings;
import dev.lading.table.Numbers;
import dev.lading.table.Timeline;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tries an order on a trip of its own, straight there and back, to find the limit that keeps it from being served. */
@Internal
public final class Trips {
    public static final double SLACK = 1e-8;

    private final Roads roads;
    private final Timeline timeline;

    /**
     * A vehicle at a depot.
     *
     * @param noun what messages call it
     * @param stretch how many times as long as usual it may take
     */
    public record Base(Vehicle vehicle, Depot depot, String noun, double stretch) {
        public double first() {
            return vehicle.firstDeparture(depot);
        }

        public double last() {
            return vehicle.lastReturn(depot);
        }
    }

    /** A limit that is missed, and by how much. */
    public record Miss(Reason reason, double by, Supplier<String> message) {
        public Omission of(Order order) {
            return reason.of(order, message.get());
        }
    }

    /** Between which times a vehicle could start its work, or else what stops it. */
    public record Trial(double from, double until, @Nullable Miss miss) {
        static Trial failed(Reason reason, double by, Supplier<String> message) {
            return new Trial(Double.NaN, Double.NaN, new Miss(reason, by, message));
        }
    }

    /** What is to be done where, and when it may start. */
    public record Errand(Place place, double stay, double earliest, double latest) {}

    public Trips(Roads roads) {
        this.roads = roads;
        timeline = roads.timeline();
    }

    /** Each of these vehicles at each depot that it may start from. */
    public <V extends Vehicle> List<Base> bases(Stream<V> vehicles, String noun, ToDoubleFunction<V> stretch) {
        return vehicles.filter(vehicle -> vehicle.count() > 0)
                .flatMap(vehicle -> roads.depotsOf(vehicle).stream()
                        .map(depot -> new Base(vehicle, depot, noun, stretch.applyAsDouble(vehicle))))
                .toList();
    }

    /** The miss that is nearest to working; null if some base has none. */
    public static @Nullable Miss nearest(List<Base> bases, Function<Base, @Nullable Miss> trial) {
        Miss nearest = null;
        for (Base base : bases) {
            Miss miss = trial.apply(base);
            if (miss == null) {
                return null;
            }
            int order = nearest == null ? 1 : miss.reason().compareTo(nearest.reason());
            nearest = nearest == null || order > 0 || (order == 0 && miss.by() < nearest.by()) ? miss : nearest;
        }
        return nearest != null ? nearest : new Miss(Reason.NO_VEHICLE, 0, () -> "the fleet has 0 vehicles");
    }

    /**
     * Whether it is sure that no plan gets round a miss. With a travel table or rounded distances the way through other
     * stops may be shorter than the straight one, or the only one, so then only a lack of vehicles or room is.
     */
    public boolean isCertain(Miss miss, Place place) {
        return roads.travel().isStraight()
                || miss.reason().compareTo(Reason.UNREACHABLE) < 0
                || (place.position() == null && !roads.travel().table().knows(place.name()));
    }

    /** Null if the vehicle and its depot are large enough. */
    public static @Nullable Miss lackOfRoom(double demand, double pickup, Base base) {
        double load = Math.max(demand, pickup);
        double capacity = base.vehicle().capacity();
        if (Findings.exceeds(load, capacity)) {
            return new Miss(
                    Reason.CAPACITY,
                    load - capacity,
                    () -> (load == demand ? "demand " : "pickup ") + Numbers.precise(load)
                            + " is more than the largest capacity, " + Numbers.precise(capacity));
        }
        return !Findings.exceeds(demand, base.depot().capacity())
                ? null
                : new Miss(
                        Reason.DEPOT_CAPACITY,
                        demand - base.depot().capacity(),
                        () -> "demand " + Numbers.precise(demand)
                                + " is more than the largest capacity of a depot that could send it, "
                                + Numbers.precise(base.depot().capacity()));
    }

    /** Tries the order's delivery, which starts no earlier than this. */
    public Trial deliver(Order order, double earliest, Base base) {
        Miss room = lackOfRoom(order.demand(), order.pickup(), base);
        return room != null
                ? new Trial(Double.NaN, Double.NaN, room)
                : trip(
                        new Errand(order.place(), order.service(), earliest, order.latest()),
                        base,
                        start -> new Miss(
                                Reason.TIME_WINDOW,
                                start - order.latest(),
                                () -> "the earliest that a " + base.noun() + " can be there is " + timeline.text(start)
                                        + " (" + base.vehicle().id() + " from "
                                        + base.depot().id() + (base.stretch() == 1 ? "" : ", in the slowest scenario")
                                        + "), after latest, " + timeline.text(order.latest())));
    }

    public double time(Base base, Place from, Place to) {
        return base.stretch() * roads.drive(base.vehicle(), from, to).time();
    }

    public Trial trip(Errand errand, Base base, DoubleFunction<Miss> tooLate) {
        double out = time(base, base.depot().place(), errand.place());
        double rest = errand.stay() + time(base, errand.place(), base.depot().place());
        if (Double.isInfinite(out + rest)) {
            return new Trial(Double.NaN, Double.NaN, unreachable(errand.place(), base));
        }
        double start = Math.max(errand.earliest(), base.first() + out);
        if (start > errand.latest() + SLACK) {
            return new Trial(start, errand.latest(), tooLate.apply(start));
        }
        Miss hours = lackOfHours(base, start + rest, out + rest);
        return new Trial(start, Math.min(errand.latest(), base.last() - rest), hours);
    }

    public Miss unreachable(Place place, Base base) {
        int depots = roads.depots().size();
        return new Miss(
                Reason.UNREACHABLE,
                0,
                () -> "the travel table has no leg for any " + base.noun() + " between " + place.name() + " and "
                        + (depots == 1 ? "the depot" : "any of the " + depots + " depots")
                        + ", and no way through other stops was found");
    }

    /** Null if the vehicle may be back at this time, after being out for this long. */
    public @Nullable Miss lackOfHours(Base base, double back, double duration) {
        Vehicle vehicle = base.vehicle();
        if (back > base.last() + SLACK) {
            return new Miss(
                    Reason.SHIFT,
                    back - base.last(),
                    () -> base.noun() + " " + vehicle.id() + " could not be back before " + timeline.text(back)
                            + ", and "
                            + (base.last() == vehicle.shiftEnd()
                                    ? "its shift ends"
                                    : "depot " + base.depot().id() + " closes")
                            + " at " + timeline.text(base.last()));
        }
        return duration <= vehicle.maxDuration() + SLACK
                ? null
                : new Miss(
                        Reason.MAX_DURATION,
                        duration - vehicle.maxDuration(),
                        () -> "the round trip takes " + base.noun() + " " + vehicle.id() + " "
                                + timeline.lengthText(duration) + ", more than its max_duration, "
                                + timeline.lengthText(vehicle.maxDuration()));
    }
}
