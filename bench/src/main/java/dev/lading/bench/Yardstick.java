package dev.lading.bench;

import dev.lading.Plan;
import dev.lading.Rounding;
import dev.lading.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * How a set's published values are counted.
 *
 * @param rounding null where each file says for itself
 * @param item the item of a plan's cost that they count; empty for the whole objective
 * @param scale the problem's own units in one of theirs
 */
record Yardstick(@Nullable Rounding rounding, String item, double scale) {
    static Yardstick of(String set) {
        return switch (set) {
            case "cvrp", "cvrp-xxl" -> new Yardstick(Rounding.NEAREST, "", 1);
            case "solomon", "vrptw", "optional-orders", "multi-trip" -> new Yardstick(Rounding.DIMACS, "", 1);
            case "dethloff" -> new Yardstick(Rounding.NONE, "", 1e4);
            case "prodhon" -> new Yardstick(null, "", 1);
            case "wen" -> new Yardstick(Rounding.NONE, "travel", 1);
            case "barcelona" -> new Yardstick(Rounding.NONE, "waiting", 1);
            case "li-lim" -> new Yardstick(Rounding.NONE, "sailing", 1);
            default -> new Yardstick(Rounding.NONE, "", 1);
        };
    }

    /** The value of a plan that has passed the audit, which checks the items that it states too. */
    double measure(Plan plan, Verdict verdict) {
        return item.isEmpty()
                ? verdict.objectives().get(0).value()
                : plan.costs().stream()
                        .filter(cost -> cost.name().equals(item))
                        .mapToDouble(cost -> Math.abs(cost.value()))
                        .findFirst()
                        .orElse(Double.NaN);
    }
}
