package dev.lading.exact;

/** A decision of yes or no, or its opposite. In a sum it counts 1 if it holds. */
public record Flag(Variable variable, boolean straight) implements Linear {
    public Flag not() {
        return new Flag(variable, !straight);
    }

    /** Whether it cannot hold. */
    public boolean isNever() {
        return straight ? variable.most() == 0 : variable.least() == 1;
    }
}
