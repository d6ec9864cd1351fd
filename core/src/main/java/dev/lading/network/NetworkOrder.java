package dev.lading.network;

import dev.lading.Time;
import dev.lading.road.Order;
import dev.lading.table.Row;
import dev.lading.table.TableSpec;
import dev.lading.table.Timeline;

/** A retailer's order, with the window that it prefers within its hard one. */
public final class NetworkOrder extends Order {
    private final double preferFrom;
    private final double preferTo;
    private final boolean refuel;

    NetworkOrder(Row row, Timeline timeline) {
        super(row, timeline);
        preferFrom = timeline.get(row, NetworkTables.PREFER_FROM, 0);
        preferTo = timeline.get(row, NetworkTables.PREFER_TO, Double.POSITIVE_INFINITY);
        refuel = row.get(NetworkTables.REFUEL, false);
    }

    public static Builder builder(String id) {
        return new Builder().id(id);
    }

    public double preferFrom() {
        return preferFrom;
    }

    public double preferTo() {
        return preferTo;
    }

    /** Whether a vehicle fills up there. */
    public boolean refuel() {
        return refuel;
    }

    /** The time before which service does not start. */
    double opening(Waiting waiting) {
        return waiting == Waiting.PREFERRED ? Math.max(earliest(), preferFrom) : earliest();
    }

    /** One row of the {@code orders} table. */
    public static final class Builder extends Order.BaseBuilder<Builder> {
        private Builder() {
            super(NetworkTables.ORDERS);
        }

        @Override
        protected Builder self() {
            return this;
        }

        private Builder id(String id) {
            return set(TableSpec.ID, id);
        }

        public Builder preferFrom(Time time) {
            return set(NetworkTables.PREFER_FROM, time);
        }

        public Builder preferTo(Time time) {
            return set(NetworkTables.PREFER_TO, time);
        }

        public Builder prefer(double from, double to) {
            return preferFrom(Time.of(from)).preferTo(Time.of(to));
        }

        public Builder refuel(boolean refuel) {
            return set(NetworkTables.REFUEL, refuel);
        }
    }
}
