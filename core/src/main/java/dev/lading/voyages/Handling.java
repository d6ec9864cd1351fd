package dev.lading.voyages;

import dev.lading.Time;
import dev.lading.table.RowBuilder;
import java.time.Duration;

/** How long one ship takes to load and to discharge one cargo, and what it pays, whatever the amount. */
public record Handling(double loadTime, double loadCost, double dischargeTime, double dischargeCost) {
    public static Builder builder(String ship, String cargo) {
        return new Builder().of(ship, cargo);
    }

    public double time(Operation operation) {
        return operation == Operation.LOAD ? loadTime : dischargeTime;
    }

    public double cost(Operation operation) {
        return operation == Operation.LOAD ? loadCost : dischargeCost;
    }

    /** One row of the {@code handling} table. */
    public static final class Builder extends RowBuilder<Builder> {
        private Builder() {
            super(VoyageTables.HANDLING);
        }

        @Override
        protected Builder self() {
            return this;
        }

        private Builder of(String ship, String cargo) {
            return set(VoyageTables.SHIP, ship).set(VoyageTables.CARGO, cargo);
        }

        public Builder loadTime(double duration) {
            return set(VoyageTables.OWN_LOAD_TIME, Time.of(duration));
        }

        public Builder loadTime(Duration duration) {
            return set(VoyageTables.OWN_LOAD_TIME, Time.of(duration));
        }

        public Builder loadCost(double cost) {
            return set(VoyageTables.LOAD_COST, cost);
        }

        public Builder dischargeTime(double duration) {
            return set(VoyageTables.OWN_DISCHARGE_TIME, Time.of(duration));
        }

        public Builder dischargeTime(Duration duration) {
            return set(VoyageTables.OWN_DISCHARGE_TIME, Time.of(duration));
        }

        public Builder dischargeCost(double cost) {
            return set(VoyageTables.DISCHARGE_COST, cost);
        }
    }
}
