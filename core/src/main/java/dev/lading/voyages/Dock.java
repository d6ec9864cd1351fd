package dev.lading.voyages;

import dev.lading.table.RowBuilder;

/** A port where a ship may start, or one where it may end, and what it pays for that. */
public record Dock(String port, double cost) {
    /** A row of the {@code docks} table. The ship may use the port only as far as it is given a cost for that. */
    public static Builder builder(String ship, String port) {
        return new Builder().of(ship, port);
    }

    /** One row of the {@code docks} table. */
    public static final class Builder extends RowBuilder<Builder> {
        private Builder() {
            super(VoyageTables.DOCKS);
        }

        @Override
        protected Builder self() {
            return this;
        }

        private Builder of(String ship, String port) {
            return set(VoyageTables.SHIP, ship).set(VoyageTables.PORT, port);
        }

        public Builder startCost(double cost) {
            return set(VoyageTables.START_COST, cost);
        }

        public Builder endCost(double cost) {
            return set(VoyageTables.END_COST, cost);
        }
    }
}
