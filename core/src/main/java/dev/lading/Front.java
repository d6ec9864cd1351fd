package dev.lading;

import java.util.List;

/** The trade-off between a planner's two objectives: plans of which none is as good as another in both. Immutable. */
public final class Front<S extends Plan> {
    private final Status status;
    private final List<S> plans;
    private final int chosen;
    private final List<Double> closeness;
    private final List<Figure> weights;

    @Internal
    public Front(Status status, List<S> plans, int chosen, List<Double> closeness, List<Figure> weights) {
        this.status = status;
        this.plans = List.copyOf(plans);
        this.chosen = chosen;
        this.closeness = List.copyOf(closeness);
        this.weights = List.copyOf(weights);
    }

    /** {@code OPTIMAL} if it is proven to be the whole front. A plan of its own is that if no plan can dominate it. */
    public Status status() {
        return status;
    }

    /** Never empty. The first objective rises along the list, and the second falls. */
    public List<S> plans() {
        return plans;
    }

    /** The index of the plan that TOPSIS picks. */
    public int chosen() {
        return chosen;
    }

    /** For each plan, TOPSIS's closeness to the ideal, from 0 to 1. */
    public List<Double> closeness() {
        return closeness;
    }

    /** The weight of each objective in that choice. They sum to 1. */
    public List<Figure> weights() {
        return weights;
    }
}
