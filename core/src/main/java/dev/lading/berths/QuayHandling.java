package dev.lading.berths;

import dev.lading.Time;
import dev.lading.table.RowBuilder;
import java.time.Duration;

/** Builds one row of the {@code handling} table. A vessel that has such rows may use only their quays. */
public final class QuayHandling extends RowBuilder<QuayHandling> {
    private QuayHandling() {
        super(BerthTables.HANDLING);
    }

    public static QuayHandling of(String vessel, String quay) {
        return new QuayHandling().set(BerthTables.VESSEL, vessel).set(BerthTables.QUAY, quay);
    }

    @Override
    protected QuayHandling self() {
        return this;
    }

    public QuayHandling takes(double duration) {
        return set(BerthTables.HANDLING_TIME, Time.of(duration));
    }

    public QuayHandling takes(Duration duration) {
        return set(BerthTables.HANDLING_TIME, Time.of(duration));
    }
}
