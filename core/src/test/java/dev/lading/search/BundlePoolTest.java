package dev.lading.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class BundlePoolTest {
    private static void put(BundlePool pool, int item, long cost) {
        pool.put(BundlePool.key(item), new Bundle(new int[] {item}, 0, cost, 0));
    }

    @Test
    void aUnionHasEachBundleOnceAtItsLeastCost() {
        BundlePool one = new BundlePool();
        put(one, 0, 10);
        put(one, 1, 25);
        put(one, 2, 30);
        BundlePool other = new BundlePool();
        put(other, 1, 20);
        put(other, 2, 35);
        put(other, 3, 40);

        assertThat(BundlePool.union(List.of(one, other)))
                .extracting(bundle -> bundle.cost)
                .containsExactly(10L, 20L, 30L, 40L);
    }
}
