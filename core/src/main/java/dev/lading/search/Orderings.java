package dev.lading.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The orders in which the items in hand are put back. Each step draws one. */
public final class Orderings {
    private final int items;

    /** Sort keys, each as often as it should be drawn. */
    private final List<double[]> draws = new ArrayList<>();

    public Orderings(int items) {
        this.items = items;
    }

    /** Adds an order, lowest key first. Equal keys are shuffled. */
    public Orderings add(int weight, IntToDoubleFunction key) {
        draws.addAll(Collections.nCopies(
                weight, IntStream.range(0, items).mapToDouble(key).toArray()));
        return this;
    }

    public void sort(IntList inHand, Rng rng) {
        inHand.shuffle(rng);
        inHand.sortBy(draws.get(rng.below(draws.size())));
    }

    /** All items, lowest key first, and in their own order where keys are equal. */
    public static int[] sorted(int items, IntToDoubleFunction key) {
        return IntStream.range(0, items)
                .boxed()
                .sorted(Comparator.comparingDouble(key::applyAsDouble))
                .mapToInt(item -> item)
                .toArray();
    }
}
