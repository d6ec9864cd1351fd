package dev.lading.road;

import dev.lading.Internal;
import dev.lading.Plan;
import dev.lading.Unit;
import dev.lading.table.Messages;
import dev.lading.table.TabledProblem;
import dev.lading.table.Tables;
import java.util.List;

/** What the problems of all road planners have. */
@Internal
public abstract class RoadProblem<S extends Plan, V extends Vehicle, O extends Order> extends TabledProblem<S> {
    private final Roads roads;

    protected RoadProblem(Tables tables, Messages messages) {
        super(tables, Unit.MINUTE, messages);
        roads = new Roads(tables, timeline(), messages);
    }

    public List<Depot> depots() {
        return roads.depots();
    }

    public abstract List<V> vehicles();

    public abstract List<O> orders();

    public PaidFrom paidFrom() {
        return roads.paidFrom();
    }

    @Internal
    public final Roads roads() {
        return roads;
    }
}
