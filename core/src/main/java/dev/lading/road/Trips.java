package dev.lading.road;

import dev.lading.Internal;
import dev.lading.Omission;
import dev.lading.Place;
import dev.lading.table.Findings;
import dev.lading.table.Names;
import dev.lading.table.Numbers;
import dev.lading.table.Timeline;
import java.util.List;
import java.util.Optional;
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
     * @param end where it ends; empty for its last stop
     * @param noun what messages call it
     * @param stretch how many times as long as usual it may take
     */
    public record Base(Vehicle vehicle, Depot depot, Optional<Depot> end, String noun, double stretch) {
        public double first() {
            return vehicle.firstDeparture(depot);
        }

        public double last() {
            return end.map(vehicle::lastReturn).orElse(vehicle.shiftEnd());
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
    public record Call(Place place, double stay, double earliest, double latest) {}

    public Trips(Roads roads) {
        this.roads = roads;
        timeline = roads.timeline();
    }

    /** Each of these vehicles at each depot that it may start from. */
    public <V extends Vehicle> List<Base> bases(Stream<V> vehicles, String noun, ToDoubleFunction<V> stretch) {
        return vehicles.filter(vehicle -> vehicle.count() > 0)
                .flatMap(vehicle -> roads.depotsOf(vehicle).stream()
                        .map(depot -> new Base(
                                vehicle, depot, roads.end(vehicle, depot), noun, stretch.applyAsDouble(vehicle))))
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

    /** Null if the vehicle has the skills, and it and its depot are large enough. */
    public static @Nullable Miss lackOfMeans(Order order, double pickup, Base base) {
        Miss skills = lackOfSkills(order.skills(), base);
        if (skills != null) {
            return skills;
        }
        for (Measure measure : Measure.values()) {
            double load = Math.max(order.demand(measure), order.pickup(measure));
            double capacity = base.vehicle().capacity(measure);
            if (Findings.exceeds(load, capacity)) {
                return new Miss(
                        Reason.CAPACITY,
                        load - capacity,
                        () -> Names.of(measure) + " " + Numbers.precise(load) + " is more than " + base.noun() + " "
                                + base.vehicle().id() + " holds, " + Numbers.precise(capacity)
                                + "; no other comes closer");
            }
        }
        return base.vehicle().maxStops() == 0
                ? new Miss(Reason.NO_VEHICLE, 0, () -> "max_stops is 0")
                : lackOfRoom(order.demand(), pickup, base);
    }

    /** Null if the vehicle has them all. */
    public static @Nullable Miss lackOfSkills(List<String> needed, Base base) {
        List<String> lacking = base.vehicle().lacks(needed);
        return lacking.isEmpty()
                ? null
                : new Miss(
                        Reason.SKILLS,
                        lacking.size(),
                        () -> "it needs " + String.join(" and ", needed) + ", and 0 " + base.noun() + "s have "
                                + (needed.size() == 1
                                        ? "that"
                                        : "all of them; " + base.vehicle().id() + " lacks only "
                                                + String.join(" and ", lacking)));
    }

    private static @Nullable Miss lackOfRoom(double demand, double pickup, Base base) {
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
        Miss room = lackOfMeans(order, order.pickup(), base);
        return room != null
                ? new Trial(Double.NaN, Double.NaN, room)
                : trip(
                        new Call(
                                order.place(),
                                order.service(),
                                order.releaseTime() > 0
                                        ? Math.max(
                                                earliest,
                                                order.releaseTime()
                                                        + time(
                                                                base,
                                                                base.depot().place(),
                                                                order.place()))
                                        : earliest,
                                order.latest()),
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

    public Trial trip(Call errand, Base base, DoubleFunction<Miss> tooLate) {
        double out = time(base, base.depot().place(), errand.place());
        double rest = errand.stay() + home(base, errand.place());
        if (Double.isInfinite(out + rest)) {
            return new Trial(Double.NaN, Double.NaN, unreachable(errand.place(), base));
        }
        double start = Math.max(errand.earliest(), base.first() + out);
        if (start > errand.latest() + SLACK) {
            return new Trial(start, errand.latest(), tooLate.apply(start));
        }
        Miss hours = lackOfHours(base, start + rest, out + rest);
        return new Trial(
                start,
                Math.min(errand.latest(), base.last() - rest),
                hours != null ? hours : lackOfRange(base, errand.place()));
    }

    /** The time from a place to where the route ends. */
    public double home(Base base, Place from) {
        return base.end().isPresent() ? time(base, from, base.end().get().place()) : 0;
    }

    private @Nullable Miss lackOfRange(Base base, Place place) {
        Vehicle vehicle = base.vehicle();
        double distance = Double.isInfinite(vehicle.maxDistance())
                ? 0
                : roads.drive(vehicle, base.depot().place(), place).distance()
                        + base.end()
                                .map(end ->
                                        roads.drive(vehicle, place, end.place()).distance())
                                .orElse(0.0);
        return !Findings.exceeds(distance, vehicle.maxDistance())
                ? null
                : new Miss(
                        Reason.MAX_DISTANCE,
                        distance - vehicle.maxDistance(),
                        () -> "it alone takes " + base.noun() + " " + vehicle.id() + " over a distance of "
                                + Numbers.brief(distance) + ", more than its max_distance, "
                                + Numbers.brief(vehicle.maxDistance()));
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
                                    : "depot " + base.end().orElse(base.depot()).id() + " closes")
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
