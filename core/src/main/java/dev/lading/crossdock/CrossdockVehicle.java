package dev.lading.crossdock;

import dev.lading.road.DayRules;
import dev.lading.road.DayTables;
import dev.lading.road.Vehicle;
import dev.lading.table.Row;
import dev.lading.table.TableSpec;

/** One or more vehicles that are alike. Each drives a pickup tour, calls at the dock, and drives a delivery tour. */
public final class CrossdockVehicle extends Vehicle {
    CrossdockVehicle(Row row, DayRules day) {
        super(row, day);
    }

    public static Builder builder(String id) {
        return new Builder().id(id);
    }

    /** One row of the {@code vehicles} table. */
    public static final class Builder extends Vehicle.BaseBuilder<Builder> {
        private Builder() {
            super(DayTables.VEHICLES);
        }

        @Override
        protected Builder self() {
            return this;
        }

        private Builder id(String id) {
            return set(TableSpec.ID, id);
        }
    }
}
