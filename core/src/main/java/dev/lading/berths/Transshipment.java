package dev.lading.berths;

/** How a {@link Transfer} between two planned vessels is made. */
public record Transshipment(String from, String to, Mode mode) {
    /** The ways for cargo to change ships. */
    public enum Mode {
        /** Both lie at one quay and start at the same time. */
        DIRECT,
        YARD
    }
}
