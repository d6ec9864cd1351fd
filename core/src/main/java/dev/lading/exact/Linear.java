package dev.lading.exact;

/** Anything that is linear in a model's variables. Its operations make new sums, and change nothing. */
public sealed interface Linear permits Variable, Flag, Sum {
    default Sum plus(Linear other) {
        return new Sum().add(this).add(other);
    }

    default Sum plus(double constant) {
        return new Sum().add(this).add(constant);
    }

    default Sum minus(Linear other) {
        return new Sum().add(this).add(-1, other);
    }

    default Sum times(double factor) {
        return new Sum().add(factor, this);
    }

    default Relation atLeast(Linear other) {
        return new Relation(minus(other), false);
    }

    default Relation atLeast(double constant) {
        return new Relation(plus(-constant), false);
    }

    default Relation atMost(Linear other) {
        return other.atLeast(this);
    }

    default Relation atMost(double constant) {
        return times(-1).atLeast(-constant);
    }

    default Relation is(Linear other) {
        return new Relation(minus(other), true);
    }

    default Relation is(double constant) {
        return new Relation(plus(-constant), true);
    }
}
