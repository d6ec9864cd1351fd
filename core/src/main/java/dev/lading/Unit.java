package dev.lading;

/** The unit of every time and duration that a problem gives as a plain number. */
public enum Unit {
    SECOND(1),
    MINUTE(60),
    HOUR(3600),
    DAY(86400);

    private final int seconds;

    Unit(int seconds) {
        this.seconds = seconds;
    }

    public int seconds() {
        return seconds;
    }

    public double hours() {
        return seconds / 3600.0;
    }
}
