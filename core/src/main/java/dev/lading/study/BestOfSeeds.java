package dev.lading.study;

import dev.lading.table.Names;
import dev.lading.table.Numbers;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** One problem from many seeds, for the best plan of them all. */
public record BestOfSeeds(Subject subject, Recipe recipe, List<Long> seeds) {
    public Report run(Study study) {
        List<Result> results = study.run(
                seeds.stream().map(seed -> new Trial(subject, recipe, seed)).toList());
        Result best = Collections.min(results, Result.BEST_FIRST);
        return new Report(
                "best",
                List.of(new Table(
                        "summary",
                        "All seeds:",
                        List.of(Standing.of(List.of(results)).get(0).row()))),
                List.of("The best plan is that of seed " + best.seed() + ": " + Names.of(best.status()) + ", "
                        + best.value().name() + " " + Numbers.brief(best.value().value()) + "."),
                Optional.of(best.json()));
    }
}
