package dev.lading.berths;

import dev.lading.table.CostedPlan;
import dev.lading.table.Outcome;
import java.util.List;

/** Where and when each vessel lies, how each transfer is made, and what that costs. */
public final class BerthPlan extends CostedPlan {
    static final String WAITING = "waiting";
    static final String ALONGSIDE = "alongside";
    static final String LATENESS = "lateness";
    static final String YARD = "yard";

    private final List<Call> calls;
    private final List<Transshipment> transfers;

    BerthPlan(Outcome outcome, List<Call> calls, List<Transshipment> transfers) {
        super(outcome);
        this.calls = List.copyOf(calls);
        this.transfers = List.copyOf(transfers);
    }

    /** Dwell, lateness and the yard. NaN for a plan read from a file that does not state it. */
    public double cost() {
        return objectives().get(0).value();
    }

    public List<Call> calls() {
        return calls;
    }

    public List<Transshipment> transfers() {
        return transfers;
    }
}
