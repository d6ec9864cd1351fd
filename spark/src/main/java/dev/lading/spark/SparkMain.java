package dev.lading.spark;

import dev.lading.app.Main;

/** The command, for {@code spark-submit}. Problems are read, and results kept, where the driver runs. */
public final class SparkMain {
    private SparkMain() {}

    public static void main(String[] args) {
        Main.run(threads -> new SparkWorkers(), args);
    }
}
