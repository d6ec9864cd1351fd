package dev.lading.road.exact;

import dev.lading.exact.Decomposition;
import dev.lading.exact.Flag;
import dev.lading.exact.Model;
import dev.lading.exact.Sum;
import dev.lading.exact.Values;
import dev.lading.road.search.Draft;
import dev.lading.road.search.RoadTask;
import java.util.List;
import java.util.Optional;

/** A road task as a model, in the task's own terms. */
interface RoadFormulation {
    Model model();

    /** By job. */
    List<Flag> served();

    /** For the cost: what the routes cost, and what is lost by the jobs that are left out. */
    Sum objective(RoadTask.Goal goal);

    /** Empty for the compact model, which CP-SAT solves. */
    Optional<Decomposition> decomposition();

    Optional<Draft> draft(Values values);
}
