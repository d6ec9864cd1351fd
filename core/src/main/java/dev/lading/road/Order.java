package dev.lading.road;

import dev.lading.Internal;
import dev.lading.Place;
import dev.lading.Time;
import dev.lading.table.Row;
import dev.lading.table.TableSpec;
import dev.lading.table.Timeline;
import dev.lading.travel.PlaceColumns;
import java.time.Duration;
import java.util.Map;
import java.util.OptionalDouble;

/** What one customer asks for. Times are in the problem's time unit, and an absent limit is infinite. */
public abstract class Order {
    private final String id;
    private final Place place;
    private final double demand;
    private final double pickup;
    private final double service;
    private final double earliest;
    private final double latest;
    private final OptionalDouble penalty;
    private final Map<String, String> extras;

    @Internal
    protected Order(Row row, Timeline timeline) {
        id = row.id();
        place = PlaceColumns.OWN.read(row);
        demand = row.get(RoadTables.DEMAND, 0.0);
        pickup = row.get(RoadTables.PICKUP, 0.0);
        service = timeline.get(row, RoadTables.SERVICE, 0);
        earliest = timeline.get(row, RoadTables.EARLIEST, 0);
        latest = timeline.get(row, RoadTables.LATEST, Double.POSITIVE_INFINITY);
        penalty = row.optional(RoadTables.PENALTY);
        extras = row.extras();
    }

    public String id() {
        return id;
    }

    public Place place() {
        return place;
    }

    /** What is brought from the depot. */
    public double demand() {
        return demand;
    }

    /** What is taken back to the depot. */
    public double pickup() {
        return pickup;
    }

    /** How long the stop takes. */
    public double service() {
        return service;
    }

    /** The earliest start of service. */
    public double earliest() {
        return earliest;
    }

    /** The latest start of service. */
    public double latest() {
        return latest;
    }

    /** The cost of leaving it out; empty if it is mandatory. */
    public OptionalDouble penalty() {
        return penalty;
    }

    /** The user's own columns. */
    public Map<String, String> extras() {
        return extras;
    }

    /** The columns of the {@code orders} table that all road planners read. */
    public abstract static class BaseBuilder<B extends BaseBuilder<B>> extends SiteBuilder<B> {
        @Internal
        protected BaseBuilder(TableSpec table) {
            super(table);
        }

        public B demand(double demand) {
            return set(RoadTables.DEMAND, demand);
        }

        public B pickup(double pickup) {
            return set(RoadTables.PICKUP, pickup);
        }

        public B service(double duration) {
            return set(RoadTables.SERVICE, Time.of(duration));
        }

        public B service(Duration duration) {
            return set(RoadTables.SERVICE, Time.of(duration));
        }

        public B earliest(Time time) {
            return set(RoadTables.EARLIEST, time);
        }

        public B latest(Time time) {
            return set(RoadTables.LATEST, time);
        }

        public B window(double earliest, double latest) {
            return earliest(Time.of(earliest)).latest(Time.of(latest));
        }

        /** Makes the order optional, at this cost for leaving it out. */
        public B penalty(double cost) {
            return set(RoadTables.PENALTY, cost);
        }
    }
}
