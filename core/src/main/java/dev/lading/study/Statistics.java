package dev.lading.study;

import dev.lading.search.Orderings;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.inference.MannWhitneyUTest;
import org.hipparchus.stat.inference.WilcoxonSignedRankTest;

/** Summaries of samples, and rank tests of whether two differ. */
final class Statistics {
    /** Up to this many pairs, a signed-rank test counts all their signs' combinations. */
    private static final int MOST_COUNTED = 20;

    private Statistics() {}

    /** NaN if there are none. */
    static double mean(double[] values) {
        return DoubleStream.of(values).average().orElse(Double.NaN);
    }

    /** The sample's standard deviation; NaN with fewer than two. */
    static double spread(double[] values) {
        return values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values));
    }

    /** By how many per cent a loss is above a reference; NaN if that is 0 and the loss is not. */
    static double gap(double loss, double reference) {
        return loss == reference ? 0 : reference == 0 ? Double.NaN : 100 * (loss - reference) / Math.abs(reference);
    }

    /** From 1; equals share their mean rank. */
    static <T> double[] ranks(List<T> items, Comparator<T> order) {
        return items.stream()
                .mapToDouble(item -> 0.5
                        + items.stream()
                                .mapToDouble(other -> (1 - Integer.signum(order.compare(other, item))) / 2.0)
                                .sum())
                .toArray();
    }

    /** Mann and Whitney's two-sided p for independent samples. */
    static double unpaired(double[] one, double[] other) {
        boolean allSame = DoubleStream.concat(DoubleStream.of(one), DoubleStream.of(other))
                        .distinct()
                        .count()
                == 1;
        return allSame ? 1 : Math.min(1, new MannWhitneyUTest().mannWhitneyUTest(one, other));
    }

    /** Wilcoxon's two-sided p for pairs. Equal pairs say nothing. */
    static double paired(double[] one, double[] other) {
        double[] differences = IntStream.range(0, one.length)
                .mapToDouble(i -> one[i] - other[i])
                .filter(difference -> difference != 0)
                .toArray();
        return differences.length == 0
                ? 1
                : Math.min(
                        1,
                        new WilcoxonSignedRankTest()
                                .wilcoxonSignedRankTest(
                                        differences,
                                        new double[differences.length],
                                        differences.length <= MOST_COUNTED));
    }

    /** Holm's correction for making several tests. NaN stands for one that was not made. */
    static double[] corrected(double[] ps) {
        int[] order = IntStream.of(Orderings.sorted(ps.length, i -> ps[i]))
                .filter(i -> !Double.isNaN(ps[i]))
                .toArray();
        double[] corrected = ps.clone();
        double floor = 0;
        for (int rank = 0; rank < order.length; rank++) {
            floor = Math.min(1, Math.max(floor, (order.length - rank) * ps[order[rank]]));
            corrected[order[rank]] = floor;
        }
        return corrected;
    }
}
