package dev.lading.classic;

import java.util.Arrays;

/** The strings of one solution. What they mean is its encoding's affair. */
public final class Chromosome {
    /** Permutations of the numbers from 0. */
    public final int[][] orders;

    /** Choices, each among the numbers from 0. A bit is a choice of two. */
    public final int[][] picks;

    /** From 0 to 1. */
    public final double[] reals;

    public Chromosome(int[][] orders, int[][] picks, double[] reals) {
        this.orders = orders;
        this.picks = picks;
        this.reals = reals;
    }

    Chromosome copy() {
        return new Chromosome(copy(orders), copy(picks), reals.clone());
    }

    private static int[][] copy(int[][] strings) {
        int[][] copy = new int[strings.length][];
        Arrays.setAll(copy, i -> strings[i].clone());
        return copy;
    }
}
