package dev.lading.road.exact;

import dev.lading.exact.Decomposition;
import java.util.Map;
import java.util.ArrayList;
import java.util.TreeMap;
import java.util.Optional;
import java.util.List;

/** The times at which a solution's routes would have each job's moment, and the split of its limits that parts them most. */
final class Wishes {
    /** Routes that differ by less than this are left to the other branching, since halving would never end. */
    private static final double LEAST_GAP = 1e-4;

    private record Wish(double from, double until, double weight) {}

    private final Map<Integer, List<Wish>> wishes = new TreeMap<>();

    /** A route of this weight loses nothing as long as the job's moment may lie between these times. */
    void add(int job, double from, double until, double weight) {
        wishes.computeIfAbsent(job, key -> new ArrayList<>()).add(new Wish(from, until, weight));
    }

    Optional<Decomposition.Split> split(double[] limits) {
        int jobs = limits.length / 2;
        int bestJob = -1;
        double bestTime = 0;
        double bestWeight = 0;
        double bestScore = 0;
        for (Map.Entry<Integer, List<Wish>> own : wishes.entrySet()) {
            for (Wish early : own.getValue()) {
                for (Wish late : own.getValue()) {
                    double time = (early.until() + late.from()) / 2;
                    if (late.from() - early.until() > LEAST_GAP && limits[own.getKey()] < time && time < limits[jobs + own.getKey()]) {
                        double before = 0;
                        double after = 0;
                        double pushed = 0;
                        double pulled = 0;
                        for (Wish wish : own.getValue()) {
                            before += wish.until() < time ? wish.weight() : 0;
                            after += wish.from() > time ? wish.weight() : 0;
                            pushed += wish.weight() * Math.max(0, time - wish.until());
                            pulled += wish.weight() * Math.max(0, wish.from() - time);
                        }
                        double score = Math.min(before, after) * Math.sqrt(Math.min(pushed, pulled));
                        if (score > bestScore) {
                            bestJob = own.getKey();
                            bestTime = time;
                            bestWeight = Math.min(before, after);
                            bestScore = score;
                        }
                    }
                }
            }
        }
        if (bestJob < 0) {
            return Optional.empty();
        }
        double[] sooner = limits.clone();
        double[] later = limits.clone();
        sooner[jobs + bestJob] = bestTime;
        later[bestJob] = bestTime;
        return Optional.of(new Decomposition.Split(List.of(sooner, later), bestWeight));
    }
}
