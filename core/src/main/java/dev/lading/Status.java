package dev.lading;

/** What is known about a plan. */
public enum Status {
    /** Complete, and proven best. */
    OPTIMAL,
    /** Complete: it keeps every rule and serves everything mandatory. */
    FEASIBLE,
    /** It keeps every rule, but leaves out something mandatory. */
    PARTIAL,
    /** It is proven that no complete plan exists. */
    INFEASIBLE,
    /** No plan was found, and nothing is proven. */
    UNKNOWN;

    public boolean complete() {
        return this == OPTIMAL || this == FEASIBLE;
    }
}
