package dev.lading.road.search;

import dev.lading.search.Journal;
import dev.lading.search.Rng;

/** A set of small ints in a journal, with a member at each rank. Every int has a rank: the members' come first. */
final class Roster {
    private final Journal journal;
    private final int itemCells;
    private final int rankCells;
    private final int sizeCell;

    Roster(Journal journal, int bound) {
        this.journal = journal;
        itemCells = journal.allocate(2 * bound + 1);
        rankCells = itemCells + bound;
        sizeCell = rankCells + bound;
        for (int item = 0; item < bound; item++) {
            journal.init(itemCells + item, item);
            journal.init(rankCells + item, item);
        }
    }

    int size() {
        return (int) journal.get(sizeCell);
    }

    /** The member at this rank; at {@link #size} itself, an int that is no member. */
    int get(int rank) {
        return (int) journal.get(itemCells + rank);
    }

    int any(Rng rng) {
        return get(rng.below(size()));
    }

    void add(int item) {
        move(item, size());
        journal.add(sizeCell, 1);
    }

    void remove(int item) {
        journal.add(sizeCell, -1);
        move(item, size());
    }

    private void move(int item, int rank) {
        int from = (int) journal.get(rankCells + item);
        int displaced = get(rank);
        journal.set(itemCells + from, displaced);
        journal.set(rankCells + displaced, from);
        journal.set(itemCells + rank, item);
        journal.set(rankCells + item, rank);
    }
}
