package dev.lading.road.search;

import dev.lading.search.IntList;
import dev.lading.search.Rng;
import dev.lading.travel.Metric;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The orders in which jobs are put back. Each step draws one. */
final class Priorities {
    private final RoadData data;
    private final double[] farFirst;
    private final double[] mandatoryFirst;

    /** Sort keys, each as often as it should be drawn. */
    private final List<double[]> draws = new ArrayList<>();

    Priorities(RoadData data) {
        this.data = data;
        double[] distances = keys(this::depotDistance);
        farFirst = keys(job -> -distances[job]);
        mandatoryFirst = keys(job -> data.isMandatory(job) ? 0 : 1);
        add(4, keys(job -> 0)); // in the shuffled order
        add(4, keys(job -> -(double) (data.demand[job] + data.pickup[job])));
        add(2, farFirst);
        add(1, distances);
        if (data.timed) {
            add(2, keys(job -> (double) (data.latest[job] - data.earliest[job])));
            add(1, keys(job -> (double) data.earliest[job]));
            add(1, keys(job -> -(double) data.latest[job]));
        }
        if (data.tied) {
            add(4, keys(job -> data.mate[job] == RoadData.NONE ? 1 : 0));
        }
        if (data.optionalJobs) {
            add(4, keys(job -> -(double) data.penalty[job]));
            add(4, keys(job -> -data.penalty[job] / (data.demand[job] + 1.0)));
        }
    }

    private double[] keys(IntToDoubleFunction key) {
        return IntStream.range(0, data.jobs).mapToDouble(key).toArray();
    }

    private void add(int weight, double[] keys) {
        draws.addAll(Collections.nCopies(weight, keys));
    }

    private double depotDistance(int job) {
        int nearest = Integer.MAX_VALUE;
        for (int depot = 0; depot < data.depots && data.rigs.length > 0; depot++) {
            int steps = data.rigs[0].costs().from(depot, data.place[job]);
            nearest = steps == Metric.GAP ? nearest : Math.min(nearest, steps);
        }
        return nearest;
    }

    void sort(IntList jobs, Rng rng) {
        jobs.shuffle(rng);
        jobs.sortBy(draws.get(rng.below(draws.size())));
        if (data.optionalJobs && rng.chance(0.8)) {
            jobs.sortBy(mandatoryFirst);
        }
    }

    /** Every job, in the order for a first plan: mandatory ones first, and those from far away before the near. */
    int[] forFirstPlan() {
        return IntStream.range(0, data.jobs)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(job -> mandatoryFirst[job])
                        .thenComparingDouble(job -> farFirst[job]))
                .mapToInt(job -> job)
                .toArray();
    }
}
