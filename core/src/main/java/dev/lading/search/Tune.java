package dev.lading.search;

public final class Tune {
    private Tune() {}

    public static double get(String name, double usual) {
        return Double.parseDouble(System.getProperty(name, Double.toString(usual)));
    }
}
