package dev.lading.exact;

import dev.lading.Plan;
import dev.lading.search.Budget;
import java.util.Map;
import java.util.Optional;

/** One problem as a {@link Model}, and the way back from its solutions to plans. */
public interface Formulation<S extends Plan> {
    Model model();

    /** An objective by its name. Asking for it may add the rules that only it needs. */
    Sum objective(String name);

    /** By id, whether each mandatory item is served. The model itself lets any of them be left out. */
    Map<String, Flag> mandatory();

    /** The solver that suits the model, to which nothing more may be added. */
    default Solver solver() {
        return new SatSolver(model());
    }

    /**
     * The plan that a solution stands for, with its times and amounts worked out again in real numbers. Empty if there
     * are none that keep the rules.
     *
     * @param objective the one that the reasons for omissions speak of
     */
    Optional<S> plan(Values values, String objective, Budget budget);
}
