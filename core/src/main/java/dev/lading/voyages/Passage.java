package dev.lading.voyages;

import dev.lading.Time;
import dev.lading.table.RowBuilder;
import dev.lading.travel.TravelTable;
import java.time.Duration;

/** Builds one row of the {@code travel} table. A passage given one way only holds both ways. */
public final class Passage extends RowBuilder<Passage> {
    private Passage() {
        super(VoyageTables.TRAVEL);
    }

    public static Passage between(String from, String to) {
        return new Passage().set(TravelTable.FROM, from).set(TravelTable.TO, to);
    }

    @Override
    protected Passage self() {
        return this;
    }

    /** Makes the passage hold for this ship alone. */
    public Passage ship(String id) {
        return set(VoyageTables.SAILED_BY, id);
    }

    public Passage cost(double cost) {
        return set(TravelTable.COST, cost);
    }

    public Passage time(Duration duration) {
        return set(TravelTable.TIME, Time.of(duration));
    }

    public Passage time(double duration) {
        return set(TravelTable.TIME, Time.of(duration));
    }

    public Passage distance(double distance) {
        return set(TravelTable.DISTANCE, distance);
    }
}
