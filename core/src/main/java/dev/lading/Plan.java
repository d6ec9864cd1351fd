package dev.lading;

import java.util.List;
import java.util.Optional;

/** An immutable answer to a {@link Problem}. Each planner's own type adds the decisions. */
public interface Plan {
    Status status();

    /** The objectives by name, the default one first. */
    List<Figure> objectives();

    /** The first objective, item by item. */
    List<Figure> costs();

    /** What was left out, and why. */
    List<Omission> unserved();

    /** How the plan was made; empty for a plan read from a file that does not say. */
    Optional<Run> run();

    /**
     * The objective that was optimised, with a value that no complete plan beats; empty if none is known. For a partial
     * plan it also holds for those that leave out no more mandatory items.
     */
    default Optional<Figure> bound() {
        return Optional.empty();
    }

    /** The ids of a few mandatory items that no plan can serve together; empty unless that is proven. */
    default List<String> conflict() {
        return List.of();
    }

    /** How it differs from the plan that it started from; empty if there was none. */
    default Optional<Changes> changes() {
        return Optional.empty();
    }
}
