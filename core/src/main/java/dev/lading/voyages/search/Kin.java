package dev.lading.voyages.search;

import dev.lading.search.Rng;
import dev.lading.search.Shortlist;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** For each call, the calls that are nearest to it in place and time. A list is made when it is first asked for. */
final class Kin {
    private static final int KEPT = 60;
    private static final int SAMPLES = 200;
    private static final double TIME_WEIGHT = 3;

    private final FleetData data;
    private final Hull hull;
    private final double pricePerTime;
    private final AtomicReferenceArray<int @Nullable []> lists;

    /** The price of an ordinary leg between two calls. */
    final double meanPrice;

    Kin(FleetData data) {
        this.data = data;
        hull = data.hulls[data.ships / 2];
        int calls = 2 * data.cargoes;
        lists = new AtomicReferenceArray<>(calls);
        Rng rng = new Rng(0);
        double prices = 0;
        double times = 0;
        int legs = 0;
        for (int i = 0; i < SAMPLES && calls > 0; i++) {
            Hull any = data.hulls[rng.below(data.ships)];
            int from = data.port[rng.below(calls)];
            int to = data.port[rng.below(calls)];
            if (Double.isFinite(any.price(from, to) + any.time(from, to))) {
                prices += any.price(from, to);
                times += any.time(from, to);
                legs++;
            }
        }
        meanPrice = prices / Math.max(1, legs);
        pricePerTime = TIME_WEIGHT * Math.max(1, prices) / Math.max(1e-9, times);
    }

    int[] of(int call) {
        int[] list = lists.get(call);
        if (list == null) {
            Shortlist nearest = new Shortlist(KEPT);
            int calls = 2 * data.cargoes;
            for (int other = (call + 1) % calls; other != call; other = other + 1 == calls ? 0 : other + 1) {
                double apart = Math.max(
                        0,
                        Math.max(data.earliest[other] - data.latest[call], data.earliest[call] - data.latest[other]));
                nearest.offer(
                        other,
                        Math.min(hull.price(data.port[call], data.port[other]), 10 * meanPrice) + pricePerTime * apart);
            }
            list = nearest.toArray();
            lists.set(call, list);
        }
        return list;
    }
}
