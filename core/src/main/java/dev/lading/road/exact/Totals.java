package dev.lading.road.exact;

import dev.lading.exact.Candidate;
import dev.lading.exact.Flag;
import dev.lading.exact.Linear;
import dev.lading.exact.Model;
import dev.lading.exact.Sum;
import dev.lading.exact.Variable;
import dev.lading.road.rules.Base;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the routes of one layer add up to, as variables of a master model. */
final class Totals implements Assignment {
    /** By the base's rank in the graph. */
    final Variable[] routes;

    // By rank and visit.
    final Variable[][] on;
    final Variable[][] first;

    /** By visit and visit. */
    final Variable[][] next;

    private final Graph graph;

    /** At a cross-dock, the second layer's routes are parts of the first's days, and are counted with those. */
    Totals(Model model, Graph graph, List<Flag> served, @Nullable Totals days) {
        this.graph = graph;
        int count = graph.size();
        routes = days != null
                ? days.routes
                : graph.bases.stream().map(base -> model.total(false)).toArray(Variable[]::new);
        next = grid(model, count, count, true);
        on = grid(model, routes.length, count, false);
        first = grid(model, routes.length, count, true);
        for (int i = 0; i < count; i++) {
            int visit = i;
            model.require(Sum.of(Stream.of(on).map(own -> own[visit]))
                    .is(served.get(graph.visits.get(i).job())));
        }
    }

    static Variable[][] grid(Model model, int rows, int columns, boolean binary) {
        return Stream.generate(() -> Stream.generate(() -> model.total(binary))
                        .limit(columns)
                        .toArray(Variable[]::new))
                .limit(rows)
                .toArray(Variable[][]::new);
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public Linear on(Base base, int visit) {
        return on[graph.bases.indexOf(base)][visit];
    }

    @Override
    public Linear routes(Base base) {
        return routes[graph.bases.indexOf(base)];
    }

    /** Adds a tour's visits and legs to a column, and returns its visits as bits. */
    long add(int rank, int[] visits, Candidate.Builder column) {
        long covered = 0;
        for (int i = 0; i < visits.length; i++) {
            column.add(on[rank][visits[i]], 1).add(i == 0 ? first[rank][visits[i]] : next[visits[i - 1]][visits[i]], 1);
            covered |= 1L << visits[i];
        }
        return covered;
    }
}
