package dev.lading.search;

import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;

/** The bundles that a walk has met: for each set of items and kind of carrier, the cheapest. */
public final class BundlePool {
    private static final int MOST = 40_000;
    private final Map<Long, Bundle> bundles = new LinkedHashMap<>();

    /** The sum of this over a bundle's items and its negated kind names the bundle. */
    public static long key(int item) {
        return new Rng(item).nextLong();
    }

    public boolean wants(long key, long cost) {
        Bundle known = bundles.get(key);
        return known == null || cost < known.cost;
    }

    /** When it is full, the half that looked worst at the last choice, or else is oldest, makes room. */
    public void put(long key, Bundle bundle) {
        if (bundles.size() == MOST) {
            double bar = bundles.values().stream()
                    .mapToDouble(each -> each.excess)
                    .sorted()
                    .toArray()[MOST / 2];
            for (Iterator<Bundle> all = bundles.values().iterator(); bundles.size() > MOST / 2; ) {
                if (all.next().excess >= bar) {
                    all.remove();
                }
            }
        }
        bundles.put(key, bundle);
    }

    public Collection<Bundle> all() {
        return bundles.values();
    }
}
