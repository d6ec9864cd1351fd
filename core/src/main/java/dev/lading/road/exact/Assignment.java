package dev.lading.road.exact;

import dev.lading.exact.Linear;
import dev.lading.exact.Sum;
import dev.lading.road.rules.Base;
import dev.lading.road.rules.Visit;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Which bases serve the visits of one layer, whichever way a model describes its routes. */
interface Assignment {
    Graph graph();

    /** 1 if the base serves the visit, and else 0. */
    Linear on(Base base, int visit);

    /** How many routes leave from the base. */
    Linear routes(Base base);

    /** The total of a figure over the visits that the base serves. */
    default Sum total(Base base, ToDoubleFunction<Visit> figure) {
        Sum total = new Sum();
        IntStream.range(0, graph().size())
                .forEach(i -> total.add(figure.applyAsDouble(graph().visits.get(i)), on(base, i)));
        return total;
    }
}
