package dev.lading.delivery;

import dev.lading.Figure;
import dev.lading.Omission;
import dev.lading.Plan;
import dev.lading.Run;
import dev.lading.Status;
import dev.lading.road.Route;
import java.util.List;
import java.util.Optional;

/** The routes of vans and installers, what they cost, and what they leave out. */
public final class DeliveryPlan implements Plan {
    static final String COST = "cost";
    static final String IMBALANCE = "imbalance";

    private final Status status;
    private final double cost;
    private final double imbalance;
    private final List<Figure> costs;
    private final List<Route> routes;
    private final Optional<List<Omission>> unserved;
    private final Optional<Run> run;

    DeliveryPlan(
            Status status,
            double cost,
            double imbalance,
            List<Figure> costs,
            List<Route> routes,
            Optional<List<Omission>> unserved,
            Optional<Run> run) {
        this.status = status;
        this.cost = cost;
        this.imbalance = imbalance;
        this.costs = List.copyOf(costs);
        this.routes = List.copyOf(routes);
        this.unserved = unserved.map(List::copyOf);
        this.run = run;
    }

    @Override
    public Status status() {
        return status;
    }

    /** Depots, routes and penalties. NaN for a plan read from a file that does not state it. */
    public double cost() {
        return cost;
    }

    /** How far the used vehicles' loads are from their targets, weighted. NaN if a file does not state it. */
    public double imbalance() {
        return imbalance;
    }

    @Override
    public List<Figure> objectives() {
        return List.of(new Figure(COST, cost), new Figure(IMBALANCE, imbalance));
    }

    @Override
    public List<Figure> costs() {
        return costs;
    }

    public List<Route> routes() {
        return routes;
    }

    @Override
    public List<Omission> unserved() {
        return unserved.orElse(List.of());
    }

    /** Empty for a plan read from a file that has no such list. */
    Optional<List<Omission>> listedUnserved() {
        return unserved;
    }

    @Override
    public Optional<Run> run() {
        return run;
    }
}
