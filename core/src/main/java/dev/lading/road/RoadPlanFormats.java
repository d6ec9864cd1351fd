package dev.lading.road;

import dev.lading.Internal;
import dev.lading.Place;
import dev.lading.Plan;
import dev.lading.table.Json;
import dev.lading.table.PlanFormats;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What the formats share of planners whose routes each have one vehicle, and whose stops are at their orders' places. */
@Internal
public abstract class RoadPlanFormats<S extends Plan> implements PlanFormats<S> {
    private final RoadProblem<S, ?, ?> problem;

    protected RoadPlanFormats(RoadProblem<S, ?, ?> problem) {
        this.problem = problem;
    }

    @Override
    public final List<String> crewColumns() {
        return List.of("route", "vehicle");
    }

    @Override
    public final Function<Json.Members, Optional<Place>> places() {
        return problem.places(Order::place);
    }
}
