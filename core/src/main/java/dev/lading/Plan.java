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
}
