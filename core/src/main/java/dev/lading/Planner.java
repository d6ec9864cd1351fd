package dev.lading;

import dev.lading.search.Budget;
import dev.lading.table.ForeignFile;
import dev.lading.table.Messages;
import dev.lading.table.Outcome;
import dev.lading.table.PlanFormats;
import dev.lading.table.Schema;
import dev.lading.table.Tables;
import java.util.List;
import java.util.Optional;

/**
 * What one kind of problem brings to the shared parts. A planner is registered by a line in {@code
 * META-INF/services/dev.lading.Planner}. It is handed only problems that name it as their planner.
 *
 * @param <S> its type of plan
 */
@Internal
public interface Planner<S extends Plan> {
    /** The name of Lading's own search, which every planner has. */
    String SEARCH = "search";

    Schema schema();

    /** The names of its methods; {@code auto} takes the first. */
    default List<String> methods() {
        return List.of(SEARCH);
    }

    /** The names of its objectives, the default first. */
    default List<String> objectives() {
        return List.of(Outcome.COST);
    }

    /** The tables of a file in one of the field's own formats, or empty if the text is in none of them. */
    Optional<Tables> readForeign(ForeignFile file, Messages messages);

    /** The problem that the tables describe. Throws all the errors so far, with those that it finds itself. */
    Problem<S> problem(Tables tables, Messages messages);

    S solve(Problem<S> problem, String method, String objective, Budget budget);

    Verdict audit(Problem<S> problem, S plan);

    PlanFormats<S> formats(Problem<S> problem);
}
