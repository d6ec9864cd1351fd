package dev.lading.voyages.search;

import dev.lading.search.Absences;
import dev.lading.search.Journal;

/**
 * Once a walk has carried every mandatory cargo, it may owe a few of them at a price. That lets tight voyages be
 * rearranged without a spare ship. Only plans that owe nothing count as best.
 */
final class Debt {
    private static final int MOST_OWED = 2;

    /** The price rises and falls so that nothing is owed for this share of the time. */
    private static final double CLEAR_SHARE = 0.35;

    private static final double PACE = 0.01;

    /** In typical changes. */
    static final double USUAL_PRICE = 20;

    private final Journal journal;
    private final Absences missing;
    private final double typicalChange;
    private final int allowedCell;

    /** In typical changes. */
    private double price = USUAL_PRICE;

    Debt(Journal journal, Absences missing, double typicalChange) {
        this.journal = journal;
        this.missing = missing;
        this.typicalChange = typicalChange;
        allowedCell = journal.allocate(1);
    }

    /** Whether the cargoes that are left out are only owed. */
    boolean isAllowed() {
        return journal.get(allowedCell) == 1;
    }

    int mostOwed() {
        return isAllowed() ? MOST_OWED : 0;
    }

    /** For each cargo. */
    double price() {
        return price * typicalChange;
    }

    void adapt() {
        boolean clear = missing.size() == 0;
        if (clear && !isAllowed()) {
            journal.set(allowedCell, 1);
            journal.commit();
        }
        price = Math.max(1, Math.min(1e12, price * (clear ? 1 - PACE * (1 - CLEAR_SHARE) : 1 + PACE * CLEAR_SHARE)));
    }
}
