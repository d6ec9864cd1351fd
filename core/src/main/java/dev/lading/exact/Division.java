package dev.lading.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Divides a branch so that its solution is in none of the parts, and every other plan of it is in one. */
final class Division {
    private static final double WHOLE = 1e-5;

    /** How many splits of the limits are tried. Of each group of sums, the least whole one is. */
    private static final int SPLITS = 2;

    /** A whole solution is cut off by itself unless a split closes this share of the gap on each side. */
    private static final double WORTH_A_SPLIT = 0.15;

    /** A part that gains nothing counts as gaining this share of the gap, so that the other still tells divisions apart. */
    private static final double LEAST_GAIN = 0.01;

    private final Model model;
    private final Decomposition decomposition;
    private final Values values;
    private final List<Linear> coarse;
    private final Optional<Linear> fine;

    Division(Model model, Decomposition decomposition, Values values) {
        this.model = model;
        this.decomposition = decomposition;
        this.values = values;
        coarse = decomposition.choices().stream()
                .flatMap(group -> leastWhole(group.stream()).stream())
                .toList();
        fine = leastWhole(model.variables().stream().filter(Variable::binary));
    }

    private Optional<Linear> leastWhole(Stream<? extends Linear> sums) {
        return sums.<Linear>map(sum -> sum)
                .filter(sum -> doubt(sum) > WHOLE)
                .max(Comparator.comparingDouble(this::doubt));
    }

    private double doubt(Linear sum) {
        double value = values.of(sum);
        return Math.abs(value - Math.rint(value));
    }

    /** Whether one of the decomposition's own choices is still open. */
    boolean isCoarse() {
        return !coarse.isEmpty();
    }

    boolean isWhole() {
        return coarse.isEmpty() && fine.isEmpty();
    }

    /**
     * Strong branching: of a few divisions, the one whose parts gain most.
     *
     * @param gain an estimate of the share of the gap that a part closes
     */
    List<Branch> parts(Branch branch, Decomposition.Pricer pricer, Master master, ToDoubleFunction<Branch> gain) {
        List<List<Branch>> options = new ArrayList<>();
        coarse.forEach(sum -> options.add(around(sum, branch)));
        if (coarse.isEmpty()) {
            pricer.splits(values.shares(), branch.limits()).stream()
                    .limit(SPLITS)
                    .forEach(split -> options.add(
                            split.sides().stream().map(branch::within).toList()));
            decomposition
                    .groupings()
                    .forEach(group -> leastWhole(group.stream()).ifPresent(sum -> options.add(around(sum, branch))));
            fine.ifPresent(sum -> options.add(around(sum, branch)));
        }
        if (options.size() == 1 && !isWhole()) {
            return options.get(0);
        }
        List<Branch> best = null;
        double bar = isWhole() ? WORTH_A_SPLIT * WORTH_A_SPLIT : 0;
        for (List<Branch> parts : options) {
            double score = Math.max(LEAST_GAIN, gain.applyAsDouble(parts.get(0)));
            score *= score > bar ? Math.max(LEAST_GAIN, gain.applyAsDouble(parts.get(1))) : 0;
            if (score > bar) {
                best = parts;
                bar = score;
            }
        }
        return best == null ? allOthers(branch, master) : best;
    }

    private List<Branch> around(Linear sum, Branch branch) {
        double below = Math.floor(values.of(sum));
        return List.of(branch.with(List.of(sum.atMost(below))), branch.with(List.of(sum.atLeast(below + 1))));
    }

    /** Lawler's partition: each part keeps some of a whole solution's decisions, and reverses the next. */
    private List<Branch> allOthers(Branch branch, Master master) {
        List<Branch> parts = new ArrayList<>();
        List<Relation> kept = new ArrayList<>();
        for (Variable variable : model.variables()) {
            boolean chosen = values.of(variable) > 0.5;
            if (variable.binary() && (chosen || !model.isTotal(variable)) && !master.isSettled(variable)) {
                kept.add(chosen ? variable.atMost(0) : variable.atLeast(1));
                parts.add(branch.with(kept));
                kept.set(kept.size() - 1, chosen ? variable.atLeast(1) : variable.atMost(0));
            }
        }
        return parts;
    }
}
