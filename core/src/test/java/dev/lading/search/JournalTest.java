package dev.lading.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JournalTest {
    @Test
    void undoesAndRemembersAsCopiesWould() {
        Rng rng = new Rng(1);
        Journal journal = new Journal();
        journal.allocate(200);
        long[] model = new long[200];
        long[] best = model.clone();
        journal.commitAsBest();
        for (int step = 0; step < 5000; step++) {
            long[] before = model.clone();
            int mark = journal.mark();
            for (int change = rng.below(20); change > 0; change--) {
                int cell = rng.below(200);
                model[cell] = rng.nextLong();
                journal.set(cell, model[cell]);
            }
            int fate = rng.below(20);
            if (fate < 8) {
                journal.rollback(mark);
                model = before;
            } else if (fate < 18) {
                journal.commit();
            } else if (fate < 19) {
                journal.commitAsBest();
                best = model.clone();
            } else {
                journal.restoreBest();
                model = best.clone();
            }
            assertThat(IntStream.range(0, 200).mapToLong(journal::get).toArray())
                    .isEqualTo(model);
        }
    }
}
