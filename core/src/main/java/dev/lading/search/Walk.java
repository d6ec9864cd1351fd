package dev.lading.search;

/** One thread's plan, and a planner's way of changing it. Everything that a step changes is in the journal. */
public interface Walk {
    Journal journal();

    /** Builds a first plan, which keeps every rule. */
    void construct(Budget budget);

    /**
     * Changes the plan, and returns by how much that made it worse. It may give up, and return infinity, once it sees
     * that the result will be past the allowance.
     */
    double step(double allowance);

    /**
     * Called between steps now and then, to adjust prices.
     *
     * @param progress how far the present cooling is, from 0 to 1
     */
    void adapt(double progress);

    /** Whether the plan keeps the rules that the search may break at a price. */
    boolean isValid();

    /** How many mandatory items are left out. Fewer is better, whatever the cost. */
    int missing();

    /** The objective, in the search's own units. */
    long cost();

    /** The objective with the price of broken rules. */
    double pricedCost();
}
