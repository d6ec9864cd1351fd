package dev.lading.search;

import java.util.Arrays;

/** A growing list of ints. */
public final class IntList {
    private int[] items = new int[16];
    private int size;

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, 2 * size);
        }
        items[size++] = item;
    }

    public int get(int index) {
        return items[index];
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public void shuffle(Rng rng) {
        for (int i = size - 1; i > 0; i--) {
            int j = rng.below(i + 1);
            int held = items[i];
            items[i] = items[j];
            items[j] = held;
        }
    }

    /** Sorts by each item's key, keeping the order of equals. It is meant for a few dozen items. */
    public void sortBy(double[] keys) {
        for (int i = 1; i < size; i++) {
            int item = items[i];
            int at = i;
            for (; at > 0 && keys[items[at - 1]] > keys[item]; at--) {
                items[at] = items[at - 1];
            }
            items[at] = item;
        }
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
