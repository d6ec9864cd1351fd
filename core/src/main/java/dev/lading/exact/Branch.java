package dev.lading.exact;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A part of all plans, and what is known of it.
 *
 * @param rules what sets it apart, beyond the model's own
 * @param spares the model's spare rules that have been needed
 * @param columns routes to begin with
 * @param pool every route that a plan below the cutoff could use, once they are few enough to list
 * @param narrowed whether its limits are narrower than those that its routes were made under
 * @param gapTried the gap at which listing its routes last failed
 *
 */
@SuppressWarnings("ArrayRecordComponent") // nothing changes the limits
record Branch(
        double bound,
        List<Relation> rules,
        double[] limits,
        List<Relation> spares,
        List<Duals.Trio> trios,
        List<Candidate> columns,
        @Nullable List<Candidate> pool,
        boolean narrowed,
        double gapTried,
        int depth) {
    static Branch root(Question question, double[] limits, List<Candidate> columns) {
        return new Branch(
                question.objective().least(),
                question.rules(),
                limits,
                List.of(),
                List.of(),
                columns,
                null,
                false,
                Double.POSITIVE_INFINITY,
                0);
    }

    Branch with(List<Relation> more) {
        return new Branch(
                bound,
                Stream.concat(rules.stream(), more.stream()).toList(),
                limits,
                spares,
                trios,
                columns,
                pool,
                false,
                gapTried,
                depth + 1);
    }

    Branch within(double[] narrower) {
        return new Branch(bound, rules, narrower, spares, trios, columns, pool, true, gapTried, depth + 1);
    }
}
