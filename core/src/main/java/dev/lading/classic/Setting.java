package dev.lading.classic;

import dev.lading.InputException;
import dev.lading.table.Numbers;

/** A number that steers a method, with the value that it usually has. */
public record Setting(String name, double usual, double least, double most, boolean whole, String help) {
    private static final int MOST_COUNT = 100_000;

    public static final Setting POPULATION = count("population", 100, 2, "How many solutions are kept at a time.");
    public static final Setting GENERATIONS = new Setting("generations", 250, 1, 1e9, true, "The length of one run.");

    public static Setting count(String name, int usual, int least, String help) {
        return new Setting(name, usual, least, MOST_COUNT, true, help);
    }

    public static Setting share(String name, double usual, String help) {
        return new Setting(name, usual, 0, 1, false, help);
    }

    public static Setting positive(String name, double usual, String help) {
        return new Setting(name, usual, 1e-9, 1e12, false, help);
    }

    /** The same with another usual value. */
    public Setting at(double value) {
        return new Setting(name, value, least, most, whole, help);
    }

    /** Throws if the value is out of range. */
    public void check(double value) {
        if (!(least <= value && value <= most) || (whole && value != Math.rint(value))) {
            throw new InputException(
                    name,
                    Numbers.exact(value) + " is not a " + (whole ? "whole " : "") + "number from "
                            + Numbers.exact(least) + " to " + Numbers.exact(most));
        }
    }
}
