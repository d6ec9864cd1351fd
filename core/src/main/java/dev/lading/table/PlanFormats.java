package dev.lading.table;

import dev.lading.Plan;
import java.util.List;

/** One problem's plans in each format: the part of reading and writing that differs between planners. */
public interface PlanFormats<S extends Plan> {
    /** Adds the decisions, and what was left out, to a plan's JSON. */
    void writeDecisions(S plan, Json.Members json);

    S read(JsonView json);

    /** The plan as one flat table, the header first. */
    List<List<Json>> table(S plan);

    String toSol(S plan);

    S fromSol(String source, String text);

    /** A few lines on the problem: its size, and how it is being read. */
    List<String> describe();

    /** A few lines on the plan's decisions. */
    List<String> describe(S plan);
}
