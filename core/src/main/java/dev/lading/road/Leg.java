package dev.lading.road;

import dev.lading.Time;
import dev.lading.table.RowBuilder;
import dev.lading.travel.TravelTable;
import java.time.Duration;

/** Builds one row of the {@code travel} table. A leg given one way only holds both ways. */
public final class Leg extends RowBuilder<Leg> {
    private Leg() {
        super(RoadTables.TRAVEL);
    }

    public static Leg between(String from, String to) {
        return new Leg().set(TravelTable.FROM, from).set(TravelTable.TO, to);
    }

    @Override
    protected Leg self() {
        return this;
    }

    public Leg distance(double distance) {
        return set(TravelTable.DISTANCE, distance);
    }

    public Leg time(double duration) {
        return set(TravelTable.TIME, Time.of(duration));
    }

    public Leg time(Duration duration) {
        return set(TravelTable.TIME, Time.of(duration));
    }

    public Leg cost(double cost) {
        return set(TravelTable.COST, cost);
    }

    /** Makes the leg hold for this vehicle alone. */
    public Leg vehicle(String id) {
        return set(RoadTables.VEHICLE, id);
    }
}
