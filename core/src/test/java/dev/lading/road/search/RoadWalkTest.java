package dev.lading.road.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.lading.Options;
import dev.lading.delivery.Problems;
import dev.lading.search.Budget;
import dev.lading.search.Rng;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoadWalkTest {
    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("seeds", 60));
    }

    /** After kept and undone steps alike, the plan is built again from nothing, and every figure must agree. */
    @ParameterizedTest
    @MethodSource("seeds")
    void incrementalFiguresEqualFullOnes(int seed) {
        RoadData data = new RoadData(Problems.task(Problems.random(seed, seed % 2 == 0 ? 15 : 70), seed % 7 == 0));
        Budget budget = new Budget(Options.defaults());
        Neighbours neighbours = new Neighbours(data, budget);
        double typical = RoadSearch.typicalChange(data, neighbours);
        RoadWalk walk = new RoadWalk(data, neighbours, new Priorities(data), typical, new Rng(seed));
        walk.construct(budget);
        for (int step = 0; step < 400; step++) {
            int mark = walk.journal().mark();
            if (walk.step(5 * typical) > 5 * typical) {
                walk.journal().rollback(mark);
            }
            walk.journal().commit();
            assertSame(data, walk.tours, rebuilt(data, walk.tours));
            assertThat(walk.backlog.penalties())
                    .isEqualTo(IntStream.range(0, data.jobs)
                            .filter(job -> walk.tours.route(job) == Tours.OUT && !data.isMandatory(job))
                            .mapToLong(job -> data.penalty[job])
                            .sum());
        }
    }

    private static Tours rebuilt(RoadData data, Tours tours) {
        Tours fresh = new Tours(data);
        for (int rank = 0; rank < tours.active.size(); rank++) {
            int route = tours.active.get(rank);
            fresh.addRoute(tours.rig(route), tours.visits(route));
        }
        assertThat(fresh.refresh() && !fresh.hasGaps() && fresh.schedule.settle(Double.POSITIVE_INFINITY))
                .isTrue();
        return fresh;
    }

    private static void assertSame(RoadData data, Tours kept, Tours fresh) {
        assertThat(kept.cost()).isEqualTo(fresh.cost());
        assertThat(kept.overload()).isEqualTo(fresh.overload());
        assertThat(kept.schedule.waiting())
                .isCloseTo(fresh.schedule.waiting(), within(1000 + kept.cost() / 100_000_000));
        assertThat(times(data, kept)).isEqualTo(times(data, fresh));
    }

    private static long[] times(RoadData data, Tours tours) {
        return IntStream.range(0, data.visits)
                .filter(visit -> tours.route(visit) != Tours.OUT)
                .boxed()
                .flatMapToLong(visit -> LongStream.of(visit, tours.early(visit), tours.late(visit)))
                .toArray();
    }
}
